using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TermKit.Calling;
using TermKit.Rewriting;
using TermKit.Stepping;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: the engine of one rewriting, which the compiled rules pass along.</summary>
/// <remarks>
/// Each operator with rules is compiled to a function from normal arguments to a normal result, and right-hand sides
/// call these functions. They build <em>drafts</em>: nodes that are not interned, since most of them die young.
/// This part visits the terms that exist already, and remembers their results.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Rewriter : CallContext
{
    private readonly ushort normalBit;

    // What must not be kept in the nodes: all that is about unshared terms, and everything after a failure.
    private CallMarks? marks;
    private Dictionary<TermNode, TermNode>? passingResults;

    internal Rewriter(in CallStart start)
        : base(start)
    {
        RewriteView view = start.View;
        normalBit = view.NormalBit;
        IsStepwise = view.IsVolatile || view.Strategy != Strategy.Innermost || Watch is not null;
        marks = view.MayMeetUnshared || HasSeenFailure ? FindMarks() : null;
        nextTrial = IsStepwise ? -1 : Budget.Spent + view.StepsBeforeSharing;
        PassSteps();
    }

    /// <summary>Whether a <see cref="Stepper"/> chooses the redexes, and the rules take one step at a time.</summary>
    internal bool IsStepwise { get; }

    /// <summary>What release 0.1.0 calls. A view now gets its index when it first runs.</summary>
    [SuppressMessage("Style", "IDE0060", Justification = "The signature has shipped.")]
    public static RewriteView View(
        Schema schema,
        string name,
        int index,
        bool isVolatile,
        Func<Rewriter, TermNode, TermNode> step,
        Func<RewriteRule[]> rules
    ) => new(schema, name, isVolatile, step, rules);

    /// <summary>Makes a view.</summary>
    public static RewriteView View(
        Schema schema,
        string name,
        bool isVolatile,
        Func<Rewriter, TermNode, TermNode> step,
        Func<RewriteRule[]> rules,
        Strategy strategy = Strategy.Innermost,
        Func<TermNode, int, int>? sight = null
    ) => new(schema, name, isVolatile, step, rules) { Strategy = strategy, PatternDepth = sight };

    /// <summary>Accounts for the firing of a rule, given by its position in the view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fire(int rule)
    {
        if (Budget.Spend(rule))
        {
            Attend(rule);
        }
    }

    /// <summary>Whether a term is known at a glance to be normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNormal(TermNode term)
    {
        Prefetch.After(term);
        return (term.NormalBits & normalBit) != 0 || term.Hash == Stamp.NormalDraft;
    }

    /// <summary>Gives the subterm that is visited first, and asks the processor for a later one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Before<T>(T first, TermNode later)
    {
        Prefetch.Of(later);
        return first;
    }

    /// <summary>What stands for a term without a visit: its remembered result, or itself while unwinding.</summary>
    public T? Recall<T>(T term)
        where T : TermNode => Unsafe.As<T>(IsStepwise ? term : Remembered(term) ?? (Yields ? term : null));

    /// <summary>Takes the result of a visit, and gives what stands for the term.</summary>
    public T Remember<T>(T term, T result)
        where T : TermNode => Unsafe.As<T>(isUnwinding ? Suspend(term, result) : Settle(term, result));

    /// <summary>Rewrites a term of any phylum.</summary>
    [return: NotNullIfNotNull(nameof(term))]
    public T? Visit<T>(T? term)
        where T : TermNode =>
        term is null || IsNormal(term)
            ? term
            : Recall(term) ?? Remember(term, Unsafe.As<T>(CalledView.Step(this, term)));

    /// <summary>Rewrites the elements of an array.</summary>
    public TermArray<T> VisitAll<T>(TermArray<T> terms)
        where T : TermNode => Map(terms, static (rewriter, term) => rewriter.Visit(term));

    /// <summary>Notes that a node which its factory made, and to which no rule applies, is normal.</summary>
    public T Made<T>(T term)
        where T : TermNode
    {
        if (!isUnwinding && !IsStepwise)
        {
            MarkNormal(term, isShared: false);
        }

        return term;
    }

    private protected override TermNode Work()
    {
        lowestAddress = IsStepwise ? 0 : StackProbe.Here() - CalledView.MostStackBytes;
        return IsStepwise ? Stepper.For(this).Run(Root)
            : CalledView.Knows(Root) ? Normalize(Root)
            : new ImporterWalk(this).Run(Root);
    }

    private protected override void FreeTables() =>
        (redexes, suspended, internedPending, passingResults) = (null, null, null, null);

    private protected override void NoteFailure()
    {
        base.NoteFailure();
        marks ??= FindMarks();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Attend(int rule)
    {
        Budget.NoteLastRule();
        if (IsStepwise)
        {
            // Unwinding at once makes the rule return its right-hand side as written.
            (firedRule, isUnwinding) = (rule, true);
            UpdateEntryCheck();
            return;
        }

        CheckBudget();
        if (Budget.Spent > nextTrial)
        {
            StartSharing();
        }

        PassSteps();
    }

    private TermNode? Settled(TermNode term) => IsNormal(term) ? term : Remembered(term);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TermNode? Remembered(TermNode term) =>
        term.Memo is null && marks is null ? null
        : term.IsDraft ? (term.Memo is Suspension ? null : Unsafe.As<TermNode?>(term.Memo))
        : Unsafe.As<TermNode?>(Memory.Find(term, CalledView.MemoryKey))
            ?? (marks is null ? null : Passing(marks, term));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private TermNode? Passing(CallMarks known, TermNode term) =>
        known.Has(term)
            ? term
            : (Caller is null ? known.ResultOf(term) : null) ?? passingResults?.GetValueOrDefault(term);

    private TermNode Settle(TermNode term, TermNode result)
    {
        ThrowIfCancelled();
        if (result.Hash == Stamp.PendingDraft)
        {
            // No rule applied to it after all.
            result.Hash = Stamp.NormalDraft;
        }

        if (term.IsDraft)
        {
            if (term.Hash == Stamp.PendingDraft)
            {
                term.Memo = result;
            }

            return result;
        }

        bool isShared = marks is null || term.PhylumInfo.IsShared;
        result = Intern(result);
        MarkNormal(result, isShared);
        if (ReferenceEquals(term, result))
        {
            return result;
        }

        if (isShared && !HasSeenFailure)
        {
            Memory.Keep(term, CalledView.MemoryKey, result);
        }
        else if (isShared || Caller is not null || !marks!.TryKeep(term, result))
        {
            (passingResults ??= new(NodeIdentity.Comparer))[term] = result;
        }

        return result;
    }

    private void MarkNormal(TermNode term, bool isShared)
    {
        if (isShared && !HasSeenFailure)
        {
            CalledView.MarkNormal(term);
        }
        else
        {
            (marks ??= FindMarks()).Add(term, isShared);
        }
    }
}

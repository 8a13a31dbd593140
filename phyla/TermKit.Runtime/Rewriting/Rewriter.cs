using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TermKit.Rewriting;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: the state of one rewriting, which the compiled rules pass along.</summary>
/// <remarks>
/// <para>
/// Each operator with rules is compiled to a function from normal arguments to a normal result, and right-hand sides
/// call these functions. They build <em>drafts</em>: nodes that are not interned, since most of them die young.
/// </para>
/// <para>
/// When the stack gets deep the rewriter <em>unwinds</em>: every function then returns its redex unevaluated, so the
/// frames turn into a term of pending drafts, and <see cref="Drive"/> carries on from a stack in the heap.
/// That bounds the native stack for recursion and mutual tail calls alike, without another thread.
/// </para>
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Rewriter
{
    private readonly RewriteView view;
    private readonly StepBudget budget;
    private readonly ushort normalBit;
    private readonly bool isStepwise;
    private readonly nuint lowestAddress;

    private StackProbe stack = new();
    private bool isUnwinding;
    private int fuel;
    private int firedRule;

    /// <summary>Results for unshared terms. Their attributes may change, so these last for one call only.</summary>
    private Dictionary<TermNode, TermNode>? unsharedResults;

    /// <summary>For a term whose rewriting was unwound, what is left to do.</summary>
    private Dictionary<TermNode, TermNode>? suspended;

    private Stack<TermNode>? unsettled;

    internal Rewriter(RewriteView view, StepBudget budget, bool isStepwise)
    {
        this.view = view;
        this.budget = budget;
        this.isStepwise = isStepwise;
        normalBit = view.NormalBit;
        lowestAddress = StackProbe.Here() - view.MostStackBytes;
    }

    /// <summary>Whether a function must return its redex instead of matching it.</summary>
    public bool Yields
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => stack.IsPastKnown && MustUnwind();
    }

    /// <summary>Whether arguments may be unevaluated.</summary>
    public bool IsUnwinding => isUnwinding;

    /// <summary>The stamp for a node whose arguments have just been worked out.</summary>
    public Stamp Draft => new(isUnwinding ? Stamp.PendingDraft : Stamp.NormalDraft);

    /// <summary>Makes a view.</summary>
    public static RewriteView View(
        Schema schema,
        string name,
        int index,
        bool isVolatile,
        Func<Rewriter, TermNode, TermNode> step,
        Func<RewriteRule[]> rules
    ) => new(schema, name, index, isVolatile, step, rules);

    /// <summary>Whether a term is known at a glance to be normal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNormal(TermNode term) => (term.NormalBits & normalBit) != 0 || term.Hash == Stamp.NormalDraft;

    /// <summary>What stands for a term without a visit: its remembered result, or itself while unwinding.</summary>
    public T? Recall<T>(T term)
        where T : TermNode => Unsafe.As<T>(isStepwise ? term : Remembered(term) ?? (Yields ? term : null));

    /// <summary>Takes the result of a visit, and gives what stands for the term.</summary>
    public T Remember<T>(T term, T result)
        where T : TermNode => Unsafe.As<T>(isUnwinding ? Suspend(term, result) : Settle(term, result));

    /// <summary>Rewrites a term of any phylum.</summary>
    [return: NotNullIfNotNull(nameof(term))]
    public T? Visit<T>(T? term)
        where T : TermNode =>
        term is null || IsNormal(term) ? term : Recall(term) ?? Remember(term, Unsafe.As<T>(view.Step(this, term)));

    /// <summary>Rewrites the elements of an array.</summary>
    public TermArray<T> VisitAll<T>(TermArray<T> terms)
        where T : TermNode => Map(terms, static (rewriter, term) => rewriter.Visit(term));

    /// <summary>Accounts for the firing of a rule, given by its position in the view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fire(int rule)
    {
        if (--fuel < 0)
        {
            Refuel(rule);
        }
    }

    /// <summary>Notes that a node which its factory made, and to which no rule applies, is normal.</summary>
    public T Made<T>(T term)
        where T : TermNode
    {
        if (!isUnwinding && !isStepwise)
        {
            view.MarkNormal(term);
        }

        return term;
    }

    /// <summary>Rewrites under another view, within the same limits: <c>x->rewrite(view)</c>.</summary>
    public T Rewrite<T>(TermNode<T> term, RewriteView other)
        where T : TermNode<T>, IPhylum
    {
        ArgumentNullException.ThrowIfNull(term);
        ReturnFuel();
        return (T)other.Run(term, budget);
    }

    internal TermNode Normalize(TermNode term)
    {
        TermNode result = Visit(term);
        if (isUnwinding)
        {
            result = Drive(term);
        }

        ReturnFuel();
        return result;
    }

    /// <summary>Tries the rules at the root alone, and gives the winner with its right-hand side, or -1.</summary>
    internal (int Rule, TermNode After) StepOnce(TermNode term)
    {
        firedRule = -1;
        TermNode after = StepAfresh(term);
        return firedRule < 0 ? (-1, term) : (firedRule, Intern(after));
    }

    /// <summary>
    /// Rewrites innermost from a stack in the heap, so that the compiled code meets only settled children.
    /// </summary>
    private TermNode Drive(TermNode root)
    {
        var work = new Stack<Frame>();
        TermNode result = root;
        work.Push(new Frame(root, root));
        while (work.TryPop(out Frame frame))
        {
            TermNode rest = Resumed(frame.Remainder);
            TermNode? normal = Settled(rest);
            if (normal is null)
            {
                if (!frame.IsReady && PushUnsettledChildren(work, frame.Target, rest))
                {
                    continue;
                }

                normal = StepAfresh(rest);
                if (isUnwinding)
                {
                    work.Push(new Frame(frame.Target, normal));
                    continue;
                }
            }

            result = Settle(frame.Target, normal);
        }

        return result;
    }

    /// <summary>
    /// Puts a term back behind its unsettled children, the leftmost on top; or says that it has none.
    /// </summary>
    private bool PushUnsettledChildren(Stack<Frame> work, TermNode target, TermNode rest)
    {
        unsettled ??= [];
        foreach (TermNode child in new Children(rest))
        {
            if (Settled(child) is null)
            {
                unsettled.Push(child);
            }
        }

        if (unsettled.Count == 0)
        {
            return false;
        }

        work.Push(new Frame(target, rest, IsReady: true));
        while (unsettled.TryPop(out TermNode? child))
        {
            work.Push(new Frame(child, child));
        }

        return true;
    }

    private TermNode StepAfresh(TermNode term)
    {
        isUnwinding = false;
        internedPending = null;

        // The caller made sure of room for one step. Without this, a nearly full stack would stop all progress.
        stack.Assume(lowestAddress);
        return view.Step(this, term);
    }

    private TermNode Resumed(TermNode term)
    {
        while (!term.IsDraft && suspended is { Count: > 0 } && suspended.Remove(term, out TermNode? rest))
        {
            term = rest;
        }

        return term;
    }

    private TermNode? Settled(TermNode term) => IsNormal(term) ? term : Remembered(term);

    private TermNode? Remembered(TermNode term)
    {
        if (term.Memo is null)
        {
            return unsharedResults?.GetValueOrDefault(term);
        }

        return Unsafe.As<TermNode?>(term.IsDraft ? term.Memo : Memory.Find(term, view.MemoryKey))
            ?? unsharedResults?.GetValueOrDefault(term);
    }

    private TermNode Suspend(TermNode term, TermNode rest)
    {
        if (!ReferenceEquals(term, rest))
        {
            (suspended ??= new(NodeIdentity.Comparer))[term] = rest;
        }

        return term;
    }

    private TermNode Settle(TermNode term, TermNode result)
    {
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

        result = Intern(result);
        view.MarkNormal(result);
        if (ReferenceEquals(term, result))
        {
            return result;
        }

        if (term.PhylumInfo.IsShared)
        {
            Memory.Keep(term, view.MemoryKey, result);
        }
        else
        {
            (unsharedResults ??= new(NodeIdentity.Comparer))[term] = result;
        }

        return result;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MustUnwind()
    {
        if (!isUnwinding && (StackProbe.Here() < lowestAddress || !stack.TryExtend(lowestAddress)))
        {
            StartUnwinding();
        }

        return isUnwinding;
    }

    private void StartUnwinding()
    {
        isUnwinding = true;

        // A probe that knows nothing sends every function through MustUnwind.
        stack = new StackProbe();
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Refuel(int rule)
    {
        fuel = 0;
        if (isStepwise)
        {
            // Unwinding at once makes the rule return its right-hand side as written.
            firedRule = rule;
            StartUnwinding();
        }
        else
        {
            fuel = budget.Take(view, rule);
        }
    }

    private void ReturnFuel()
    {
        budget.Refund(fuel);
        fuel = 0;
    }

    /// <summary>
    /// A term whose normal form is wanted, what is left of it to rewrite, and whether its children are done.
    /// </summary>
    private readonly record struct Frame(TermNode Target, TermNode Remainder, bool IsReady = false);
}

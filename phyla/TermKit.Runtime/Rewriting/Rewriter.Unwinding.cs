using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

// When the stack gets deep the rewriter unwinds: every function then returns its redex unevaluated, so the frames turn
// into a term of pending drafts, and Drive carries on from a stack in the heap. That bounds the native stack for
// recursion and mutual tail calls alike, without another thread.
public sealed partial class Rewriter
{
    private StackProbe stack = new();

    /// <summary>What each function tests first: the stack's probe, or a new one, which stops them all.</summary>
    private StackProbe entryCheck = new();

    private nuint lowestAddress;
    private bool isUnwinding;
    private int firedRule;

    /// <summary>For an interned term whose rewriting was unwound, what is left to do.</summary>
    private Dictionary<TermNode, TermNode>? suspended;

    /// <summary>Whether a function must return its redex instead of matching it.</summary>
    public bool Yields
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => entryCheck.IsPastKnown && MustUnwind();
    }

    /// <summary>Whether arguments may be unevaluated.</summary>
    public bool IsUnwinding => isUnwinding;

    /// <summary>The stamp for a node whose arguments have just been worked out.</summary>
    public Stamp Draft => new(isUnwinding ? Stamp.PendingDraft : Stamp.NormalDraft);

    internal TermNode Normalize(TermNode term)
    {
        EndUnwinding();
        TermNode result = Visit(term);
        return Intern(isUnwinding ? Drive(term) : result);
    }

    /// <summary>
    /// Tries the rules at the root alone. It gives the winner and its right-hand side as written, or else -1.
    /// </summary>
    internal (int Rule, TermNode After) TryRoot(TermNode term)
    {
        Debug.Assert(IsStepwise, "Only then does a firing stop the rules.");
        (firedRule, IsSure) = (-1, false);
        TermNode after = CalledView.Knows(term) ? StepAfresh(term) : term;
        IsSure &= firedRule < 0;
        return (firedRule, firedRule < 0 ? term : Intern(after));
    }

    /// <summary>
    /// Rewrites innermost from a stack in the heap, so that the compiled code meets only settled children.
    /// </summary>
    private TermNode Drive(TermNode root)
    {
        var work = new ChunkedStack<Frame>();
        var unsettled = new Stack<TermNode>();
        TermNode result = root;
        work.Push(new Frame(root, root));
        while (work.TryPop(out Frame frame))
        {
            TermNode rest = Resumed(frame.Remainder);
            TermNode? normal = Settled(rest);
            if (normal is null)
            {
                if (!frame.IsReady && PushUnsettledChildren(work, unsettled, new Frame(frame.Target, rest, true)))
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
    private bool PushUnsettledChildren(ChunkedStack<Frame> work, Stack<TermNode> unsettled, Frame parent)
    {
        foreach (TermNode child in new Children(parent.Remainder))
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

        work.Push(parent);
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
        UpdateEntryCheck();
        return CalledView.Step(this, term);
    }

    private TermNode Suspend(TermNode term, TermNode rest)
    {
        if (ReferenceEquals(term, rest))
        {
            return term;
        }

        if (term.IsDraft)
        {
            term.Memo = new Suspension(rest);
        }
        else
        {
            (suspended ??= new(NodeIdentity.Comparer))[term] = rest;
        }

        return term;
    }

    private TermNode Resumed(TermNode term)
    {
        while (true)
        {
            if (term.Memo is Suspension suspension)
            {
                term.Memo = null;
                term = suspension.Rest;
            }
            else if (!term.IsDraft && suspended is { Count: > 0 } && suspended.Remove(term, out TermNode? rest))
            {
                term = rest;
            }
            else
            {
                return term;
            }
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MustUnwind()
    {
        isUnwinding = isUnwinding
            || (stack.IsPastKnown && (StackProbe.Here() < lowestAddress || !stack.TryExtend(lowestAddress)));
        UpdateEntryCheck();
        return isUnwinding;
    }

    private void UpdateEntryCheck() => entryCheck = isUnwinding || isSharing ? new StackProbe() : stack;

    /// <summary>
    /// A term whose normal form is wanted, what is left of it to rewrite, and whether its children are done.
    /// </summary>
    private readonly record struct Frame(TermNode Target, TermNode Remainder, bool IsReady = false);

    /// <summary>What is left to do for a draft whose rewriting was unwound.</summary>
    private sealed class Suspension(TermNode rest)
    {
        public TermNode Rest => rest;
    }
}

using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TermKit.Rewriting;

namespace TermKit.CompilerServices;

// Turns drafts into interned terms. That happens only where identity shows:
// for a result, for a variable that the user's C# reads, and for a comparison.
public sealed partial class Rewriter
{
    private const int DeepestInterning = 48;

    private int interningDepth;

    /// <summary>
    /// A normal draft points to its interned term, but a pending draft needs that pointer for its result.
    /// </summary>
    private Dictionary<TermNode, TermNode>? internedPending;

    /// <summary>The interned term that a draft stands for; any other term is its own.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [return: NotNullIfNotNull(nameof(term))]
    public T? Intern<T>(T? term)
        where T : TermNode => term is { IsDraft: true } ? Unsafe.As<T>(InternDraft(term)) : term;

    /// <summary>An array with no drafts in it.</summary>
    public TermArray<T> InternAll<T>(TermArray<T> terms)
        where T : TermNode => Map(terms, static (rewriter, term) => rewriter.Intern(term));

    /// <summary>Whether two normal terms are equal. While unwinding, only the same object counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Same(TermNode? left, TermNode? right) =>
        ReferenceEquals(left, right)
        || (
            left is not null
            && left.OperatorIndex == right?.OperatorIndex
            && (IsStepwise || !isUnwinding)
            && Intern(left) == Intern(right)
        );

    /// <summary>Whether two arrays of normal terms are equal.</summary>
    public bool SameAll<T>(TermArray<T> left, TermArray<T> right)
        where T : TermNode
    {
        bool same = left.Count == right.Count;
        for (int i = 0; same && i < left.Count; i++)
        {
            same = Same(left[i], right[i]);
        }

        return same;
    }

    /// <summary>
    /// Ends a loop that built a chain of drafts from <paramref name="head"/> down to <paramref name="last"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Close<T>(T head, T last)
        where T : TermNode
    {
        if (isUnwinding)
        {
            MarkPending(head, last);
        }

        return head;
    }

    /// <summary>The chain was built in the hope that its end would be normal.</summary>
    private static void MarkPending(TermNode link, TermNode last)
    {
        while (!ReferenceEquals(link, last))
        {
            Debug.Assert(link.IsDraft, "Nothing has seen the chain, so none of it is interned.");
            link.Hash = Stamp.PendingDraft;
            link = Unsafe.As<TermNode>(link.FieldAt(link.GetOperator().TermFields[^1].Index))!;
        }
    }

    private TermNode InternDraft(TermNode draft)
    {
        if (InternedAlready(draft) is { } known)
        {
            return known;
        }

        if (interningDepth == DeepestInterning)
        {
            TryInternBelow(draft, payer: null);
        }

        interningDepth++;
        TermNode term = InternOne(draft);
        interningDepth--;
        return term;
    }

    /// <summary>
    /// Interns the drafts below one from the leaves up, for as long as the table, if any, pays for it.
    /// </summary>
    private bool TryInternBelow(TermNode draft, RedexTable? payer)
    {
        bool IsToDo(TermNode child) => child.IsDraft && InternedAlready(child) is null && payer?.TryPay() != false;
        foreach (TermNode next in Traversal.LeavesFirst(draft, IsToDo))
        {
            if (ReferenceEquals(next, draft) || payer?.IsPaying == false)
            {
                break;
            }

            InternOne(next);
        }

        return payer?.IsPaying != false;
    }

    private TermNode InternOne(TermNode draft)
    {
        bool isNormal = draft.Hash == Stamp.NormalDraft;
        TermNode term = draft.InternDraft(this);
        if (isNormal)
        {
            draft.Memo = ReferenceEquals(term, draft) ? null : term;
            MarkNormal(term, isShared: true);
        }
        else
        {
            (internedPending ??= new(NodeIdentity.Comparer))[draft] = term;
        }

        return term;
    }

    private TermNode? InternedAlready(TermNode draft) =>
        draft.Hash == Stamp.NormalDraft ? Unsafe.As<TermNode?>(draft.Memo) : internedPending?.GetValueOrDefault(draft);

    /// <summary>Copies the array only if an element changes.</summary>
    private TermArray<T> Map<T>(TermArray<T> terms, Func<Rewriter, T, T> map)
        where T : TermNode
    {
        ReadOnlySpan<T> old = terms.AsSpan();
        T[]? changed = null;
        for (int i = 0; i < old.Length; i++)
        {
            T term = map(this, old[i]);
            if (!ReferenceEquals(term, old[i]))
            {
                (changed ??= [.. old])[i] = term;
            }
        }

        return changed is null ? terms : new TermArray<T>(changed);
    }
}

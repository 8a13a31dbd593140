using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace TermKit.Calling;

/// <summary>
/// What is known of terms under one view until the outermost call of <c>Rewrite</c> ends. That is as long as it holds
/// for an unshared term, whose attributes may change.
/// </summary>
/// <remarks>
/// An unshared node is in no table, so its <see cref="TermNode.FirstParent"/> is free. It points here if it can, and
/// has
/// there this call's stamp if it is normal, or the complement of the place of its result. Instances are used again,
/// since
/// an old node that points to a young object is work for the collector.
/// </remarks>
internal sealed class CallMarks
{
    private const int MostKeptResults = 1 << 14;

    private static long stamps;

    [ThreadStatic]
    private static CallMarks? spare;

    private readonly List<(TermNode Term, TermNode Result)> results = [];
    private HashSet<TermNode>? rest;
    private CallMarks? others;

    /// <summary>Null between calls.</summary>
    private RewriteView? view;

    /// <summary>No other use of any instance has it, unless <see cref="era"/> differs too.</summary>
    private int stamp;
    private long era;

    /// <summary>The marks of a view, from a list that gets them if they are new.</summary>
    public static CallMarks Of(RewriteView view, ref CallMarks? all) => all?.Find(view) ?? (all = Start(view, all));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Has(TermNode term) => (term.Memo == this && term.FirstParent == stamp) || rest?.Contains(term) == true;

    public void Add(TermNode term, bool isShared)
    {
        if (!isShared && TryClaim(term))
        {
            term.FirstParent = stamp;
        }
        else
        {
            (rest ??= new(NodeIdentity.Comparer)).Add(term);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermNode? ResultOf(TermNode term) =>
        term.Memo == this
        && ~term.FirstParent is int at
        && (uint)at < results.Count
        && ReferenceEquals(results[at].Term, term)
            ? results[at].Result
            : null;

    /// <summary>Keeps the result of an unshared term, unless someone else is using the node.</summary>
    public bool TryKeep(TermNode term, TermNode result)
    {
        if (!TryClaim(term))
        {
            return false;
        }

        term.FirstParent = ~results.Count;
        results.Add((term, result));
        return true;
    }

    /// <summary>Ends these marks and the others in their list.</summary>
    public void End()
    {
        others?.End();
        results.Clear();
        results.Capacity = Math.Min(results.Capacity, MostKeptResults);
        (view, rest, others) = (null, null, spare);
        spare = this;
    }

    private static CallMarks Start(RewriteView view, CallMarks? others)
    {
        (long era, long stamp) = Math.DivRem(Interlocked.Increment(ref stamps), int.MaxValue);
        CallMarks marks = spare?.era == era ? spare : new CallMarks { era = era };
        spare = marks.others;
        (marks.view, marks.others, marks.stamp) = (view, others, (int)stamp + 1);
        return marks;
    }

    private bool TryClaim(TermNode term)
    {
        Debug.Assert(!term.PhylumInfo.IsShared, "A shared node needs its link for the table.");
        if (term.Memo is null or CallMarks { view: null })
        {
            term.Memo = this;
        }

        return term.Memo == this;
    }

    private CallMarks? Find(RewriteView wanted) => wanted == view ? this : others?.Find(wanted);
}

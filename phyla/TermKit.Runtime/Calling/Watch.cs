using System.Runtime.ExceptionServices;
using TermKit.CompilerServices;

namespace TermKit.Calling;

/// <summary>
/// The observers of one call, and its results under each view. A watched call shares nothing with the nodes: it shows
/// the same every time, and what a window makes of it stays its own.
/// </summary>
internal sealed class Watch(RewriteOptions options)
{
    private const int Patience = 1 << 20;

    private readonly Dictionary<RewriteView, RecentTerms<Outcome>> results = [];
    private long firings;
    private long lastSaving;

    /// <summary>If this call only counts again one that passed its limit: how that failed.</summary>
    public RewriteLimitException? Failure { get; init; }

    /// <summary>Notes that a remembered result has spared some steps.</summary>
    public void NoteSaving() => lastSaving = firings;

    /// <summary>
    /// Counting again is slow, and helps only where results are reused. So it gives up on what looks like a runaway,
    /// by a measure that does not depend on the limit: a larger limit must never do worse.
    /// </summary>
    public void RequireHope(int depth)
    {
        if (Failure is not null && Math.Max(firings - lastSaving, depth) > Patience)
        {
            ExceptionDispatchInfo.Throw(Failure);
        }
    }

    public RecentTerms<Outcome> ResultsOf(RewriteView view) =>
        results.GetValueOrDefault(view) ?? (results[view] = new RecentTerms<Outcome>());

    /// <summary>Numbers a firing, and says whether the window lets it happen.</summary>
    public bool Admits()
    {
        long earlier = firings++;
        return options.Window is not { } window || (earlier >= window.Skip && earlier - window.Skip < window.Allow);
    }

    public void Show(RewriteRule rule, TermNode before, TermNode after)
    {
        if (options.Counts is { } counts)
        {
            counts[rule] = counts.TryGetValue(rule, out long count) ? count + 1 : 1;
        }

        if (options.Trace is { } trace)
        {
            // An observer that rewrites what it is shown is no part of this call.
            using var outside = new CallContext.Scope(null);
            trace(new RewriteStep(firings, rule, before, after));
        }
    }
}

/// <summary>The normal form of some terms that rewrite to each other in turn; null until it is reached.</summary>
internal sealed class Outcome
{
    public TermNode? Result { get; set; }
}

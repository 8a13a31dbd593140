namespace TermKit.Rewriting;

/// <summary>
/// The options of one call of <c>Rewrite</c> at work, shared by the views that its rules call in turn.
/// Steps are handed out in batches, so that the limit and cancellation cost a firing one decrement.
/// </summary>
internal sealed class StepBudget(RewriteOptions? options)
{
    // The last steps are handed out one by one, to learn which rules fire.
    private const int NamedSteps = 32;

    private readonly long limit = options?.MaxSteps ?? RewriteOptions.DefaultMaxSteps;
    private readonly int batch = options?.CancellationToken.CanBeCanceled == true ? 64 : 1 << 20;
    private List<RewriteRule>? lastRules;
    private long spent;
    private long firings;

    public bool IsObserved => options?.IsObserved == true;

    /// <summary>Pays for one firing, and gives the number of further ones that are paid for with it.</summary>
    public int Take(RewriteView view, int rule)
    {
        options?.CancellationToken.ThrowIfCancellationRequested();
        long left = limit - ++spent;
        if (left >= NamedSteps)
        {
            int granted = (int)Math.Min(left - NamedSteps, batch);
            spent += granted;
            return granted;
        }

        (lastRules ??= []).Add(view.RuleAt(rule));
        return left >= 0 ? 0 : throw new RewriteLimitException(view.Name, limit, [.. lastRules.Distinct()]);
    }

    public void Refund(int steps) => spent -= steps;

    /// <summary>Pays for a firing and shows it to the observers, unless the window holds it back.</summary>
    public bool TryFire(RewriteView view, int rule, TermNode before, TermNode after)
    {
        long earlier = firings++;
        if (options?.Window is { } window && (earlier < window.Skip || earlier - window.Skip >= window.Allow))
        {
            options.CancellationToken.ThrowIfCancellationRequested();
            return false;
        }

        Refund(Take(view, rule));
        if (options?.Counts is { } counts)
        {
            counts[view.RuleAt(rule)] = counts.TryGetValue(view.RuleAt(rule), out long count) ? count + 1 : 1;
        }

        options?.Trace?.Invoke(new RewriteStep(firings, view.RuleAt(rule), before, after));
        return true;
    }
}

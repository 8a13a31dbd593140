namespace TermKit;

/// <summary>
/// More rules fired than <see cref="RewriteOptions.MaxSteps"/> allows, and most likely some of them loop; or a rule's
/// C# asked for the very result that was being worked out.
/// </summary>
public sealed class RewriteLimitException : Exception
{
    internal RewriteLimitException(string cause, long maxSteps, IReadOnlyList<RewriteRule> lastRules)
        : base(Describe(cause, lastRules)) => (MaxSteps, LastRules) = (maxSteps, lastRules);

    /// <summary>The limit that was passed.</summary>
    public long MaxSteps { get; }

    /// <summary>The distinct rules among the last few firings.</summary>
    public IReadOnlyList<RewriteRule> LastRules { get; }

    /// <summary>The call whose steps ran out, if that is the cause.</summary>
    internal object? Overdrawn { get; init; }

    internal static string Describe(string cause, IReadOnlyList<RewriteRule> lastRules) =>
        lastRules.Count == 0
            ? cause
            : $"{cause} The rules that fired last:"
                + string.Concat(lastRules.Select(rule => $"\n  {rule}: {rule.Text}"));
}

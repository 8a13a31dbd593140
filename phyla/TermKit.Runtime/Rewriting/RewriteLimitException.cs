using System.Globalization;

namespace TermKit;

/// <summary>
/// More rules fired than <see cref="RewriteOptions.MaxSteps"/> allows; most likely some of them loop.
/// </summary>
public sealed class RewriteLimitException : Exception
{
    internal RewriteLimitException(string view, long maxSteps, IReadOnlyList<RewriteRule> lastRules)
        : base(
            string.Create(
                CultureInfo.InvariantCulture,
                $"Rewriting under view '{view}' passed its step limit of {maxSteps:N0}."
            )
                + " The rules that fired last:"
                + string.Concat(lastRules.Select(rule => $"\n  {rule}: {rule.Text}"))
        )
    {
        MaxSteps = maxSteps;
        LastRules = lastRules;
    }

    /// <summary>The limit that was passed.</summary>
    public long MaxSteps { get; }

    /// <summary>The distinct rules among the last few firings.</summary>
    public IReadOnlyList<RewriteRule> LastRules { get; }
}

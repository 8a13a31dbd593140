using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Expanding;

/// <summary>Refuses what would expand past the limits. Counts are doubles, which a product cannot overflow.</summary>
internal sealed class SizeLimits(Diagnostics diagnostics)
{
    private double left = Limits.AddedRules;

    public bool AllowsForms(double count, int written, Span rule) =>
        count <= Math.Max(written, Limits.Forms)
            ? Allows(count - written, rule)
            : Refuse(rule, $"This rule has {Describe(count)} forms, and may have {Limits.Forms:N0}.");

    public bool AllowsParts(double count, Span rule) =>
        count <= Limits.AddedParts
        || Refuse(rule, $"Named patterns may add {Limits.AddedParts:N0} parts to a rule, not {Describe(count)}.");

    public bool Allows(double added, Span span)
    {
        bool isAllowed = added <= left;
        left -= isAllowed ? Math.Max(0, added) : 0;
        return isAllowed || Refuse(span, $"Loops and choices may add {Limits.AddedRules:N0} rules in all.");
    }

    private static string Describe(double count) => count < 1e9 ? $"{count:N0}" : "over a billion";

    private bool Refuse(Span span, string message)
    {
        diagnostics.Error(Problem.PastLimit, span, message);
        return false;
    }
}

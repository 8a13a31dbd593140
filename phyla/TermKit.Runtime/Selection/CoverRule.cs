using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: how the labeller learns what a rule costs at a node.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Pricing
{
    /// <summary>The cost is constant, and the states of the children decide the rest.</summary>
    Tabled,

    /// <summary>The cost is constant, but the pattern is matched at each node.</summary>
    Matched,

    /// <summary>The pattern is matched, and then compiled code gives the cost.</summary>
    Computed,

    /// <summary>As <see cref="Computed"/>, but the answer holds for one call only.</summary>
    Volatile,

    /// <summary>As <see cref="Tabled"/>, but compiled code must also say that the rule applies.</summary>
    Guarded,
}

/// <summary>For generated code only: a rule of a selector.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CoverRule(
    int goal,
    Pricing pricing,
    long cost,
    string file,
    int line,
    string text,
    CoverPattern pattern
)
{
    internal int Goal => goal;

    internal CoverPattern Pattern { get; } = pattern;

    internal Pricing Pricing => pricing;

    internal long Cost => cost;

    internal string File => file;

    internal int Line => line;

    internal string Text => text;

    /// <summary>The position in written order, which breaks ties.</summary>
    internal int Index { get; set; }

    internal bool IsInTable => pricing is Pricing.Tabled or Pricing.Guarded;

    /// <summary>The goals of the subterms that it reduces, from left to right, if it has no items.</summary>
    internal int[] LeafGoals { get; } = [.. pattern.Goals()];

    internal bool IsChain => Pattern.Kind == CoverPattern.PatternKind.Goal;

    /// <summary>The goal that a chain rule starts from.</summary>
    internal int Source => Pattern.Number;
}

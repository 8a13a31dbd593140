using TermKit.Compiler.Model;

namespace TermKit.CSharp.Saturating;

/// <summary>A part of a pattern that has been matched in a graph, with the C# for what it stands for there.</summary>
/// <param name="pattern">The part.</param>
/// <param name="id">The number of its class, array or value.</param>
internal sealed class Place(Pattern pattern, string id)
{
    public Pattern Pattern => pattern;

    public string Id { get; } = id;

    /// <summary>For an array, or the front of a list: the numbers of its elements.</summary>
    public string? Elements { get; init; }

    /// <summary>The number that tells whether its smallest term has changed. A slice has its array's.</summary>
    public string Source { get; init; } = id;

    /// <summary>Its term, where that is not read from the graph.</summary>
    public string? Term { get; init; }

    /// <summary>The fields of its operator, or its items; null if it matches anything.</summary>
    public List<(Place Place, bool IsSegment)>? Parts { get; set; }
}

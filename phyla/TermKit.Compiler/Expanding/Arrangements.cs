namespace TermKit.Compiler.Expanding;

/// <summary>
/// The order of expansion, for both languages: an earlier choice varies slower, and so does an outer one.
/// </summary>
internal static class Arrangements
{
    /// <summary>
    /// Each way to take one form of every part, with each commuting pair as written and then swapped.
    /// </summary>
    /// <param name="forms">The forms of each part.</param>
    /// <param name="commutes">Whether the part at a position may change places with the next.</param>
    public static List<Arrangement<T>> Of<T>(IReadOnlyList<List<T>> forms, Func<int, bool> commutes)
    {
        List<Arrangement<T>> all = [new([], [])];
        foreach ((int i, List<T> options) in forms.Index())
        {
            if (commutes(i))
            {
                all = [.. all.SelectMany(each => (Arrangement<T>[])[each, each with { Swaps = [.. each.Swaps, i] }])];
            }

            all = [.. all.SelectMany(_ => options, (each, option) => each with { Parts = [.. each.Parts, option] })];
        }

        return all;
    }

    public static double Count(IEnumerable<(double Forms, bool Commutes)> parts) =>
        parts.Aggregate(1.0, (product, part) => product * part.Forms * (part.Commutes ? 2 : 1));
}

/// <summary>A form of each part in written order, and the first position of each pair that is swapped.</summary>
internal sealed record Arrangement<T>(List<T> Parts, List<int> Swaps)
{
    /// <summary>The position of the part that comes to stand at another.</summary>
    public int SourceOf(int position) =>
        Swaps.Contains(position) ? position + 1
        : Swaps.Contains(position - 1) ? position - 1
        : position;
}

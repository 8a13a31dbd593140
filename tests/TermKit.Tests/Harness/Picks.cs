namespace TermKit.Tests.Harness;

/// <summary>Short ways to draw from seeded random numbers.</summary>
internal static class Picks
{
    public static T Pick<T>(this Random random, params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public static bool OneIn(this Random random, int odds) => random.Next(odds) == 0;

    public static List<T> Several<T>(this Random random, int least, int most, Func<T> make) =>
        [.. Enumerable.Range(0, random.Next(least, most + 1)).Select(_ => make())];
}

namespace TermKit.Selecting;

/// <summary>What labelling knows of a node: for each goal, the least cost and the rule that gives it.</summary>
/// <param name="Costs">
/// By goal; <see cref="NoCover"/> where there is none. In a state, less the node's base cost.
/// </param>
/// <param name="Rules">By goal; -1 where there is no cover.</param>
/// <param name="Detours">
/// Where chain rules form a free cycle, the rule for a goal depends on the goal at which the chain started,
/// since it may not go back. These are the cases that differ from <paramref name="Rules"/>.
/// </param>
internal sealed record Choices(long[] Costs, int[] Rules, (int Origin, int Goal, int Rule)[] Detours)
{
    public const long NoCover = -1;

    /// <summary>Whether these hold for one call only.</summary>
    public bool IsVolatile { get; init; }

    public static Choices None(int width) =>
        new([.. Enumerable.Repeat(NoCover, width)], [.. Enumerable.Repeat(-1, width)], []);

    /// <summary>A sum that saturates, and has no cover if a part has none.</summary>
    public static long Add(long left, long right) =>
        left == NoCover || right == NoCover ? NoCover : (long)Math.Min((ulong)left + (ulong)right, long.MaxValue);

    public Choices Copy() => this with { Costs = [.. Costs], Rules = [.. Rules] };

    public int RuleFor(int goal, int origin)
    {
        foreach ((int Origin, int Goal, int Rule) detour in Detours)
        {
            if (detour.Origin == origin && detour.Goal == goal)
            {
                return detour.Rule;
            }
        }

        return Rules[goal];
    }
}

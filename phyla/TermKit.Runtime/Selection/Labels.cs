namespace TermKit.Selecting;

/// <summary>
/// A label is one word, so that threads can share it without a lock: a base cost above 16 bits of state.
/// A goal costs the base plus the state's cost for it. Zero means no label yet. A negative label is <em>spilled</em>:
/// its node has no state, and it numbers <see cref="Choices"/> in a list that lasts for one call.
/// </summary>
internal static class Labels
{
    public const int StateBits = 16;
    private const long StateMask = (1 << StateBits) - 1;

    /// <summary>Costs from here on are spilled, so that sums of labels cannot overflow.</summary>
    public const long CostLimit = 1L << 44;

    public static int StateOf(long label) => (int)(label & StateMask);

    public static long BaseOf(long label) => label >> StateBits;

    /// <summary>The base cost in its place, so that it can be added to another label.</summary>
    public static long Unstated(long label) => label & ~StateMask;

    public static bool IsInRange(long label) => (ulong)label < CostLimit << StateBits;

    /// <summary>Its state bits are all ones, which no state has, so no transition is ever found for it.</summary>
    public static long Spilled(int index) => ~((long)index << StateBits);

    public static int SpillIndexOf(long label) => (int)(~label >> StateBits);
}

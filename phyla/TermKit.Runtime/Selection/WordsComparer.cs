namespace TermKit.Selecting;

/// <summary>Compares keys that are sequences of words, and looks them up by a span without making an array.</summary>
internal sealed class WordsComparer : IEqualityComparer<long[]>, IAlternateEqualityComparer<ReadOnlySpan<long>, long[]>
{
    public static readonly WordsComparer Instance = new();

    private const ulong Golden = 0x9E3779B97F4A7C15;

    public bool Equals(long[]? x, long[]? y) => x.AsSpan().SequenceEqual(y);

    public bool Equals(ReadOnlySpan<long> alternate, long[] other) => alternate.SequenceEqual(other);

    public int GetHashCode(long[] obj) => GetHashCode(obj.AsSpan());

    public int GetHashCode(ReadOnlySpan<long> alternate)
    {
        ulong hash = 0;
        foreach (long word in alternate)
        {
            hash = (ulong.RotateLeft(hash, 29) ^ (ulong)word) * Golden;
        }

        return (int)(hash >> 32);
    }

    public long[] Create(ReadOnlySpan<long> alternate) => alternate.ToArray();
}

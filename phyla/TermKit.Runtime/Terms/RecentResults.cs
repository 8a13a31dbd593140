namespace TermKit;

/// <summary>
/// A table that forgets what was not used for long, so that a long run takes bounded memory. It gets more room only
/// when what it forgot comes back, and so in the end holds whatever a run keeps asking for.
/// </summary>
/// <param name="comparer">Tells keys apart.</param>
/// <param name="fingerprint">A wide hash, by which a forgotten key is known again.</param>
/// <param name="room">The entries of each of its two generations, at first.</param>
internal class RecentResults<TKey, TValue>(IEqualityComparer<TKey>? comparer, Func<TKey, long> fingerprint, int room)
    where TKey : notnull
    where TValue : class
{
    private const int LargestSample = 1 << 14;

    private Dictionary<TKey, TValue> newer = new(comparer);
    private Dictionary<TKey, TValue>? older;

    /// <summary>One in so many forgotten keys, chosen by counting, so that each run of a call goes alike.</summary>
    private HashSet<long>? sample;

    private int spacing = 1;

    /// <summary>How often it has begun a new generation.</summary>
    public int Generation { get; private set; }

    public TValue? Find(TKey key)
    {
        if (!newer.TryGetValue(key, out TValue? value) && older?.TryGetValue(key, out value) == true)
        {
            Add(key, value);
        }

        return value;
    }

    public void Add(TKey key, TValue value)
    {
        if (older?.Remove(key) == false && sample?.Remove(fingerprint(key)) == true)
        {
            room = (int)Math.Min(room + (2L * spacing), Array.MaxLength);
        }

        if (newer.Count >= room)
        {
            (older, newer) = (newer, older is null ? new(comparer) : Forget(older));
            Generation++;
        }

        newer[key] = value;
    }

    private Dictionary<TKey, TValue> Forget(Dictionary<TKey, TValue> entries)
    {
        for (sample ??= []; sample.Count + (entries.Count / spacing) > LargestSample; spacing *= 2)
        {
            sample = [.. sample.Where((_, i) => i % 2 == 1)];
        }

        sample.UnionWith(entries.Keys.Where((_, i) => i % spacing == 0).Select(fingerprint));
        entries.Clear();
        return entries;
    }
}

/// <summary>Such a table by nodes.</summary>
internal sealed class RecentTerms<T>(int room = 1 << 18)
    : RecentResults<TermNode, T>(NodeIdentity.Comparer, NodeIdentity.WideHashOf, room)
    where T : class;

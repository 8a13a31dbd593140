namespace TermKit.Rewriting;

/// <summary>
/// A table by terms that forgets those that were not used for long, so that a long run does not keep every redex.
/// It gets more room each time that it forgets, and so in the end holds whatever a run keeps coming back to.
/// </summary>
internal sealed class RecentTerms<T>
    where T : class
{
    private const int Growth = 1 << 16;

    private Dictionary<TermNode, T> newer = new(NodeIdentity.Comparer);
    private Dictionary<TermNode, T>? older;
    private int room = 4 * Growth;

    public T? Find(TermNode term)
    {
        if (!newer.TryGetValue(term, out T? value) && older?.TryGetValue(term, out value) == true)
        {
            Add(term, value);
        }

        return value;
    }

    public void Add(TermNode term, T value)
    {
        if (newer.Count == room)
        {
            (older, newer, room) = (newer, new(NodeIdentity.Comparer), room + Growth);
        }

        newer[term] = value;
    }
}

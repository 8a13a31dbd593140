using System.Runtime.CompilerServices;
using TermKit.CompilerServices;

namespace TermKit.Saturation;

/// <summary>
/// Finds a node by its kind and fields. An entry has room for two fields, so most look-ups touch one cache line.
/// </summary>
internal sealed class NodeTable(Graph graph)
{
    private Entry[] entries = new Entry[64];
    private int count;

    /// <summary>
    /// A member of the class of the node with these two fields, or <see cref="Graph.None"/>. The caller may put another
    /// member in its place.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref int Find(int kind, int first, int second)
    {
        Entry[] table = entries;
        for (int at = HashOf(kind, first, second); ; at++)
        {
            ref Entry entry = ref table[at & (table.Length - 1)];
            if ((entry.First == first && entry.Second == second && entry.Kind == kind) || entry.IsEmpty)
            {
                return ref entry.Member;
            }
        }
    }

    public int Find(int kind, ReadOnlySpan<int> fields) => entries[PlaceOf(kind, fields)].Member;

    /// <summary>Enters a node that has no equal here.</summary>
    public void Add(int node)
    {
        if (2 * ++count > entries.Length)
        {
            Grow();
        }

        Place(KeyOf(graph.KindOf(node), graph.FieldsOf(node), node) with { Member = node });
    }

    /// <summary>Takes a node out, before its fields change, and closes the gap that it leaves.</summary>
    public void Remove(int node)
    {
        int mask = entries.Length - 1;
        int gap = PlaceOf(graph.KindOf(node), graph.FieldsOf(node));
        for (int at = (gap + 1) & mask; !entries[at].IsEmpty; at = (at + 1) & mask)
        {
            if (((at - HashOf(entries[at])) & mask) >= ((at - gap) & mask))
            {
                (entries[gap], gap) = (entries[at], at);
            }
        }

        entries[gap] = default;
        count--;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int HashOf(int kind, int first, int second) =>
        (int)new Hasher(kind).AddBits((uint)first | ((long)second << 32)).Value;

    private static int HashOf(Entry entry) => HashOf(entry.Kind, entry.First, entry.Kind < 0 ? 0 : entry.Second);

    /// <summary>With more fields, the key is their hash and the node that has them, under a negative kind.</summary>
    private static Entry KeyOf(int kind, ReadOnlySpan<int> fields, int node)
    {
        if (kind != Graph.Array && fields.Length <= 2)
        {
            return new Entry(kind, fields.Length > 0 ? fields[0] : 0, fields.Length > 1 ? fields[1] : 0);
        }

        var hasher = new Hasher(fields.Length);
        foreach (int field in fields)
        {
            hasher = hasher.Add(field);
        }

        return new Entry(-2 - kind, (int)hasher.Value, node);
    }

    private int PlaceOf(int kind, ReadOnlySpan<int> fields)
    {
        Entry key = KeyOf(kind, fields, 0);
        for (int at = HashOf(key); ; at++)
        {
            Entry entry = entries[at &= entries.Length - 1];
            bool isSame =
                (entry.Kind, entry.First) == (key.Kind, key.First)
                && (key.Kind < 0 ? fields.SequenceEqual(graph.FieldsOf(entry.Second)) : entry.Second == key.Second);
            if (isSame || entry.IsEmpty)
            {
                return at;
            }
        }
    }

    private void Place(Entry entry)
    {
        int at = HashOf(entry);
        while (!entries[at &= entries.Length - 1].IsEmpty)
        {
            at++;
        }

        entries[at] = entry;
    }

    private void Grow()
    {
        Entry[] old = entries;
        entries = new Entry[2 * old.Length];
        foreach (Entry entry in old)
        {
            if (!entry.IsEmpty)
            {
                Place(entry);
            }
        }
    }

    private struct Entry(int kind, int first, int second)
    {
        public readonly int Kind = kind;
        public readonly int First = first;
        public readonly int Second = second;
        public int Member;

        public readonly bool IsEmpty => Member == Graph.None;
    }
}

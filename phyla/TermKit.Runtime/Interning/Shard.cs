using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// The writing side of one part of the table. When its index fills, the entries of live terms move to a new one.
/// A reader may still be in the old index, so handles are reused and never freed: at worst the reader then finds
/// an unrelated term, which it compares and passes over.
/// </summary>
internal sealed class Shard
{
    /// <summary>Every shard starts with this index, which counts as full.</summary>
    public static readonly Entry[] EmptyIndex = new Entry[1];

    private const int SmallestIndex = 16;

    private readonly List<WeakGCHandle<TermNode>> spareHandles = [];
    private int isLocked;
    private int room;
    private int collectionsAtSweep;

    public TermNode Add(ref Entry[] index, TermNode term)
    {
        Enter();
        try
        {
            if (room == 0)
            {
                Volatile.Write(ref index, Rebuild(index));
            }

            return AddLocked(index, term);
        }
        finally
        {
            Volatile.Write(ref isLocked, 0);
        }
    }

    private TermNode AddLocked(Entry[] index, TermNode term)
    {
        WeakGCHandle<TermNode> dead = default;
        int position = term.Hash;
        for (; Entry.At(index, position).Hash != Entry.Empty; position++)
        {
            ref Entry entry = ref Entry.At(index, position);
            if (entry.Hash != term.Hash)
            {
                continue;
            }

            if (!entry.Handle.TryGetTarget(out TermNode? other))
            {
                dead = entry.Handle;
            }
            else if (TermOrder.AreEqual(term, other))
            {
                return other;
            }
        }

        // A term that is made and dropped again and again takes its old entry, or its chain would grow each time.
        if (dead.IsAllocated)
        {
            dead.SetTarget(term);
            return term;
        }

        ref Entry free = ref Entry.At(index, position);
        free.Handle = HandleFor(term);
        Volatile.Write(ref free.Hash, term.Hash);
        room--;
        return term;
    }

    private WeakGCHandle<TermNode> HandleFor(TermNode term)
    {
        if (spareHandles.Count == 0)
        {
            return HandlePool.Give(term);
        }

        WeakGCHandle<TermNode> handle = spareHandles[^1];
        spareHandles.RemoveAt(spareHandles.Count - 1);
        handle.SetTarget(term);
        return handle;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Entry[] Rebuild(Entry[] old)
    {
        // Only a collection kills terms: without one since the last sweep, the handles need not be read.
        int collections = GC.CollectionCount(0);
        bool mayHaveDead = collections != collectionsAtSweep;
        collectionsAtSweep = collections;

        Entry[] live = ArrayPool<Entry>.Shared.Rent(old.Length);
        int count = 0;
        int dead = old.Length;
        foreach (Entry entry in old)
        {
            if (entry.Hash != Entry.Empty)
            {
                live[!mayHaveDead || entry.Handle.TryGetTarget(out _) ? count++ : --dead] = entry;
            }
        }

        // Everything is allocated before anything changes, so that running out of memory leaves the shard whole.
        var index = new Entry[BitOperations.RoundUpToPowerOf2((uint)Math.Max(SmallestIndex, 2 * count))];
        spareHandles.EnsureCapacity(spareHandles.Count + old.Length - dead);
        foreach (Entry entry in live.AsSpan(0, count))
        {
            Place(index, entry);
        }

        foreach (Entry entry in live.AsSpan(dead..old.Length))
        {
            spareHandles.Add(entry.Handle);
        }

        ArrayPool<Entry>.Shared.Return(live);
        room = (index.Length / 4 * 3) - count;
        return index;
    }

    private static void Place(Entry[] index, Entry entry)
    {
        int position = entry.Hash;
        while (Entry.At(index, position).Hash != Entry.Empty)
        {
            position++;
        }

        Entry.At(index, position) = entry;
    }

    // A spin lock: it is held for a few dozen instructions, and a monitor would cost more than the insertion.
    private void Enter()
    {
        var wait = default(SpinWait);
        while (Interlocked.CompareExchange(ref isLocked, 1, 0) != 0)
        {
            wait.SpinOnce(sleep1Threshold: -1);
        }
    }
}

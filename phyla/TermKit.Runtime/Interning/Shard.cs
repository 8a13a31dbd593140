using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// The writing side of one part of the table. When its index fills, the entries of live terms move to a new one.
/// A reader may still be in the old index, and at worst then misses a term that it finds when it tries to add it.
/// </summary>
internal sealed class Shard
{
    /// <summary>Every shard starts with this index, which counts as full.</summary>
    public static readonly Entry[] EmptyIndex = new Entry[1];

    private const int SmallestIndex = 16;
    private const int Sample = 64;

    private int isLocked;
    private int room;
    private int collectionsAtSweep;
    private long additions;

    /// <summary>Adds a term, or gives its equal.</summary>
    public TermNode Add(ref Entry[] index, TermNode term)
    {
        // Comparing may call the user's Equals, so it is done outside the lock, and holds while nothing is added.
        for (long comparedAt = -1; TryAdd(ref index, term, ref comparedAt) is { } rivals;)
        {
            foreach (TermNode rival in rivals)
            {
                if (TermOrder.HaveSameFields(term, rival))
                {
                    return rival;
                }
            }
        }

        return term;
    }

    /// <summary>Makes the index smaller if a sample shows that few of its terms live.</summary>
    public void Trim(ref Entry[] index)
    {
        Enter();
        try
        {
            if (index.Length > Sample && index.Take(Sample).Count(IsLive) < Sample / 8)
            {
                Volatile.Write(ref index, Rebuild(index));
            }
        }
        finally
        {
            Volatile.Write(ref isLocked, 0);
        }
    }

    /// <summary>An estimate.</summary>
    private static double ShareAlive(Entry[] index)
    {
        (int taken, int alive) = (1, 1);
        foreach (Entry entry in index.AsSpan(0, Math.Min(index.Length, Sample)))
        {
            (taken, alive) = (taken + (entry.Hash == Entry.Empty ? 0 : 1), alive + (IsLive(entry) ? 1 : 0));
        }

        return (double)alive / taken;
    }

    private static bool IsLive(Entry entry) =>
        entry.Hash != Entry.Empty && HandlePool.Find(entry.Slot, entry.Hash) is not null;

    /// <summary>Adds a term, or else gives the terms with its hash that it must first be compared with.</summary>
    private List<TermNode>? TryAdd(ref Entry[] index, TermNode term, ref long comparedAt)
    {
        Enter();
        try
        {
            if (room == 0)
            {
                Volatile.Write(ref index, Rebuild(index));
            }

            ref Entry place = ref PlaceFor(index, term, out List<TermNode>? rivals);
            if (rivals is not null && comparedAt != additions)
            {
                comparedAt = additions;
                return rivals;
            }

            Volatile.Write(ref place.Slot, HandlePool.Lend(term));
            room -= place.Hash == Entry.Empty ? 1 : 0;
            Volatile.Write(ref place.Hash, term.Hash);
            additions++;
            return null;
        }
        finally
        {
            Volatile.Write(ref isLocked, 0);
        }
    }

    /// <summary>
    /// A term that is made and dropped again and again takes its old entry, or its chain would grow each time.
    /// </summary>
    private static ref Entry PlaceFor(Entry[] index, TermNode term, out List<TermNode>? rivals)
    {
        rivals = null;
        int? dead = null;
        int position = term.Hash;
        for (; Entry.At(index, position) is { Hash: not Entry.Empty } entry; position++)
        {
            if (entry.Hash != term.Hash)
            {
                continue;
            }

            if (HandlePool.Find(entry.Slot, entry.Hash) is { } rival)
            {
                (rivals ??= []).Add(rival);
            }
            else
            {
                dead = position;
            }
        }

        return ref Entry.At(index, dead ?? position);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Entry[] Rebuild(Entry[] old)
    {
        // Only a collection kills terms, and a few dead entries cost less than a look into every term.
        int collections = GC.CollectionCount(0);
        bool mayHaveDead = collections != collectionsAtSweep && ShareAlive(old) < 0.85;

        // A pool of our own type would be gone when a finalizer makes terms while the runtime is unloaded.
        long[] rented = ArrayPool<long>.Shared.Rent(old.Length);
        Span<Entry> live = MemoryMarshal.Cast<long, Entry>(rented.AsSpan());
        int count = 0;
        foreach (Entry entry in old)
        {
            live[count] = entry;
            count += (mayHaveDead ? IsLive(entry) : entry.Hash != Entry.Empty) ? 1 : 0;
        }

        // Everything is allocated before anything changes, so that running out of memory leaves the shard whole.
        var index = new Entry[BitOperations.RoundUpToPowerOf2((uint)Math.Max(SmallestIndex, 2 * count))];
        foreach (Entry entry in live[..count])
        {
            Place(index, entry);
        }

        ArrayPool<long>.Shared.Return(rented);
        (room, collectionsAtSweep) = ((index.Length / 4 * 3) - count, collections);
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

using System.Runtime.CompilerServices;

namespace TermKit.Interning;

/// <summary>
/// The weak handles of all shared terms. The table knows a handle only by its number, its <em>slot</em>, which stays
/// harmless when the term dies: it then leads to nothing, or to another term that the reader passes over.
/// </summary>
/// <remarks>
/// Threads take batches in turn from a hand that goes round them in order. That keeps the young handles together, and
/// the collector skips whole clumps of old ones.
/// </remarks>
internal static class HandlePool
{
    private static readonly Lock Gate = new();

    private static readonly SpareHandles Spare = new();

    /// <summary>The numbers that no batch has any more, not even one that a reader may still hold.</summary>
    private static readonly Stack<int> Vacant = [];

    /// <summary>By number. There is no batch 0, so that the lowest slots are free to mean something else.</summary>
    private static Place[] places = new Place[16];

    private static int count;
    private static int end = 1;
    private static int hand;
    private static long servedThisRound;
    private static int collectionsAtStart;

    [ThreadStatic]
    private static Lender? own;

    /// <summary>How many handles there are, in use or not.</summary>
    public static long Capacity => (long)count * HandleBatch.Size;

    /// <summary>The slot of a handle that goes to another term when this one has died.</summary>
    public static int Lend(TermNode term) => (own ??= new Lender()).Lend(term);

    /// <summary>The term in a slot, if it has this hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TermNode? Find(int slot, int hash)
    {
        ref Place place = ref Volatile.Read(ref places)[(uint)slot / HandleBatch.Size];
        return
            Volatile.Read(ref place.Batch) is { } batch
            && HandleBatch.TermAt(batch, place.First, (int)((uint)slot % HandleBatch.Size)) is { } term
            && term.Hash == hash
            ? term
            : null;
    }

    public static IEnumerable<TermNode> Terms() => Batches().SelectMany(batch => batch.Terms());

    /// <summary>Gives back the batches whose terms have all died.</summary>
    public static void Trim()
    {
        foreach (HandleBatch batch in Batches())
        {
            lock (Gate)
            {
                if (!batch.IsTaken && !batch.Terms().Any())
                {
                    Forget(batch);
                }
            }
        }
    }

    public static void Vacate(HandleBatch batch)
    {
        lock (Gate)
        {
            Forget(batch);
            Vacant.Push(batch.Number);
        }
    }

    private static IEnumerable<HandleBatch> Batches() =>
        Volatile.Read(ref places).Select(place => place.Batch).OfType<HandleBatch>();

    private static void Forget(HandleBatch batch)
    {
        if (places[batch.Number].Batch == batch)
        {
            (places[batch.Number].Batch, count) = (null, count - 1);
        }
    }

    // All threads draw on the runtime's one store of handles too. Taking turns by the batch keeps its cache lines from
    // going back and forth between processors, which would make two threads no faster than one.
    private static HandleBatch Exchange(HandleBatch? used, int served)
    {
        lock (Gate)
        {
            servedThisRound += served;
            HandleBatch next = NextInRound() ?? NewBatch();
            next.IsTaken = true;
            used?.IsTaken = false;
            return next;
        }
    }

    private static HandleBatch? NextInRound()
    {
        // Only a collection frees handles. And since each round serves half as many terms as it looks at,
        // looking takes constant time for each.
        if (hand >= end && servedThisRound > Capacity / 2 && GC.CollectionCount(0) != collectionsAtStart)
        {
            (hand, servedThisRound, collectionsAtStart) = (0, 0, GC.CollectionCount(0));
        }

        while (hand < end)
        {
            if (places[hand++].Batch is { IsTaken: false } batch)
            {
                return batch;
            }
        }

        return null;
    }

    private static HandleBatch NewBatch()
    {
        Housekeeping.Start();

        // A finalizer will give the number back, and must not run out of memory.
        Vacant.EnsureCapacity(end);
        if (end == places.Length)
        {
            Volatile.Write(ref places, [.. places, .. new Place[end]]);
        }

        var batch = new HandleBatch(Vacant.TryPeek(out int number) ? number : end, Spare);
        places[batch.Number].First = batch.First;
        Volatile.Write(ref places[batch.Number].Batch, batch);
        hand = end += Vacant.TryPop(out _) ? 0 : 1;
        count++;
        return batch;
    }

    private struct Place
    {
        public HandleBatch? Batch;
        public nint First;
    }

    /// <summary>One thread's place in the batch that it has taken.</summary>
    private sealed class Lender
    {
        private HandleBatch batch = Exchange(null, 0);
        private int next;
        private int served;

        ~Lender() => batch?.IsTaken = false;

        public int Lend(TermNode term)
        {
            int index = batch.NextFree(next);
            for (; index == HandleBatch.Size; index = batch.NextFree(0))
            {
                (batch, served) = (Exchange(batch, served), 0);
            }

            batch.Put(index, term);
            (next, served) = (index + 1, served + 1);
            return (batch.Number * HandleBatch.Size) + index;
        }
    }
}

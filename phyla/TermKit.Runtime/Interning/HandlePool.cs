using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// One thread's weak handles for <see cref="TermNode.FirstParent"/>. Children keep pointing at a handle whose term has
/// died, so handles are reused and never freed. A hand goes round them in the order in which they were made, which
/// keeps the young ones together, and the collector skips whole clumps of old ones.
/// </summary>
internal sealed class HandlePool
{
    private const int BatchSize = 256;

    /// <summary>The batches of threads that have ended.</summary>
    private static readonly ConcurrentQueue<nint[]> Orphans = [];

    private static readonly Lock Allocating = new();

    [ThreadStatic]
    private static HandlePool? own;

    // In batches, since one growing list would soon be a large object, and those set off full collections.
    private readonly List<nint[]> batches = [];
    private int size;
    private int nextBatch;
    private nint[] lending = [];
    private int hand;
    private int servedThisRound;
    private int collectionsAtStart;

    private nint[] giving = [];
    private int given;

    ~HandlePool()
    {
        batches.ForEach(Orphans.Enqueue);
        if (given < giving.Length)
        {
            Orphans.Enqueue(giving[given..]);
        }
    }

    /// <summary>A handle that goes to another term when this one has died.</summary>
    public static nint Lend(TermNode term) => (own ??= new HandlePool()).Reuse(term);

    /// <summary>A handle that is the caller's for good.</summary>
    public static WeakGCHandle<TermNode> Give(TermNode term)
    {
        var handle = WeakGCHandle<TermNode>.FromIntPtr((own ??= new HandlePool()).TakeUnused());
        handle.SetTarget(term);
        return handle;
    }

    // Optimized from the first call, since other threads wait for it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static nint[] Allocate()
    {
        var batch = new nint[BatchSize];

        // All threads draw on the runtime's one store of handles. Taking turns by the batch keeps its cache lines
        // from going back and forth between processors, which would make two threads no faster than one.
        lock (Allocating)
        {
            foreach (ref nint handle in batch.AsSpan())
            {
                // A term that only a finalizer can still reach must stay registered, or it would get a twin.
                handle = WeakGCHandle<TermNode>.ToIntPtr(new(null!, trackResurrection: true));
            }
        }

        return batch;
    }

    private nint Reuse(TermNode term)
    {
        while (true)
        {
            while (hand < lending.Length)
            {
                var handle = WeakGCHandle<TermNode>.FromIntPtr(lending[hand++]);
                if (!handle.TryGetTarget(out _))
                {
                    servedThisRound++;
                    handle.SetTarget(term);
                    return WeakGCHandle<TermNode>.ToIntPtr(handle);
                }
            }

            if (nextBatch == batches.Count)
            {
                FindMore();
            }

            (lending, hand) = (batches[nextBatch++], 0);
        }
    }

    private void FindMore()
    {
        if (Orphans.TryDequeue(out nint[]? orphan))
        {
            Keep(orphan);
        }
        else if (servedThisRound > size / 2 && GC.CollectionCount(0) != collectionsAtStart)
        {
            // Only a collection frees handles. And since each round serves half as many terms as it looks at,
            // looking takes constant time for each.
            (nextBatch, servedThisRound, collectionsAtStart) = (0, 0, GC.CollectionCount(0));
        }
        else
        {
            Keep(Allocate());
        }
    }

    private void Keep(nint[] batch)
    {
        batches.Add(batch);
        size += batch.Length;
    }

    private nint TakeUnused()
    {
        if (given == giving.Length)
        {
            (giving, given) = (Allocate(), 0);
        }

        return giving[given++];
    }
}

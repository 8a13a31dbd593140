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
    private static readonly ConcurrentQueue<nint> Orphans = [];

    private static readonly Lock Allocating = new();

    [ThreadStatic]
    private static HandlePool? own;

    /// <summary>
    /// The addresses of batches of handles. They are outside the managed heap, where small arrays would bring
    /// collections on sooner, and one large array would set off full ones.
    /// </summary>
    private readonly List<nint> batches = [];

    private readonly nint[] unused = new nint[BatchSize];
    private int unusedCount;
    private int hand;
    private int servedThisRound;
    private int collectionsAtStart;

    ~HandlePool()
    {
        batches.ForEach(Orphans.Enqueue);
        foreach (nint handle in unused.AsSpan(0, unusedCount))
        {
            WeakGCHandle<TermNode>.FromIntPtr(handle).Dispose();
        }
    }

    private int Size => batches.Count * BatchSize;

    /// <summary>A handle that goes to another term when this one has died.</summary>
    public static nint Lend(TermNode term) => (own ??= new HandlePool()).Reuse(term);

    /// <summary>A handle that is the caller's for good.</summary>
    public static WeakGCHandle<TermNode> Give(TermNode term)
    {
        var handle = WeakGCHandle<TermNode>.FromIntPtr((own ??= new HandlePool()).TakeUnused());
        handle.SetTarget(term);
        return handle;
    }

    private static unsafe Span<nint> HandlesOf(nint batch) => new((void*)batch, BatchSize);

    // Optimized from the first call, since other threads wait for it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Fill(Span<nint> handles)
    {
        // All threads draw on the runtime's one store of handles. Taking turns by the batch keeps its cache lines
        // from going back and forth between processors, which would make two threads no faster than one.
        lock (Allocating)
        {
            foreach (ref nint handle in handles)
            {
                // A term that only a finalizer can still reach must stay registered, or it would get a twin.
                handle = WeakGCHandle<TermNode>.ToIntPtr(new(null!, trackResurrection: true));
            }
        }
    }

    private nint Reuse(TermNode term)
    {
        while (true)
        {
            while (hand < Size)
            {
                (int batch, int index) = Math.DivRem(hand++, BatchSize);
                var handle = WeakGCHandle<TermNode>.FromIntPtr(HandlesOf(batches[batch])[index]);
                if (!handle.TryGetTarget(out _))
                {
                    servedThisRound++;
                    handle.SetTarget(term);
                    return WeakGCHandle<TermNode>.ToIntPtr(handle);
                }
            }

            FindMore();
        }
    }

    private void FindMore()
    {
        if (Orphans.TryDequeue(out nint orphan))
        {
            batches.Add(orphan);
        }
        else if (servedThisRound > Size / 2 && GC.CollectionCount(0) != collectionsAtStart)
        {
            // Only a collection frees handles. And since each round serves half as many terms as it looks at,
            // looking takes constant time for each.
            (hand, servedThisRound, collectionsAtStart) = (0, 0, GC.CollectionCount(0));
        }
        else
        {
            nint batch = Marshal.AllocHGlobal(BatchSize * nint.Size);
            Fill(HandlesOf(batch));
            batches.Add(batch);
        }
    }

    private nint TakeUnused()
    {
        if (unusedCount == 0)
        {
            Fill(unused);
            unusedCount = BatchSize;
        }

        return unused[--unusedCount];
    }
}

using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// One thread's weak handles for <see cref="TermNode.FirstParent"/>. Children keep pointing at a handle whose term has
/// died, so handles are reused and never freed. A hand goes round them in the order in which they were made, which
/// keeps the young ones together, and the collector skips whole clumps of old ones.
/// </summary>
internal sealed class HandlePool
{
    private const int Batch = 256;

    /// <summary>The handles of threads that have ended.</summary>
    private static readonly ConcurrentQueue<List<nint>> Orphans = [];

    private static readonly Lock Allocating = new();

    [ThreadStatic]
    private static HandlePool? own;

    private readonly List<nint> handles = [];
    private readonly Queue<nint> unused = [];
    private int hand;
    private int servedThisRound;
    private int collectionsAtStart;

    ~HandlePool()
    {
        handles.AddRange(unused);
        Orphans.Enqueue(handles);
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

    private nint Reuse(TermNode term)
    {
        while (true)
        {
            while (hand < handles.Count)
            {
                var handle = WeakGCHandle<TermNode>.FromIntPtr(handles[hand++]);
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
        if (Orphans.TryDequeue(out List<nint>? orphans))
        {
            handles.AddRange(orphans);
        }
        else if (servedThisRound > handles.Count / 2 && GC.CollectionCount(0) != collectionsAtStart)
        {
            // Only a collection frees handles. And since each round serves half as many terms as it looks at,
            // looking takes constant time for each.
            (hand, servedThisRound, collectionsAtStart) = (0, 0, GC.CollectionCount(0));
        }
        else
        {
            do
            {
                handles.Add(TakeUnused());
            } while (unused.Count > 0);
        }
    }

    private nint TakeUnused()
    {
        if (unused.Count == 0)
        {
            // All threads draw on the runtime's one store of handles. Taking turns by the batch keeps its cache lines
            // from going back and forth between processors, which would make two threads no faster than one.
            lock (Allocating)
            {
                while (unused.Count < Batch)
                {
                    // A term that only a finalizer can still reach must stay registered, or it would get a twin.
                    unused.Enqueue(WeakGCHandle<TermNode>.ToIntPtr(new(null!, trackResurrection: true)));
                }
            }
        }

        return unused.Dequeue();
    }
}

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
    private const int SmallestGrowth = 1024;

    /// <summary>The handles of threads that have ended.</summary>
    private static readonly ConcurrentQueue<List<nint>> Orphans = [];

    [ThreadStatic]
    private static HandlePool? own;

    private readonly List<nint> handles = [];
    private int hand;
    private int reusedThisRound;
    private int toAllocate;

    ~HandlePool() => Orphans.Enqueue(handles);

    public static nint HandleFor(TermNode term) => (own ??= new HandlePool()).Take(term);

    /// <summary>A term that only a finalizer can still reach must stay registered, or it would get a twin.</summary>
    public static WeakGCHandle<TermNode> Allocate(TermNode term) => new(term, trackResurrection: true);

    private nint Take(TermNode term)
    {
        while (toAllocate == 0)
        {
            while (hand < handles.Count)
            {
                var handle = WeakGCHandle<TermNode>.FromIntPtr(handles[hand++]);
                if (!handle.TryGetTarget(out _))
                {
                    reusedThisRound++;
                    handle.SetTarget(term);
                    return WeakGCHandle<TermNode>.ToIntPtr(handle);
                }
            }

            EndRound();
        }

        toAllocate--;
        handles.Add(WeakGCHandle<TermNode>.ToIntPtr(Allocate(term)));
        return handles[^1];
    }

    /// <summary>
    /// Each round must serve half as many terms as it looks at, so that looking takes constant time a term.
    /// </summary>
    private void EndRound()
    {
        if (Orphans.TryDequeue(out List<nint>? orphans))
        {
            handles.AddRange(orphans);
            return;
        }

        toAllocate = Math.Max(0, (Math.Max(handles.Count, 2 * SmallestGrowth) / 2) - reusedThisRound);
        (hand, reusedThisRound) = (0, 0);
    }
}

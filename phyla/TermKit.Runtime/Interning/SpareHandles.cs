using System.Runtime.CompilerServices;
using System.Runtime.ConstrainedExecution;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// Gathers new weak handles into runs. .NET mostly gives them out side by side, though not in order, and to work out a
/// handle from its place in a run spares every search in the table a cache miss.
/// </summary>
internal sealed class SpareHandles : CriticalFinalizerObject
{
    private const int Size = HandleBatch.Size;
    private const int MostRuns = 4;

    private readonly List<nint> spare = [];

    ~SpareHandles()
    {
        spare.ForEach(handle => WeakGCHandle<TermNode>.FromIntPtr(handle).Dispose());
        spare.Clear();
    }

    /// <summary>The first of a run of handles; or else, where others have got between them, all of some.</summary>
    // Optimized from the first call, since other threads wait for it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (nint First, nint[]? Scattered) Take()
    {
        for (spare.EnsureCapacity((MostRuns + 1) * Size); spare.Count < MostRuns * Size;)
        {
            for (int i = spare.Count - (Size / 2); i >= 0; i -= Size / 2)
            {
                if ((spare[i] & -(Size * nint.Size)) is var first && TryRemoveRun(first))
                {
                    return (first, null);
                }
            }

            for (int i = 0; i < Size; i++)
            {
                // A term that only a finalizer can still reach must stay registered, or it would get a twin.
                spare.Add(WeakGCHandle<TermNode>.ToIntPtr(new(null!, trackResurrection: true)));
            }
        }

        nint[] scattered = [.. spare.Take(Size)];
        spare.RemoveRange(0, Size);
        return (0, scattered);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRemoveRun(nint first)
    {
        nint places = (Size - 1) * nint.Size;
        int found = 0;
        foreach (nint handle in CollectionsMarshal.AsSpan(spare))
        {
            found += (handle & ~places) == first ? 1 : 0;
        }

        return found == Size && spare.RemoveAll(handle => (handle & ~places) == first) == Size;
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.ConstrainedExecution;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// Some weak handles, which are reused when their terms die. Only the finalizer frees them, so whoever holds the batch
/// can read them without a lock. It is a critical one, so that it runs after those that may still make terms.
/// </summary>
internal sealed class HandleBatch : CriticalFinalizerObject
{
    public const int Size = 256;

    /// <summary>The handles, unless they lie side by side.</summary>
    private readonly nint[]? scattered;

    public HandleBatch(int number, SpareHandles spare)
    {
        (First, scattered) = spare.Take();
        Number = number;
    }

    ~HandleBatch()
    {
        // Without a number, it never got its handles.
        if (Number != 0)
        {
            HandlePool.Vacate(this);
            for (int i = 0; i < Size; i++)
            {
                HandleAt(this, First, i).Dispose();
            }
        }
    }

    public int Number { get; }

    /// <summary>The lowest handle if they lie side by side, and otherwise zero.</summary>
    public nint First { get; }

    /// <summary>Whether a thread is lending these handles out.</summary>
    public bool IsTaken { get; set; }

    /// <summary>A caller that knows <see cref="First"/> does not have to wait for this object's memory.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TermNode? TermAt(HandleBatch batch, nint first, int index)
    {
        HandleAt(batch, first, index).TryGetTarget(out TermNode? term);
        GC.KeepAlive(batch);
        return term;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int index, TermNode term)
    {
        // A reader with a stale slot may meet the term at once, and must see its fields.
        Volatile.WriteBarrier();
        HandleAt(this, First, index).SetTarget(term);
    }

    /// <summary>The first place from a start on whose handle is free; <see cref="Size"/> if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextFree(int start)
    {
        while (start < Size && TermAt(this, First, start) is not null)
        {
            start++;
        }

        return start;
    }

    public IEnumerable<TermNode> Terms() =>
        Enumerable.Range(0, Size).Select(i => TermAt(this, First, i)).OfType<TermNode>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static WeakGCHandle<TermNode> HandleAt(HandleBatch batch, nint first, int index) =>
        WeakGCHandle<TermNode>.FromIntPtr(first != 0 ? first + (index * nint.Size) : batch.scattered![index]);
}

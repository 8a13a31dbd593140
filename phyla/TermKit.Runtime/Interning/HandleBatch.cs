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

    private const int AddressBits = 48;
    private const long AddressMask = (1L << AddressBits) - 1;

    /// <summary>Each is a handle under 16 bits of its term's hash.</summary>
    private Words words;

    // Optimized from the first call, since other threads wait for it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public HandleBatch(int number)
    {
        Number = number;
        for (int i = 0; i < Size; i++)
        {
            // A term that only a finalizer can still reach must stay registered, or it would get a twin.
            long handle = (long)(nuint)WeakGCHandle<TermNode>.ToIntPtr(new(null!, trackResurrection: true));
            words[i] = (handle & ~AddressMask) == 0
                ? handle
                : throw new PlatformNotSupportedException($"The runtime's handles have more than {AddressBits} bits.");
        }
    }

    ~HandleBatch()
    {
        HandlePool.Forget(this);
        for (int i = 0; i < Size; i++)
        {
            HandleAt(i).Dispose();
        }
    }

    public int Number { get; }

    /// <summary>Whether a thread is lending these handles out.</summary>
    public bool IsTaken { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermNode? TermAt(int index)
    {
        HandleAt(index).TryGetTarget(out TermNode? term);
        GC.KeepAlive(this);
        return term;
    }

    /// <summary>Whether a live term that may have this hash is at a place. It saves a look into the term.</summary>
    public bool MayHold(int index, int hash) => words[index] >> AddressBits == hash >> 16 && TermAt(index) is not null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int index, TermNode term)
    {
        words[index] = (words[index] & AddressMask) | ((long)(term.Hash >> 16) << AddressBits);

        // A reader with a stale slot may meet the term at once, and must see its fields.
        Volatile.WriteBarrier();
        HandleAt(index).SetTarget(term);
    }

    /// <summary>The first place from a start on whose handle is free; <see cref="Size"/> if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NextFree(int start)
    {
        while (start < Size && TermAt(start) is not null)
        {
            start++;
        }

        return start;
    }

    public IEnumerable<TermNode> Terms() => Enumerable.Range(0, Size).Select(TermAt).OfType<TermNode>();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private WeakGCHandle<TermNode> HandleAt(int index) =>
        WeakGCHandle<TermNode>.FromIntPtr((nint)(words[index] & AddressMask));

    [InlineArray(Size)]
    private struct Words
    {
        private long first;
    }
}

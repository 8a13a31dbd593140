using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// The word in <see cref="TermNode.FirstParent"/>: a weak handle, under 16 bits of its term's hash. Those bits turn
/// away a search for another parent, which would otherwise wait for two cache misses, the handle's and the term's.
/// </summary>
internal static class ParentLink
{
    public const long Free = 0;

    /// <summary>A thread has won the place, and is about to write its link.</summary>
    public const long Claimed = 1;

    private const int AddressBits = 48;
    private const long AddressMask = (1L << AddressBits) - 1;

    public static long To(TermNode term)
    {
        long handle = (long)(nuint)HandlePool.Lend(term);
        return (handle & ~AddressMask) == 0
            ? handle | ((long)term.Hash << AddressBits)
            : throw new PlatformNotSupportedException($"The runtime's handles have more than {AddressBits} bits.");
    }

    /// <summary>
    /// The linked term, if it has this hash. Once that term has died, its handle may go to any other.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TermNode? Follow(long link, int hash) =>
        (short)(link >> AddressBits) == (short)hash
        && WeakGCHandle<TermNode>.FromIntPtr((nint)(link & AddressMask)).TryGetTarget(out TermNode? term)
        && term.Hash == hash
            ? term
            : null;
}

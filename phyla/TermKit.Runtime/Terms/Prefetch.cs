using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace TermKit;

/// <summary>
/// Asks the processor for nodes ahead of a walk. An address that the collector has made stale does no harm.
/// </summary>
internal static class Prefetch
{
    private const int LineBytes = 64;

    /// <summary>Far enough for memory to answer in time: some forty nodes.</summary>
    private const int Lead = 2_048;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Of(TermNode term) => TwoLines(term, 0, 40);

    /// <summary>A walk from left to right meets the leaves of a term in the order in which they were made.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void After(TermNode term) => TwoLines(term, Lead, Lead + LineBytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void TwoLines(TermNode term, int first, int second)
    {
        if (Sse.IsSupported)
        {
            byte* address = (byte*)Unsafe.As<TermNode, nint>(ref term);
            Sse.Prefetch0(address + first);
            Sse.Prefetch0(address + second);
        }
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace TermKit;

/// <summary>
/// Asks the processor for nodes ahead of a walk. An address that the collector has made stale does no harm.
/// </summary>
internal static class Prefetch
{
    private const int LineBytes = 64;

    /// <summary>
    /// A term's nodes were made just before it, and lie below it; a walk from the top would wait for each in turn.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe void Below(TermNode term, int lines)
    {
        byte* top = (byte*)Unsafe.As<TermNode, nint>(ref term);
        for (int line = 1; Sse.IsSupported && line <= lines; line++)
        {
            Sse.Prefetch0(top - (line * LineBytes));
        }
    }
}

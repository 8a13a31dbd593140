using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// A slot of an open-addressed index. It holds no reference, so the collector never scans an index;
/// and it holds the hash, so a miss touches neither a handle nor a node.
/// </summary>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
internal struct Entry
{
    public const int Empty = 0;

    /// <summary>Written before <see cref="Hash"/>, and then never again, so that readers need no lock.</summary>
    public WeakGCHandle<TermNode> Handle;

    public int Hash;

    /// <summary>The slot for a position, which wraps around: the length of an index is a power of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Entry At(Entry[] index, int position) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(index), (uint)(position & (index.Length - 1)));
}

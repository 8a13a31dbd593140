using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// A place in an open-addressed index. It holds no reference, so the collector never scans an index;
/// and it holds the hash, so a miss touches neither a handle nor a node.
/// </summary>
internal struct Entry
{
    public const int Empty = 0;

    /// <summary>The term's number in the <see cref="HandlePool"/>. It is written before <see cref="Hash"/>.</summary>
    public int Slot;

    public int Hash;

    /// <summary>The entry for a position, which wraps around: the length of an index is a power of two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref Entry At(Entry[] index, int position) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(index), (uint)(position & (index.Length - 1)));
}

using System.ComponentModel;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TermKit.Interning;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: the one table of shared terms. It holds them weakly, is read without a lock,
/// and is split into shards by the top bits of the hash, so that writers seldom meet.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TermTable
{
    private const int ShardBits = 8;

    // Apart from the shards, whose cache lines change with every insertion, so that readers are not disturbed.
    private static readonly Entry[][] Indexes = [.. Enumerable.Repeat(Shard.EmptyIndex, 1 << ShardBits)];
    private static readonly Shard[] Shards = [.. Indexes.Select(_ => new Shard())];

    /// <summary>Adds a term that was not found, and gives it back; or gives its equal, if another thread was first.</summary>
    public static T Add<T>(T term)
        where T : TermNode => Unsafe.As<T>(Insert(term));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ref Entry[] IndexFor(int hash) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Indexes), ShardOf(hash));

    private static TermNode Insert(TermNode term) => Shards[ShardOf(term.Hash)].Add(ref IndexFor(term.Hash), term);

    private static uint ShardOf(int hash) => (uint)hash >> (32 - ShardBits);
}

/// <summary>For generated code only: runs through the live terms that have a given hash. It allocates nothing.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct TermProbe
{
    private readonly Entry[] index;
    private readonly int hash;
    private int position;

    /// <summary>Starts a search.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermProbe(Stamp stamp)
    {
        hash = position = stamp.Value;
        index = Volatile.Read(ref TermTable.IndexFor(hash));
    }

    /// <summary>The next candidate, which the caller must compare field by field, or null when there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermNode? Next()
    {
        while (true)
        {
            ref Entry entry = ref Entry.At(index, position++);
            int found = Volatile.Read(ref entry.Hash);
            if (found == hash && entry.Handle.TryGetTarget(out TermNode? term))
            {
                return term;
            }

            if (found == Entry.Empty)
            {
                return null;
            }
        }
    }
}

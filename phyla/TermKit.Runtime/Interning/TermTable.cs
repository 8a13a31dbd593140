using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TermKit.Interning;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: the one table of shared terms. It holds them weakly, and is read without a lock.
/// </summary>
/// <remarks>
/// A term is registered in the first of three places that is free: <see cref="TermNode.FirstParent"/> of one child,
/// the same of another, or an index by hash. A child's place is taken for good, so a search that finds it free
/// is over. Most terms are the first parent of a child that was just made, and thus never wait for a cache miss
/// in the index. The index is split into shards by other bits of the hash, so that writers seldom meet.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class TermTable
{
    private const int ShardBits = 8;

    // Apart from the shards, whose cache lines change with every insertion, so that readers are not disturbed.
    private static readonly Entry[][] Indexes = [.. Enumerable.Repeat(Shard.EmptyIndex, 1 << ShardBits)];
    private static readonly Shard[] Shards = [.. Indexes.Select(_ => new Shard())];

    /// <summary>Adds a term that was not found, and gives it back; or its equal, if another thread was first.</summary>
    /// <param name="term">The new node.</param>
    /// <param name="first">The same child as the search was given, if any.</param>
    /// <param name="second">The same other child, if any.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Add<T>(T term, TermNode? first = null, TermNode? second = null)
        where T : TermNode => Unsafe.As<T>(Insert(term, first, second));

    /// <summary>Makes a draft whose children are interned the shared term itself, which saves a copy.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T Adopt<T>(T draft, Stamp stamp, TermNode? first = null, TermNode? second = null)
        where T : TermNode
    {
        Debug.Assert(IsAdoptable(draft), "A pending draft still needs its place for a result.");
        (draft.Hash, draft.HashExtension) = (stamp.Value, stamp.Extension);
        T term = Add(draft, first, second);
        if (!ReferenceEquals(term, draft))
        {
            draft.Hash = Stamp.NormalDraft;
        }

        return term;
    }

    /// <summary>Whether a draft is in normal form, and so may be adopted.</summary>
    public static bool IsAdoptable(TermNode draft) => draft.Hash == Stamp.NormalDraft;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ref Entry[] IndexFor(ushort extension) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Indexes), ShardOf(extension));

    internal static void Trim()
    {
        for (int i = 0; i < Shards.Length; i++)
        {
            Shards[i].Trim(ref Indexes[i]);
        }
    }

    private static TermNode Insert(TermNode term, TermNode? first, TermNode? second) =>
        (first is null ? null : ParentLink.Register(first, term))
        ?? (second is null ? null : ParentLink.Register(second, term))
        ?? Shards[ShardOf(term.HashExtension)].Add(ref IndexFor(term.HashExtension), term);

    private static int ShardOf(ushort extension) => extension >> (16 - ShardBits);
}

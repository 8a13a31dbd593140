using System.ComponentModel;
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
/// in the index. The index is split into shards by the top bits of the hash, so that writers seldom meet.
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
        draft.Hash = stamp.Value;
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
    internal static ref Entry[] IndexFor(int hash) =>
        ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(Indexes), ShardOf(hash));

    private static TermNode Insert(TermNode term, TermNode? first, TermNode? second) =>
        RegisterAt(first, term)
        ?? RegisterAt(second, term)
        ?? Shards[ShardOf(term.Hash)].Add(ref IndexFor(term.Hash), term);

    /// <summary>Gives the term, or its equal, if that is a child's first parent now; otherwise null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TermNode? RegisterAt(TermNode? child, TermNode term)
    {
        if (child is null)
        {
            return null;
        }

        long taken;
        while ((taken = Volatile.Read(ref child.FirstParent)) is ParentLink.Free or ParentLink.Claimed)
        {
            if (taken == ParentLink.Claimed)
            {
                Thread.Yield();
            }
            else if (
                Interlocked.CompareExchange(ref child.FirstParent, ParentLink.Claimed, ParentLink.Free)
                == ParentLink.Free
            )
            {
                Publish(child, term);
                return term;
            }
        }

        return ParentLink.Follow(taken, term.Hash) is { } other && TermOrder.AreEqual(term, other) ? other : null;
    }

    // A reused handle can be reached from the children of its dead term, so it must never name a node that may yet
    // lose a race. That is why the place is claimed first.
    private static void Publish(TermNode child, TermNode term)
    {
        long link = ParentLink.Free;
        try
        {
            link = ParentLink.To(term);
        }
        finally
        {
            Volatile.Write(ref child.FirstParent, link);
        }
    }

    private static uint ShardOf(int hash) => (uint)hash >> (32 - ShardBits);
}

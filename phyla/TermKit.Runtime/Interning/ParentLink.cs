using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace TermKit.Interning;

/// <summary>
/// A child's link to its first parent: the slot in <see cref="TermNode.FirstParent"/>, and 16 bits of the parent's
/// hash. Those bits turn away a search for another parent, which would otherwise wait for the cache three times.
/// </summary>
internal static class ParentLink
{
    public const int Free = 0;

    /// <summary>A thread has won the place, and is about to write its link.</summary>
    public const int Claimed = 1;

    /// <summary>Gives the term, or its equal, if that is the child's first parent now; otherwise null.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TermNode? Register(TermNode child, TermNode term)
    {
        Debug.Assert(!child.IsDraft && !term.IsDraft, "Only interned terms are linked.");
        int slot;
        while ((slot = Volatile.Read(ref child.FirstParent)) is Free or Claimed)
        {
            if (slot == Claimed)
            {
                Thread.Yield();
            }
            else if (Interlocked.CompareExchange(ref child.FirstParent, Claimed, Free) == Free)
            {
                Publish(child, term);
                return term;
            }
        }

        return Follow(child, slot, term.Hash) is { } other && TermOrder.HaveSameFields(term, other) ? other : null;
    }

    /// <summary>The linked term, if it has this hash. Once that term has died, its slot may go to any other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TermNode? Follow(TermNode child, int slot, int hash) =>
        child.FirstParentHash == (ushort)hash ? HandlePool.Find(slot, hash) : null;

    // A reused slot can be reached from the children of its dead term, so it must never name a node that may yet
    // lose a race. That is why the place is claimed first.
    private static void Publish(TermNode child, TermNode term)
    {
        int slot = Free;
        try
        {
            child.FirstParentHash = (ushort)term.Hash;
            slot = HandlePool.Lend(term);
        }
        finally
        {
            Volatile.Write(ref child.FirstParent, slot);
        }
    }
}

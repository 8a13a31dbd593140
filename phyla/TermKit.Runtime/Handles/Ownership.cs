using System.Runtime.CompilerServices;

namespace TermKit.Handles;

/// <summary>
/// The count that the handles to one term share, from the first handle until it falls to zero.
/// It is kept beside the term, so that a term without handles pays nothing, and it keeps no term alive.
/// </summary>
internal sealed class Ownership
{
    private static readonly ConditionalWeakTable<TermNode, StrongBox<Ownership?>> Current = [];

    private int count = 1;

    public int Count => Volatile.Read(ref count);

    /// <summary>Joins the term's owners, or starts a new ownership if there are none.</summary>
    public static Ownership Acquire(TermNode term)
    {
        StrongBox<Ownership?> current = Current.GetOrAdd(term, _ => new StrongBox<Ownership?>());
        lock (current)
        {
            return current.Value?.TryJoin() == true ? current.Value : current.Value = new Ownership();
        }
    }

    /// <summary>Adds an owner, unless the count has reached zero, which is final.</summary>
    public bool TryJoin()
    {
        for (int seen = Count; seen > 0; seen = Count)
        {
            if (Interlocked.CompareExchange(ref count, seen + 1, seen) == seen)
            {
                return true;
            }
        }

        return false;
    }

    public void Leave(TermNode owned)
    {
        if (Interlocked.Decrement(ref count) == 0)
        {
            owned.NotifyReleased();
        }
    }
}

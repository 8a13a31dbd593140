using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: an open-addressed map from an operator and two states to a step.
/// One thread writes; any may read.
/// </summary>
/// <remarks>
/// Factories ask it for the label of each new node. The children are in the cache then and the operator is a constant,
/// so this costs a fraction of a later walk. It runs none of the user's code, and finds nothing until a selector has
/// run.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TransitionTable
{
    internal const ulong Golden = 0x9E3779B97F4A7C15;

    private Slot[] slots = new Slot[256];

    internal int Count { get; private set; }

    /// <summary>The label of a leaf, or zero if it is not known yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Label(int op) => Follow(op, 0, 0);

    /// <summary>The label of a node over one child, or zero if either is not known yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Label(int op, long only) => only == 0 ? 0 : Follow(op, only, 0);

    /// <summary>The label of a node over two children, or zero if any of them is not known yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Label(int op, long first, long second) => first == 0 || second == 0 ? 0 : Follow(op, first, second);

    /// <summary>
    /// A label, or zero if the transition is new or the cost too large. An absent child has the label zero.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long Follow(int op, long first, long second)
    {
        long step = Find(KeyOf(op, first, second));
        long label = step + (first & ~Labels.StateMask) + (second & ~Labels.StateMask);
        return step != 0 && Labels.IsInRange(label) ? label : 0;
    }

    /// <summary>Never zero, which marks an empty slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static long KeyOf(int op, long first, long second) =>
        ((op + 1L) << (2 * Labels.StateBits))
        | ((first & Labels.StateMask) << Labels.StateBits)
        | (second & Labels.StateMask);

    /// <summary>The step for a key, or zero, which no step is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Find(long key)
    {
        Slot[] table = slots;
        for (int i = Home(key); ; i++)
        {
            ref Slot slot = ref table[i & (table.Length - 1)];
            long found = Volatile.Read(ref slot.Key);
            if (found == key)
            {
                return slot.Step;
            }

            if (found == 0)
            {
                return 0;
            }
        }
    }

    internal void Add(long key, long step)
    {
        if (Find(key) != 0)
        {
            return;
        }

        // Kept sparse: a second probe is a mispredicted branch, which costs more than the rest of labelling a node.
        if (++Count > slots.Length / 4)
        {
            var larger = new Slot[slots.Length * 2];
            foreach (Slot slot in slots.Where(slot => slot.Key != 0))
            {
                Place(larger, slot.Key, slot.Step);
            }

            Volatile.Write(ref slots, larger);
        }

        Place(slots, key, step);
    }

    private static int Home(long key) => (int)(((ulong)key * Golden) >> 40);

    private static void Place(Slot[] table, long key, long step)
    {
        int i = Home(key) & (table.Length - 1);
        while (table[i].Key != 0)
        {
            i = (i + 1) & (table.Length - 1);
        }

        table[i].Step = step;
        Volatile.Write(ref table[i].Key, key);
    }

    private struct Slot
    {
        public long Key;
        public long Step;
    }
}

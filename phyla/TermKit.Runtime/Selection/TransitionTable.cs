using System.Runtime.CompilerServices;

namespace TermKit.Selecting;

/// <summary>An open-addressed map from an operator and two states to a step. One thread writes; any may read.</summary>
internal sealed class TransitionTable
{
    public const ulong Golden = 0x9E3779B97F4A7C15;

    private Slot[] slots = new Slot[256];

    public int Count { get; private set; }

    /// <summary>Never zero, which marks an empty slot.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long KeyOf(int op, long first, long second) =>
        ((op + 1L) << (2 * Labels.StateBits))
        | ((first & Labels.StateMask) << Labels.StateBits)
        | (second & Labels.StateMask);

    /// <summary>The step for a key, or zero, which no step is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Find(long key)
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

    public void Add(long key, long step)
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

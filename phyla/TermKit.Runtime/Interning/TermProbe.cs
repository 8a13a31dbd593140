using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Interning;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: runs through the live terms that may equal one to be made. It allocates nothing.
/// </summary>
/// <param name="stamp">The term's hash.</param>
/// <param name="first">A child of the term, if it has one.</param>
/// <param name="second">Another child, if it has one.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct TermProbe(Stamp stamp, TermNode? first = null, TermNode? second = null)
{
    private int step;
    private Entry[]? index;

    /// <summary>The next candidate, which the caller must compare field by field, or null when there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public TermNode? Next()
    {
        int hash = stamp.Value;
        while (first is not null)
        {
            TermNode child = first;
            int slot = Volatile.Read(ref child.FirstParent);
            if (slot is ParentLink.Free or ParentLink.Claimed)
            {
                return null;
            }

            (first, second) = (second, null);
            if (ParentLink.Follow(child, slot, hash) is { } parent)
            {
                return parent;
            }
        }

        index ??= Volatile.Read(ref TermTable.IndexFor(stamp.Extension));
        while (true)
        {
            ref Entry entry = ref Entry.At(index, hash + step++);
            int found = Volatile.Read(ref entry.Hash);

            // A dead entry gets a new slot under the same hash, so reading the hash does not order this read.
            if (found == hash && HandlePool.Find(Volatile.Read(ref entry.Slot), hash) is { } term)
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

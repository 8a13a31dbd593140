using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>A place in the term being matched. There is one object for each, so places compare by reference.</summary>
internal sealed class Position
{
    private readonly Dictionary<Head, Position[]> parts = [];

    public Position(Slot slot) => Slot = slot;

    private Position(Slot slot, Position parent, Head head, int index) =>
        (Slot, Parent, Head, Index) = (slot, parent, head, index);

    public Slot Slot { get; }

    public Position? Parent { get; }

    /// <summary>The head that the parent must have for this place to exist.</summary>
    public Head? Head { get; }

    /// <summary>Which part of the parent this is.</summary>
    public int Index { get; }

    public Position[] PartsUnder(Head head)
    {
        if (!parts.TryGetValue(head, out Position[]? found))
        {
            parts[head] = found = [.. head.PartsOf(Slot).Select((slot, i) => new Position(slot, this, head, i))];
        }

        return found;
    }

    /// <summary>For an array or a rest of one: the whole array, and how many elements come before this place.</summary>
    public (Position Array, int Offset) InArray()
    {
        (Position array, int offset) = (this, 0);
        for (; array.Head == Head.More; array = array.Parent!)
        {
            offset++;
        }

        return (array, offset);
    }
}

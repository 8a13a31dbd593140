using System.Runtime.InteropServices;

namespace TermKit.Formats;

/// <summary>The events of a <see cref="TermWalker"/>.</summary>
internal enum WalkEvent
{
    BeginTerm,
    EndTerm,
    BeginList,
    EndList,

    /// <summary>A value, or null for an absent field.</summary>
    Value,
}

/// <summary>
/// Walks every occurrence in a term in written order, as the tree-shaped formats show it: a list phylum is flat.
/// Its stack is in the heap, so depth does not matter.
/// </summary>
internal sealed class TermWalker(object? root, TermField? rootField = null)
{
    private readonly List<Frame> path = [];
    private bool isStarted;

    public WalkEvent Event { get; private set; }

    /// <summary>The term that begins, or the value.</summary>
    public object? Current { get; private set; }

    /// <summary>The operator of the term that begins.</summary>
    public OperatorInfo Operator => ((TermNode)Current!).GetOperator();

    /// <summary>The type of the value.</summary>
    public AtomType? Atom { get; private set; }

    /// <summary>The field that begins here; null for an element and an end.</summary>
    public TermField? Field { get; private set; }

    /// <summary>Whether something begins here that is not the first in its term or list.</summary>
    public bool FollowsSibling { get; private set; }

    /// <summary>How many terms and lists are around the current event.</summary>
    public int Depth { get; private set; }

    public bool MoveNext()
    {
        (Field, FollowsSibling, Depth) = (null, false, path.Count);
        if (!isStarted)
        {
            (isStarted, Field) = (true, rootField);
            Enter(root, rootField?.Type.Atom);
        }
        else if (path.Count > 0)
        {
            Advance(ref CollectionsMarshal.AsSpan(path)[^1]);
        }
        else
        {
            return false;
        }

        return true;
    }

    private void Advance(ref Frame top)
    {
        int index = top.Next++;
        FollowsSibling = index > 0;
        switch (top.Owner)
        {
            case Array array when index < array.Length:
                Enter(array.GetValue(index), top.Atom);
                break;
            case TermNode { PhylumInfo.IsList: true, OperatorIndex: 1 } cell:
                top.Owner = cell.FieldAt(1)!;
                Enter(cell.FieldAt(0), cell.PhylumInfo.ElementField.Type.Atom);
                break;
            case TermNode term when index < term.GetOperator().Arity:
                Field = term.GetOperator().FieldAt(index);
                Enter(term.FieldAt(index), Field.Type.Atom);
                break;
            default:
                Event = top.Owner is TermNode { PhylumInfo.IsList: false } ? WalkEvent.EndTerm : WalkEvent.EndList;
                path.RemoveAt(path.Count - 1);
                (FollowsSibling, Depth) = (false, path.Count);
                break;
        }
    }

    private void Enter(object? value, AtomType? atom)
    {
        (Current, Atom) = (value, atom);
        Event = value switch
        {
            TermNode term when atom is null => term.PhylumInfo.IsList ? WalkEvent.BeginList : WalkEvent.BeginTerm,
            Array when Field is { IsArray: true } => WalkEvent.BeginList,
            _ => WalkEvent.Value,
        };
        if (Event != WalkEvent.Value)
        {
            path.Add(new Frame { Owner = value!, Atom = atom });
        }
    }

    private struct Frame
    {
        public object Owner;
        public AtomType? Atom;
        public int Next;
    }
}

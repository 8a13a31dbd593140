using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: takes a function with <c>{traverse}</c> through the children of one node, and builds the
/// node again from its results.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Walk
{
    private readonly TermNode parent;
    private readonly OperatorInfo op;
    private readonly PhylumInfo wanted;

    /// <summary>The new values of the fields that have one.</summary>
    private object?[]? changed;

    private int nextField;
    private int nextElement;

    private Walk(TermNode parent, PhylumInfo wanted) =>
        (this.parent, op, this.wanted, Current) = (parent, parent.GetOperator(), wanted, parent);

    /// <summary>The child at hand.</summary>
    public TermNode Current { get; private set; }

    /// <summary>The node with its new children; itself if none has changed.</summary>
    public readonly TermNode Result => changed is null ? parent : op.Change(parent, changed);

    /// <summary>Starts a walk through those children that can be, or have in them, a term of a phylum.</summary>
    public static Walk To<T>(TermNode parent)
        where T : IPhylum => new(parent, T.Phylum);

    /// <summary>Goes on to the next such child, if there is one.</summary>
    public bool MoveNext()
    {
        for (; nextField < op.TermFields.Length; (nextField, nextElement) = (nextField + 1, 0))
        {
            TermField field = op.TermFields[nextField];
            if ((field.Phylum == wanted || field.Phylum!.Reached.Contains(wanted)) && ChildIn(field) is { } child)
            {
                (Current, nextElement) = (child, nextElement + 1);
                return true;
            }
        }

        return false;
    }

    /// <summary>Puts a term in the place of the child at hand.</summary>
    public void Replace(TermNode child)
    {
        if (ReferenceEquals(child, Current))
        {
            return;
        }

        TermField field = op.TermFields[nextField];
        changed ??= new object?[op.Arity];
        if (field.IsArray)
        {
            var elements = (TermNode[])(changed[field.Index] ??= ((Array)parent.FieldAt(field.Index)!).Clone());
            elements[nextElement - 1] = child;
        }
        else
        {
            changed[field.Index] = child;
        }
    }

    private readonly TermNode? ChildIn(TermField field) =>
        !field.IsArray ? (nextElement == 0 ? Unsafe.As<TermNode?>(parent.FieldAt(field.Index)) : null)
        : Unsafe.As<TermNode[]>(parent.FieldAt(field.Index))! is var all && nextElement < all.Length ? all[nextElement]
        : null;
}

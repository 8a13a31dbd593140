using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>
/// The operations on subterms that carry every generic traversal: enumerate, copy out and replace.
/// Their laws, for any term <c>t</c> and any fitting <c>c</c>:
/// <c>Replace(t, ToArray(t))</c> is <c>t</c> itself; <c>ToArray(Replace(t, c))</c> is <c>c</c>;
/// and replacing twice equals replacing the second time only.
/// </summary>
internal struct Children(TermNode parent, bool isOpen = true)
{
    private readonly TermField[] fields = isOpen ? parent.GetOperator().TermFields : [];
    private TermNode[] elements = [];
    private int nextField;
    private int nextElement;

    public TermNode Parent { get; } = parent;

    public TermNode Current { get; private set; } = parent;

    public static TermNode[] ToArray(TermNode term)
    {
        int count = 0;
        foreach (TermNode _ in new Children(term))
        {
            count++;
        }

        TermNode[] children = count == 0 ? [] : new TermNode[count];
        count = 0;
        foreach (TermNode child in new Children(term))
        {
            children[count++] = child;
        }

        return children;
    }

    /// <summary>The term with other subterms. An unshared one keeps its stored attributes.</summary>
    public static TermNode Replace(TermNode term, ReadOnlySpan<TermNode> children)
    {
        if (AreThoseOf(term, children))
        {
            return term;
        }

        OperatorInfo op = term.GetOperator();
        var few = default(InlineArray4<object?>);
        Span<object?> values = op.Arity <= 4 ? few[..op.Arity] : new object?[op.Arity];
        foreach (TermField field in op.TermFields)
        {
            values[field.Index] = term.FieldAt(field.Index) is { } old ? Take(field, old, ref children) : null;
        }

        return op.Change(term, values);
    }

    public readonly Children GetEnumerator() => this;

    public bool MoveNext()
    {
        while (nextElement == elements.Length)
        {
            if (nextField == fields.Length)
            {
                return false;
            }

            TermField field = fields[nextField++];
            object? value = Parent.FieldAt(field.Index);
            if (field.IsArray)
            {
                elements = Unsafe.As<TermNode[]>(value)!;
                nextElement = 0;
            }
            else if (value is not null)
            {
                Current = Unsafe.As<TermNode>(value);
                return true;
            }
        }

        Current = elements[nextElement++];
        return true;
    }

    private static bool AreThoseOf(TermNode term, ReadOnlySpan<TermNode> children)
    {
        int index = 0;
        foreach (TermNode child in new Children(term))
        {
            if (!ReferenceEquals(child, children[index++]))
            {
                return false;
            }
        }

        return true;
    }

    private static object Take(TermField field, object old, ref ReadOnlySpan<TermNode> children)
    {
        ReadOnlySpan<TermNode> taken = children[..(field.IsArray ? ((Array)old).Length : 1)];
        children = children[taken.Length..];
        if (!field.IsArray)
        {
            return taken[0];
        }

        var array = (TermNode[])field.Type.NewArray(taken.Length);
        for (int i = 0; i < array.Length; i++)
        {
            array[i] = taken[i];
        }

        return array;
    }
}

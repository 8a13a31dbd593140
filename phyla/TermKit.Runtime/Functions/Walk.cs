using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: takes a function with <c>{traverse}</c> through the children of one node, and builds the
/// node again from its results.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Walk
{
    private readonly PhylumInfo wanted;
    private Children children;
    private TermNode[]? changed;
    private int position;

    private Walk(TermNode parent, PhylumInfo wanted) => (children, this.wanted, position) = (new(parent), wanted, -1);

    /// <summary>The child at hand.</summary>
    public readonly TermNode Current => children.Current;

    /// <summary>The node with its new children; itself if none has changed.</summary>
    public readonly TermNode Result => changed is null ? children.Parent : Children.Replace(children.Parent, changed);

    /// <summary>Starts a walk through those children that can be, or have in them, a term of a phylum.</summary>
    public static Walk To<T>(TermNode parent)
        where T : IPhylum => new(parent, T.Phylum);

    /// <summary>Goes on to the next such child, if there is one.</summary>
    public bool MoveNext()
    {
        while (children.MoveNext())
        {
            position++;
            if (Current.PhylumInfo is var phylum && (phylum == wanted || phylum.Reached.Contains(wanted)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Puts a term in the place of the child at hand.</summary>
    public void Replace(TermNode child)
    {
        if (!ReferenceEquals(child, Current))
        {
            (changed ??= Children.ToArray(children.Parent))[position] = child;
        }
    }
}

using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: stands for a node of someone else's tree, and holds its label. As a term, it lets
/// one labeller serve both kinds of tree. It is also what <c>@SetAnnotation</c> is given to keep.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ForeignNode : TermNode
{
    private static readonly PhylumInfo Foreign = new Schema().Phylum<ForeignNode>("node", true, false, () => []);

    private long label;

    internal ForeignNode(object? source, object owner, int op, string name, ForeignNode[] children)
        : base(0, new Hasher(RuntimeHelpers.GetHashCode(children)).Add(RuntimeHelpers.GetHashCode(source)).ToStamp())
    {
        (Source, Owner, Operator, Name) = (source, owner, op, name);
        Children = new TermArray<ForeignNode>(children);
    }

    /// <summary>The user's node.</summary>
    public object? Source { get; }

    /// <summary>Its children.</summary>
    public TermArray<ForeignNode> Children { get; }

    /// <summary>The adapter that made this, since another selector's annotation is of no use.</summary>
    internal object Owner { get; }

    /// <summary>The opcode's number, shifted left 16 bits, plus the arity.</summary>
    internal int Operator { get; }

    internal string Name { get; }

    /// <inheritdoc/>
    protected override PhylumInfo __Phylum => Foreign;

    /// <summary>Labels a node.</summary>
    public static long Label(Selection selection, TermNode term)
    {
        var node = (ForeignNode)term;
        long label = Volatile.Read(ref node.label);
        return label > 0 || selection.TryRecall(node, out label)
            ? label
            : selection.Keep(node, node.Solve(selection), ref node.label);
    }

    /// <summary>The opcodes of the tree below, cut short.</summary>
    public override string ToString() => DebuggerText;

    internal static object? Unwrap(TermNode term) => term is ForeignNode node ? node.Source : term;

    /// <inheritdoc/>
    protected override object? __Field(int index) => Children[index];

    private long Solve(Selection selection)
    {
        int count = selection.Grammar.RulesFor(Operator).Tabled is [] ? 0 : Children.Count;
        return count <= 2
            ? selection.Next(
                Operator,
                this,
                count > 0 ? Label(selection, Children[0]) : 0,
                count > 1 ? Label(selection, Children[1]) : 0
            )
            : selection.Next(Operator, this, LabelChildren(selection));
    }

    private long[] LabelChildren(Selection selection) =>
        Array.ConvertAll(Children.Items, child => Label(selection, child));
}

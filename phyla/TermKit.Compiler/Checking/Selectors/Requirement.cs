using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>
/// A selector pattern as the completeness check sees it, with arrays and lists as cons cells.
/// It asks for a goal, for a head with parts, for a sequence whose elements all meet <see cref="Each"/>, or for
/// nothing.
/// </summary>
internal sealed class Requirement(Slot slot)
{
    public Slot Slot => slot;

    public Nonterminal? Goal { get; private init; }

    public Head? Head { get; private init; }

    public Requirement[] Parts { get; private init; } = [];

    public Requirement? Each { get; private init; }

    /// <summary>Parts with the same identity must be equal.</summary>
    public Tree? Identity { get; private set; }

    public static (Head Nil, Head Cons) CellsOf(Slot sequence) =>
        sequence.IsArray
            ? (Head.Empty, Head.More)
            : (new Head.Op(sequence.Phylum!.Nil), new Head.Op(sequence.Phylum.Cons));

    public static Requirement From(Tree tree)
    {
        Slot slot = tree.Slot!.IsArray ? tree.Slot : tree.Slot.Single;
        Requirement requirement = tree.Kind switch
        {
            TreeKind.Items => FromItems(tree.Parts, slot),
            TreeKind.Node => new(slot) { Head = new Head.Op(tree.Operator!), Parts = [.. tree.Parts.Select(From)] },
            _ => new(slot) { Goal = tree.Goal, Head = tree.Literal },
        };
        requirement.Identity = tree.Repeats ?? (tree.Binding is null ? null : tree);
        return requirement;
    }

    /// <summary>This and all that it is made of.</summary>
    public IEnumerable<Requirement> All() =>
        Parts.Concat(Each is null ? [] : [Each]).SelectMany(part => part.All()).Prepend(this);

    private static Requirement FromItems(IReadOnlyList<Tree> items, Slot slot)
    {
        (Head nil, Head cons) = CellsOf(slot);
        Requirement tail = new(slot) { Head = nil };
        foreach (Tree item in items.Reverse())
        {
            Requirement element = From(item.Kind == TreeKind.Rest ? item.Parts[0] : item);
            tail = item.Kind == TreeKind.Rest ? new(slot) { Each = element } : tail;
            tail = item is { Kind: TreeKind.Rest, AtLeast: 0 }
                ? tail
                : new(slot) { Head = cons, Parts = [element, tail] };
        }

        return tail;
    }
}

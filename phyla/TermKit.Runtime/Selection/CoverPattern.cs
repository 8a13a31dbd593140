using System.Collections;
using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: the shape of a selector rule's pattern. Literals, repeated names and guards are no part
/// of it; the rule's compiled cost tests those. An operator is its phylum's number, shifted left 16 bits, plus its tag.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class CoverPattern
{
    private CoverPattern(PatternKind kind, int number, CoverPattern[] parts) =>
        (Kind, Number, Parts) = (kind, number, parts);

    internal enum PatternKind
    {
        Any,
        Goal,
        Node,
        Variadic,
        Items,
        Rest,
    }

    /// <summary>Anything, unreduced.</summary>
    public static CoverPattern Any { get; } = new(PatternKind.Any, 0, []);

    internal PatternKind Kind { get; }

    /// <summary>The goal, the operator, or the least length of a rest.</summary>
    internal int Number { get; }

    internal CoverPattern[] Parts { get; }

    internal PhylumInfo? Phylum { get; private set; }

    /// <summary>The position, in preorder, of an earlier part with the same name.</summary>
    internal int? Repeated { get; private init; }

    /// <summary>A subterm reduced to a goal. As a whole pattern, a chain rule.</summary>
    public static CoverPattern Goal(int goal) => new(PatternKind.Goal, goal, []);

    /// <summary>An operator, with a pattern for each field.</summary>
    public static CoverPattern Node(int op, params CoverPattern[] fields) => new(PatternKind.Node, op, fields);

    /// <summary>An operator of a foreign tree at any arity, with <see cref="Items"/> for its children.</summary>
    public static CoverPattern Variadic(int op, CoverPattern items) => new(PatternKind.Variadic, op, [items]);

    /// <summary>The elements of an array or list. The last pattern may be a <see cref="Rest"/>.</summary>
    public static CoverPattern Items(params CoverPattern[] elements) => new(PatternKind.Items, 0, elements);

    /// <summary>All the remaining elements.</summary>
    public static CoverPattern Rest(CoverPattern each, int atLeast) => new(PatternKind.Rest, atLeast, [each]);

    /// <summary>This pattern, where it has the name of the part at a position in preorder.</summary>
    public CoverPattern Repeating(int position) => new(Kind, Number, Parts) { Repeated = position };

    /// <summary>Gives each operator in this pattern its phylum, from those of its specification by number.</summary>
    internal void Resolve(PhylumInfo[] phyla)
    {
        if (Kind == PatternKind.Node)
        {
            Phylum = phyla[Number >> 16];
        }

        Array.ForEach(Parts, part => part.Resolve(phyla));
    }

    internal IEnumerable<int> Goals() => Kind == PatternKind.Goal ? [Number] : Parts.SelectMany(part => part.Goals());

    /// <summary>Whether a node has the operator of this pattern.</summary>
    internal bool Admits(TermNode term) =>
        term is ForeignNode foreign
            ? Admits(foreign.Operator)
            : term.OperatorIndex == (ushort)Number && term.PhylumInfo == Phylum;

    /// <summary>Whether the root of this pattern can match an operator.</summary>
    internal bool Admits(int op) =>
        Kind switch
        {
            PatternKind.Node => op == Number,
            PatternKind.Variadic => op >> 16 == Number >> 16,
            _ => Kind == PatternKind.Any,
        };

    /// <summary>Matches the shape, and adds the subterms to be reduced, left to right.</summary>
    /// <remarks>With <c>keepsTails</c>, the rest of a list is one leaf, with the complement of its goal.</remarks>
    internal bool Match(object? value, List<(TermNode Term, int Goal)> leaves, bool keepsTails = false)
    {
        switch (Kind)
        {
            case PatternKind.Goal when value is TermNode term:
                leaves.Add((term, Number));
                return true;
            case PatternKind.Node when value is TermNode term && Admits(term):
                return MatchFields(term, leaves, keepsTails);
            case PatternKind.Variadic when value is ForeignNode node && Admits(node.Operator):
                return Parts[0].Match(node.Children.Items, leaves);
            case PatternKind.Items when value is IEnumerable elements:
                return MatchItems(elements, leaves, keepsTails);
            default:
                return Kind == PatternKind.Any;
        }
    }

    private bool MatchFields(TermNode term, List<(TermNode, int)> leaves, bool keepsTails)
    {
        for (int i = 0; i < Parts.Length; i++)
        {
            if (Parts[i].Kind != PatternKind.Any && !Parts[i].Match(term.FieldAt(i), leaves, keepsTails))
            {
                return false;
            }
        }

        return true;
    }

    private bool MatchItems(IEnumerable elements, List<(TermNode, int)> leaves, bool keepsTails)
    {
        CoverPattern? rest = Parts is [.., { Kind: PatternKind.Rest } last] ? last : null;
        int fixedCount = Parts.Length - (rest is null ? 0 : 1);
        int count = 0;
        var cell = elements as TermNode;
        foreach (object? element in elements)
        {
            if (keepsTails && cell is not null && count >= fixedCount + rest?.Number)
            {
                leaves.AddRange(rest!.Parts[0].Kind == PatternKind.Goal ? [(cell, ~rest.Parts[0].Number)] : []);
                return true;
            }

            cell = (TermNode?)cell?.FieldAt(1);
            CoverPattern? pattern = count < fixedCount ? Parts[count] : rest?.Parts[0];
            if (pattern?.Match(element, leaves, keepsTails) != true)
            {
                return false;
            }

            count++;
        }

        return count >= fixedCount + (rest?.Number ?? 0);
    }
}

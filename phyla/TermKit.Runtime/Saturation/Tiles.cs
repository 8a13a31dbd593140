using TermKit.CompilerServices;
using static TermKit.CompilerServices.CoverPattern;

namespace TermKit.Saturation;

/// <summary>A selector's rule as it is matched across classes, or a part of one that has a goal of its own.</summary>
/// <param name="Goal">What it reduces to.</param>
/// <param name="Shape">Its pattern.</param>
/// <param name="Rule">Null for a part, which costs nothing.</param>
internal sealed record Tile(int Goal, Shape Shape, CoverRule? Rule);

/// <summary>A part of a tile's pattern. Lists are spelt out as cells, so only arrays have items and a rest.</summary>
internal sealed class Shape(PatternKind kind, int number = 0, params Shape[] parts)
{
    public PatternKind Kind => kind;

    /// <summary>The goal, the kind of node, or the least length of a rest.</summary>
    public int Number => number;

    public Shape[] Parts => parts;

    /// <summary>The earlier part with the same name, which must be in the same class.</summary>
    public Shape? Repeats { get; set; }

    /// <summary>For a part that matches anything: the one with the same name whose term it takes.</summary>
    public Shape? Twin { get; set; }

    /// <summary>The shape of an array's element at a position.</summary>
    public Shape ItemAt(int index) =>
        parts[Math.Min(index, parts.Length - 1)] is var item && item.Kind == PatternKind.Rest ? item.Parts[0] : item;

    public bool FitsLength(int length) =>
        parts is [.., { Kind: PatternKind.Rest } rest]
            ? length >= parts.Length - 1 + rest.Number
            : length == parts.Length;
}

/// <summary>
/// Turns the rules of a grammar into tiles. Where no C# has to see a match as a whole, each nested operator becomes a
/// tile of its own, so that the matches of the parts add up rather than multiply.
/// </summary>
internal sealed class Tiles(Grammar grammar, TermGraph terms)
{
    private readonly List<Tile> tiles = [];

    /// <summary>The shapes of the current rule, in the preorder of its pattern.</summary>
    private readonly List<Shape?> preorder = [];
    private readonly List<(Shape Shape, int First)> repeats = [];
    private int goalCount = grammar.Goals.Length;

    public List<Tile> All()
    {
        foreach (CoverRule rule in grammar.Rules.Where(rule => !rule.IsChain))
        {
            preorder.Clear();
            repeats.Clear();
            Shape shape = Convert(rule.Pattern, null, isCut: rule.Pricing < Pricing.Computed);
            tiles.Add(new Tile(rule.Goal, shape, rule));
            foreach ((Shape again, int first) in repeats)
            {
                again.Repeats = preorder[first]!;
                again.Repeats.Twin ??=
                    again.Repeats.Kind == PatternKind.Any && again.Kind != PatternKind.Any ? again : null;
            }

            repeats.ForEach(each =>
                each.Shape.Twin =
                    each.Shape.Kind == PatternKind.Any ? each.Shape.Repeats!.Twin ?? each.Shape.Repeats : null
            );
        }

        return tiles;
    }

    private Shape Convert(CoverPattern pattern, TermField? field, bool isCut)
    {
        int position = preorder.Count;
        preorder.Add(null);
        OperatorInfo? op = pattern.Phylum?.OperatorAt((ushort)pattern.Number);
        Shape[] parts =
        [
            .. pattern.Parts.Select((part, i) => Convert(part, op?.FieldAt(i) ?? ElementOf(field), isCut)),
        ];
        Shape shape =
            op is not null ? Node(op, isCut && field is not null, parts)
            : pattern.Kind == PatternKind.Items && !field!.IsArray ? List(field.Phylum!, isCut, parts)
            : new Shape(pattern.Kind, pattern.Number, parts);
        repeats.AddRange(pattern.Repeated is int first ? [(shape, first)] : []);
        return preorder[position] = shape;
    }

    private static TermField? ElementOf(TermField? field) =>
        field is { IsArray: false, Phylum.IsList: true } ? field.Phylum.ElementField : field;

    private Shape Node(OperatorInfo op, bool isCut, params Shape[] parts)
    {
        var node = new Shape(PatternKind.Node, terms.KindOf(op), parts);
        if (isCut)
        {
            tiles.Add(new Tile(goalCount, node, null));
        }

        return isCut ? new Shape(PatternKind.Goal, goalCount++) : node;
    }

    private Shape List(PhylumInfo list, bool isCut, Shape[] items)
    {
        (OperatorInfo nil, OperatorInfo cons) = (list.OperatorAt(0), list.OperatorAt(1));
        Shape tail = Node(nil, isCut: false);
        if (items is [.. var first, { Kind: PatternKind.Rest, Parts: [var each] } rest])
        {
            var more = new Shape(PatternKind.Goal, goalCount++);
            tiles.AddRange(
                new Tile(more.Number, tail, null),
                new Tile(more.Number, Node(cons, false, each, more), null)
            );
            (tail, items) = (more, [.. first, .. Enumerable.Repeat(each, rest.Number)]);
        }

        return Enumerable.Reverse(items).Aggregate(tail, (after, item) => Node(cons, isCut, item, after));
    }
}

using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Model;

/// <summary>
/// What a pattern demands at one position. Arrays count as cons lists here, and null as one more constructor,
/// so that matching, ordering and overlap have one case to deal with.
/// </summary>
internal abstract record Head
{
    public static readonly Head Null = new Mark("null");

    /// <summary>An array, or the rest of one, that has no elements.</summary>
    public static readonly Head Empty = new Mark("[]");

    /// <summary>An array, or the rest of one, that has a first element and a rest.</summary>
    public static readonly Head More = new Mark("[_, ..]");

    /// <summary>The types of the parts of a value that has this head.</summary>
    public IEnumerable<Slot> PartsOf(Slot whole) =>
        this switch
        {
            Op op => op.Operator.Fields.Select(field => field.Slot),
            _ when this == More => [whole.Single, whole],
            _ => [],
        };

    public sealed record Op(Operator Operator) : Head;

    /// <summary>
    /// A value in term text, so that equal values have equal text; or the dotted name of a C# constant.
    /// </summary>
    public sealed record Literal(string Text) : Head
    {
        /// <summary>Where a C# constant stands, so that C# can blame it there. It is no part of the value.</summary>
        public Span? Place { get; init; }

        /// <summary>The <c>%type</c> whose name it starts with, if it stands where the spec knows no type.</summary>
        public Atom? Owner { get; init; }

        public bool Equals(Literal? other) => Text == other?.Text;

        public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);
    }

    private sealed record Mark(string Text) : Head;
}

/// <summary>What a selector makes of a pattern.</summary>
internal enum PatternKind
{
    Any,

    /// <summary>A subterm that is reduced to a goal.</summary>
    Reduce,

    Literal,
    Node,

    /// <summary>An array or a list, element by element; the last may be a <see cref="Rest"/>.</summary>
    Items,

    /// <summary>The remaining elements, which all match its one part.</summary>
    Rest,
}

/// <summary>A checked pattern of either language: a head with a pattern for each part, or a wildcard.</summary>
internal sealed record Pattern(Slot Slot, Head? Head, IReadOnlyList<Pattern> Parts, IReadOnlyList<Name> Names)
{
    public Operator? Operator => (Head as Head.Op)?.Operator;

    /// <summary>
    /// The items of a list or an array in a selector, or with a segment before its end. Such a pattern has no head:
    /// for the order and the checks of rules it is a wildcard with a guard.
    /// </summary>
    public IReadOnlyList<(Pattern Pattern, bool IsSegment)>? Sequence { get; init; }

    /// <summary>In a selector: what the subterm is reduced to.</summary>
    public Nonterminal? Goal { get; init; }

    /// <summary>In a selector, for the rest of a list: how many elements it has at least.</summary>
    public int? AtLeast { get; init; }

    /// <summary>In a selector: the earlier part with the same name, which alone is reduced.</summary>
    public Pattern? Repeats { get; init; }

    /// <summary>In a selector: the name that this is the first to have.</summary>
    public Name? Binding => Repeats is null && Names is [var name] ? name : null;

    public PatternKind Kind =>
        Goal is not null ? PatternKind.Reduce
        : AtLeast is not null ? PatternKind.Rest
        : Sequence is not null ? PatternKind.Items
        : Head is null ? PatternKind.Any
        : Operator is null ? PatternKind.Literal
        : PatternKind.Node;

    /// <summary>Its parts, or its items.</summary>
    public IReadOnlyList<Pattern> Inner => Sequence?.Select(item => item.Pattern).ToList() ?? Parts;

    public static Pattern Any(Slot slot) => new(slot, null, [], []);

    public static Pattern Of(Operator op, IReadOnlyList<Pattern> fields) =>
        new(new Slot(op.Phylum), new Head.Op(op), fields, []);

    /// <summary>An operator with any fields.</summary>
    public static Pattern Of(Operator op) => Of(op, [.. op.Fields.Select(field => Any(field.Slot))]);

    /// <summary>The empty list or array.</summary>
    public static Pattern Nil(Slot slot) =>
        new(slot.Required, slot.IsArray ? Head.Empty : new Head.Op(slot.Phylum!.Nil), [], []);

    /// <summary>The list or array that has an element before this one.</summary>
    public Pattern Prepend(Pattern first) =>
        new(Slot.Required, Slot.IsArray ? Head.More : new Head.Op(Slot.Phylum!.Cons), [first, this], []);

    /// <summary>This and all that is in it, in preorder.</summary>
    public List<Pattern> All() => [.. Traversal.Tree(this, each => each.Inner.Reverse())];

    /// <summary>Two parts of one pattern are two, however alike.</summary>
    public bool Equals(Pattern? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);

    /// <summary>Whether this demands no head that another does not. It does not look at names or segments.</summary>
    public bool Covers(Pattern other) =>
        Head is null || (Head == other.Head && Parts.Zip(other.Parts).All(pair => pair.First.Covers(pair.Second)));

    /// <summary>A quick test that no value matches both. It does not look at repeated variables.</summary>
    public bool Excludes(Pattern other)
    {
        if (Head is null || other.Head is null)
        {
            return false;
        }

        bool excludes = Head != other.Head;
        for (int i = 0; !excludes && i < Parts.Count; i++)
        {
            excludes = Parts[i].Excludes(other.Parts[i]);
        }

        return excludes;
    }
}

/// <summary>A pattern variable, or <c>$0</c>, <c>$1</c> and so on.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Slot">Its type.</param>
/// <param name="Operator">The operator that its term is known to have, if any.</param>
internal sealed record Variable(string Name, Slot Slot, Operator? Operator = null)
{
    /// <summary>
    /// Whether its term is made for it, as a segment from within a list is, and so may not be normal.
    /// </summary>
    public bool IsMade { get; init; }

    /// <summary>In a selector: what it, or each of its elements, is reduced to.</summary>
    public Nonterminal? Goal { get; init; }
}

using TermKit.Compiler.Reading;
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
    public sealed record Literal(string Text) : Head;

    private sealed record Mark(string Text) : Head;
}

/// <summary>A checked pattern: a head with a pattern for each part, or a wildcard. Either may have names.</summary>
internal sealed record Pattern(Slot Slot, Head? Head, IReadOnlyList<Pattern> Parts, IReadOnlyList<Name> Names)
{
    public Operator? Operator => (Head as Head.Op)?.Operator;

    public static Pattern Any(Slot slot) => new(slot, null, [], []);

    public static Pattern Of(Operator op, IReadOnlyList<Pattern> fields) =>
        new(new Slot(op.Phylum), new Head.Op(op), fields, []);

    /// <summary>An operator with any fields.</summary>
    public static Pattern Of(Operator op) => Of(op, [.. op.Fields.Select(field => Any(field.Slot))]);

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
internal sealed record Variable(string Name, Slot Slot, Operator? Operator = null);

/// <summary>One pattern of a rule with one of its right-hand sides: the unit that is ordered and matched.</summary>
internal sealed class Case(
    RuleSyntax rule,
    Span span,
    Pattern pattern,
    Code? guard,
    IReadOnlyDictionary<string, Variable> variables
)
{
    public RuleSyntax Rule => rule;

    /// <summary>Where the pattern stands.</summary>
    public Span Span => span;

    public Pattern Pattern => pattern;

    public Phylum Phylum => pattern.Slot.Phylum!;

    public Code? Guard => guard;

    public IReadOnlyDictionary<string, Variable> Variables => variables;

    /// <summary>The right-hand side of a rewrite rule.</summary>
    public Term? Result { get; init; }

    /// <summary>The right-hand side of an unparse rule.</summary>
    public IReadOnlyList<Item> Items { get; init; } = [];

    /// <summary>The ways in which the items can run.</summary>
    public List<ItemRun> Runs => field ??= ItemRun.AllOf(Items);

    /// <summary>The operators inside the pattern that the items print too, as in <c>a " + " b " * " c</c>.</summary>
    public IEnumerable<Pattern> InnerOperators =>
        pattern.Parts.Where(part =>
            part.Parts.Count == 2
            && part.Parts.All(operand => Runs.Exists(run => run.Items.Exists(item => item.Prints(operand))))
        );
}

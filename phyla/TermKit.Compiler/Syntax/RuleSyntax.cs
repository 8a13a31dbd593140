using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Syntax;

// The syntax trees of the rules of the term language, and of the patterns of both languages.

/// <summary>A rule. Those of functions have one clause, with no views.</summary>
internal sealed record RuleSyntax(IReadOnlyList<Form> Forms, IReadOnlyList<ClauseSyntax> Clauses, Span Span)
{
    public bool IsOfFunction { get; init; }

    /// <summary>The innermost loop around it, until it is expanded.</summary>
    public Loop? Loop { get; init; }
}

/// <summary>A pattern with its conditions. Once expanded, it has no choices left.</summary>
/// <param name="Pattern">The pattern.</param>
/// <param name="Conditions">What must hold too, in order.</param>
/// <param name="Span">The pattern as it was written, which all its forms have in common.</param>
internal sealed record Form(PatternSyntax Pattern, IReadOnlyList<ConditionSyntax> Conditions, Span Span)
{
    /// <summary>
    /// If it is one form of several, the variables that the rule uses, which must have one type in all.
    /// </summary>
    public IReadOnlyList<Name> Used { get; init; } = [];
}

internal abstract record ConditionSyntax
{
    public sealed record Provided(Code Code) : ConditionSyntax;

    public sealed record Where(PatternSyntax Pattern, TermSyntax Term) : ConditionSyntax;
}

/// <summary><c>%for</c> or <c>@For</c>. An item of a row is a word, a literal or C#.</summary>
internal sealed class Loop(Span span, IReadOnlyList<Name> variables, IReadOnlyList<List<TermSyntax>> rows, Loop? outer)
{
    public Span Span => span;

    public IReadOnlyList<Name> Variables => variables;

    public IReadOnlyList<List<TermSyntax>> Rows => rows;

    /// <summary>The loops from the outermost to this one.</summary>
    public List<Loop> Nest => field ??= [.. outer?.Nest ?? [], this];
}

/// <summary>A right-hand side: a term for a rewrite rule, or items for an unparse rule.</summary>
internal sealed record ClauseSyntax(IReadOnlyList<Name> Views, TermSyntax? Term, IReadOnlyList<ItemSyntax> Items);

internal enum LiteralKind
{
    Number,
    String,
    Character,
    Boolean,
    Null,

    /// <summary>A dotted name such as <c>Color.Red</c>.</summary>
    Constant,
}

internal sealed record LiteralSyntax(LiteralKind Kind, string Value, Span Span);

internal abstract record PatternSyntax(Span Span)
{
    /// <summary>
    /// The name that this is, where an operator or a phylum is due. A qualified one was read as a constant.
    /// </summary>
    public Name? AsName =>
        this is Literal { Value: { Kind: LiteralKind.Constant } value }
            ? new Name(value.Value, value.Span)
            : (this as Word)?.Name;

    /// <summary>This without the name that it gives.</summary>
    public PatternSyntax Unnamed => (this as Named)?.Pattern ?? this;

    /// <summary>This and all that is in it, in written order.</summary>
    public IEnumerable<PatternSyntax> All()
    {
        List<PatternSyntax> all = [];
        Add(this);
        return all;

        PatternSyntax Add(PatternSyntax pattern)
        {
            all.Add(pattern);
            return pattern.WithParts(Add);
        }
    }

    /// <summary>This with other patterns for those that are directly in it.</summary>
    public PatternSyntax WithParts(Func<PatternSyntax, PatternSyntax> change) =>
        this switch
        {
            Named named => named with { Pattern = change(named.Pattern) },
            Repeated repeated => repeated with { Each = change(repeated.Each) },
            Application op => op with { Fields = [.. op.Fields.Select(p => p with { Pattern = change(p.Pattern) })] },
            List list => new List([.. list.Elements.Select(p => p with { Pattern = change(p.Pattern) })], Span),
            Choice choice => choice with { Options = [.. choice.Options.Select(change)] },
            Both both => new Both(change(both.First), change(both.Second)),
            _ => this,
        };

    public sealed record Wildcard(Span Span) : PatternSyntax(Span);

    /// <summary>
    /// A variable; at the outermost level, an operator or a phylum. In a selector it is never a variable.
    /// </summary>
    public sealed record Word(Name Name) : PatternSyntax(Name.Span);

    /// <summary><c>x=p</c>, which a selector spells <c>p x</c>.</summary>
    public sealed record Named(Name Name, PatternSyntax Pattern, Span Span) : PatternSyntax(Span);

    public sealed record Application(Name Operator, IReadOnlyList<PatternPart> Fields, Span Span) : PatternSyntax(Span);

    public sealed record Literal(LiteralSyntax Value) : PatternSyntax(Value.Span);

    public sealed record List(IReadOnlyList<PatternPart> Elements, Span Span) : PatternSyntax(Span);

    /// <summary>In a selector, <c>p*</c> or <c>p+</c>. A star straight after a type may mean an array of it.</summary>
    public sealed record Repeated(PatternSyntax Each, int AtLeast, bool IsStarOnWord, Span Span) : PatternSyntax(Span);

    /// <summary><c>p | q</c>, until it is expanded.</summary>
    public sealed record Choice(IReadOnlyList<PatternSyntax> Options, Span Span) : PatternSyntax(Span);

    /// <summary>What matches two patterns: a part of a named pattern, and the argument for it.</summary>
    public sealed record Both(PatternSyntax First, PatternSyntax Second) : PatternSyntax(Second.Span);
}

/// <summary>A field or an element in a pattern.</summary>
internal sealed record PatternPart(PatternSyntax Pattern)
{
    /// <summary>The name of its field, until it is expanded.</summary>
    public Name? Label { get; init; }

    /// <summary>Whether <c>..</c> stands before it.</summary>
    public bool IsSegment { get; init; }

    /// <summary>Whether <c>~</c> follows it, until it is expanded.</summary>
    public bool Commutes { get; init; }

    /// <summary>Once expanded, the position of the field that it has changed places with.</summary>
    public int? SwappedWith { get; init; }
}

internal abstract record TermSyntax(Span Span)
{
    public sealed record Word(Name Name) : TermSyntax(Name.Span);

    /// <summary>An operator, or a call of a static method.</summary>
    public sealed record Application(Name Name, IReadOnlyList<TermSyntax> Arguments, Span Span) : TermSyntax(Span);

    /// <summary><c>x->name</c> or <c>x.name</c>, with arguments if it is a call.</summary>
    public sealed record Member(
        TermSyntax Target,
        Name Name,
        bool IsArrow,
        IReadOnlyList<TermSyntax>? Arguments,
        Span Span
    ) : TermSyntax(Span);

    public sealed record Literal(LiteralSyntax Value) : TermSyntax(Value.Span);

    public sealed record List(IReadOnlyList<(TermSyntax Term, bool IsSpread)> Elements, Span Span) : TermSyntax(Span);

    public sealed record Host(Code Code) : TermSyntax(Code.Span);

    /// <summary>An argument with the name of its field or parameter.</summary>
    public sealed record Labelled(Name Label, TermSyntax Value) : TermSyntax(Value.Span);
}

/// <summary>What an unparse item prints: a name, perhaps with arrows after it, under a view.</summary>
internal sealed record OperandSyntax(Name Name, Code Path, Name? View)
{
    /// <summary>The call, where <c>%join</c> is given one.</summary>
    public TermSyntax.Application? Call { get; init; }

    public bool HasArrows => Path.Tokens.Count > 1;
}

internal enum Wrapper
{
    Block,
    Group,
    Nest,
    Align,
    IfBreak,
    IfFlat,
}

internal abstract record ItemSyntax
{
    public sealed record Text(string Value) : ItemSyntax;

    public sealed record Operand(OperandSyntax Value) : ItemSyntax;

    public sealed record Statements(Code Code) : ItemSyntax;

    public sealed record Expression(Code Code) : ItemSyntax;

    public sealed record Line(bool IsSoft) : ItemSyntax;

    public sealed record Wrapped(Wrapper Kind, IReadOnlyList<ItemSyntax> Items, LiteralSyntax? Blanks = null)
        : ItemSyntax;

    /// <summary>
    /// <c>f(...)</c>. Unless <c>f</c> is a function, it is an operand before one of Kimwitu++'s casts.
    /// </summary>
    public sealed record Call(TermSyntax.Application Application, Name? View) : ItemSyntax;

    public sealed record Join(OperandSyntax List, IReadOnlyList<ItemSyntax> Between) : ItemSyntax;

    public sealed record InLanguage(IReadOnlyList<Name> Languages, ItemSyntax Item) : ItemSyntax;

    public sealed record ViewVariable(Name View, Name Name, Code? Arguments, Code? Value) : ItemSyntax;
}

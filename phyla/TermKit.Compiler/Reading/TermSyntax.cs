using TermKit.Compiler.Sources;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Reading;

// The syntax trees of the term language. YAML files and project items are read into the same.

/// <summary>All that one input declares, in written order.</summary>
internal sealed class TermFile(SourceText source, string defaultNamespace)
{
    public SourceText Source => source;

    public Name? OwnNamespace { get; set; }

    public string Namespace => OwnNamespace?.Text ?? defaultNamespace;

    public List<Code> Usings { get; } = [];

    public List<Code> Members { get; } = [];

    public List<TypeAliasSyntax> Types { get; } = [];

    public List<Name> StorageClasses { get; } = [];

    public List<PhylumSyntax> Phyla { get; } = [];

    public List<AttributeSyntax> Attributes { get; } = [];

    public List<ViewSyntax> Views { get; } = [];

    public List<Name> Languages { get; } = [];

    public List<PrecedenceSyntax> Precedences { get; } = [];

    public List<RuleSyntax> Rules { get; } = [];

    public bool IsLeftmost { get; set; }

    /// <summary>Whether C++ was skipped, which may have declared names that rules use.</summary>
    public bool HasCpp { get; set; }
}

internal sealed record TypeAliasSyntax(Name Name, Code Type);

internal sealed record TypeSyntax(Name Name, Multiplicity Multiplicity);

internal sealed record FieldSyntax(Name? Name, TypeSyntax Type);

internal sealed record OperatorSyntax(Name Name, string? Doc, IReadOnlyList<FieldSyntax> Fields);

internal sealed record StorageSyntax(Name Class, bool IsNegated);

internal sealed record PhylumSyntax(Name Name, IReadOnlyList<OperatorSyntax> Operators, TypeSyntax? ListOf)
{
    public string? Doc { get; init; }

    public StorageSyntax? Storage { get; init; }

    /// <summary>Statements that run for each new node, after the attributes have their initial values.</summary>
    public Code? Initializer { get; init; }
}

/// <summary>
/// An attribute of a phylum or an operator; <c>Value</c> is its initial value, or how it is computed.
/// </summary>
internal sealed record AttributeSyntax(Name Owner, Name Name, Code Type, Code? Value, bool IsComputed, string? Doc);

internal sealed record ViewSyntax(Name Name, bool IsRewrite, bool HasState, bool IsMarked);

internal enum Associativity
{
    Left,
    Right,
    Nonassoc,
    Prefix,
    Postfix,
}

internal sealed record PrecedenceSyntax(Name View, IReadOnlyList<(Associativity Kind, List<Name> Operators)> Levels);

internal sealed record RuleSyntax(
    IReadOnlyList<(PatternSyntax Pattern, Code? Guard)> Patterns,
    IReadOnlyList<ClauseSyntax> Clauses,
    Span Span
);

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
    public sealed record Wildcard(Span Span) : PatternSyntax(Span);

    /// <summary>A variable; at the outermost level, an operator or a phylum.</summary>
    public sealed record Word(Name Name) : PatternSyntax(Name.Span);

    public sealed record Named(Name Name, PatternSyntax Pattern, Span Span) : PatternSyntax(Span);

    public sealed record Application(Name Operator, IReadOnlyList<PatternSyntax> Fields, Span Span)
        : PatternSyntax(Span);

    public sealed record Literal(LiteralSyntax Value) : PatternSyntax(Value.Span);

    public sealed record List(IReadOnlyList<PatternSyntax> Elements, PatternSyntax? Rest, Span Span)
        : PatternSyntax(Span);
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
}

/// <summary>What an unparse item prints: a name, perhaps with arrows after it, under a view.</summary>
internal sealed record OperandSyntax(Name Name, Code Path, Name? View)
{
    public bool HasArrows => Path.Tokens.Count > 1;
}

internal enum Wrapper
{
    Block,
    Group,
    Nest,
}

internal abstract record ItemSyntax
{
    public sealed record Text(string Value) : ItemSyntax;

    public sealed record Operand(OperandSyntax Value) : ItemSyntax;

    public sealed record Statements(Code Code) : ItemSyntax;

    public sealed record Expression(Code Code) : ItemSyntax;

    public sealed record Line(bool IsSoft) : ItemSyntax;

    public sealed record Wrapped(Wrapper Kind, IReadOnlyList<ItemSyntax> Items) : ItemSyntax;

    public sealed record Join(OperandSyntax List, IReadOnlyList<ItemSyntax> Between) : ItemSyntax;

    public sealed record InLanguage(IReadOnlyList<Name> Languages, ItemSyntax Item) : ItemSyntax;

    public sealed record ViewVariable(Name View, Name Name, Code? Arguments, Code? Value) : ItemSyntax;
}

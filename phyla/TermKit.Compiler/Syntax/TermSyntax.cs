using TermKit.Compiler.Sources;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Syntax;

// The syntax trees of the term language. YAML files and project items are read into the same.

/// <summary>All that one input declares, in written order.</summary>
internal sealed class TermFile(SourceText source, string defaultNamespace)
{
    public SourceText Source => source;

    public Name? OwnNamespace { get; set; }

    public string Namespace => OwnNamespace?.Text ?? defaultNamespace;

    public List<Name> Imports { get; } = [];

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

    public List<NamedPatternSyntax> Patterns { get; } = [];

    public List<FunctionSyntax> Functions { get; } = [];

    /// <summary>The attributes in <c>%keep</c>.</summary>
    public List<Name> Kept { get; } = [];

    /// <summary>The operators in <c>%constant</c>.</summary>
    public List<Name> Constants { get; } = [];

    /// <summary>Whether overlaps are reported without proof that they matter.</summary>
    public bool WantsOverlaps { get; set; }

    public bool IsLeftmost { get; set; }

    public bool IsOrdered { get; set; }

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

/// <summary>What can stand in braces after a view or a function.</summary>
[Flags]
internal enum Marks
{
    None = 0,
    Volatile = 1,
    Once = 2,
    Outermost = 4,
    TopDown = 8,
    BottomUp = 16,
    Smart = 32,
    Complete = 64,
    Traverse = 128,
    Saturate = 256,
    Ordered = 512,
    Strategies = Once | Outermost | TopDown | BottomUp | Saturate,
}

internal sealed record ViewSyntax(Name Name, bool IsRewrite, bool HasState = false, Marks Marks = Marks.None)
{
    public IReadOnlyList<Name> Included { get; init; } = [];
}

internal sealed record FunctionSyntax(OperatorSyntax Heading, TypeSyntax Result, Marks Marks);

internal sealed record NamedPatternSyntax(Name Name, IReadOnlyList<Name> Parameters, Form Body)
{
    /// <summary>From its name to its end.</summary>
    public Span Span { get; init; }
}

internal enum Associativity
{
    Left,
    Right,
    Nonassoc,
    Prefix,
    Postfix,
}

internal sealed record PrecedenceSyntax(Name View, IReadOnlyList<(Associativity Kind, List<Form> Entries)> Levels);

/// <summary>The syntax of all the inputs of one namespace, each kind in written order.</summary>
internal sealed record SpecSyntax(
    string Namespace,
    IReadOnlyList<TermFile> TermFiles,
    IReadOnlyList<SelectorFile> Selectors
)
{
    public IEnumerable<Name> Imports =>
        TermFiles.SelectMany(file => file.Imports).Concat(Selectors.SelectMany(file => file.Imports));

    /// <summary>Whether it declares something of a name that another could import.</summary>
    public bool Declares(string name) =>
        TermFiles.Any(file =>
            file.Phyla.Exists(phylum =>
                phylum.Name.Text == name
                || phylum.Operators.Any(op => op.Name.Text == name)
                || (phylum.ListOf is not null && (name == $"Nil{phylum.Name}" || name == $"Cons{phylum.Name}"))
            )
            || file.Types.Exists(type => type.Name.Text == name)
            || file.Views.Exists(view => view.Name.Text == name)
            || file.Patterns.Exists(pattern => pattern.Name.Text == name)
            || file.Functions.Exists(function => function.Heading.Name.Text == name)
        );
}

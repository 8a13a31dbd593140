using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Syntax;

// The syntax trees of the selector language.

/// <summary>A selector with all that it includes.</summary>
internal sealed class SelectorFile(SourceText source, string defaultNamespace)
{
    public SourceText Source => source;

    public string Namespace => Settings.GetValueOrDefault(Setting.Package)?.Text ?? defaultNamespace;

    /// <summary>The directives that take one value.</summary>
    public Dictionary<Setting, Code> Settings { get; } = [];

    /// <summary>The directives that are small functions.</summary>
    public Dictionary<Hook, HookSyntax> Hooks { get; } = [];

    public List<Name> Imports { get; } = [];

    public List<Code> Usings { get; } = [];

    public List<Code> Interfaces { get; } = [];

    public List<Code> Members { get; } = [];

    public List<(Name Name, Code Value)> Constants { get; } = [];

    public List<(Name Nonterminal, Code Type)> ReturnTypes { get; } = [];

    public List<(Name Operator, Code Type)> NodeTypes { get; } = [];

    public List<(Name Name, PatternSyntax Tree)> Patterns { get; } = [];

    public List<(Name Name, Code Body)> CostFunctions { get; } = [];

    public List<(Name Name, Code Type)> Properties { get; } = [];

    public List<Name> VolatileFunctions { get; } = [];

    public List<Name> Memoized { get; } = [];

    public List<Name> Shared { get; } = [];

    public List<(Name Nonterminal, Name Phylum, List<Name> Excepted)> Completeness { get; } = [];

    public List<SelectorRuleSyntax> Rules { get; } = [];

    /// <summary>The full paths of the included files, at any depth.</summary>
    public HashSet<string> Included { get; } = [];

    /// <summary>For an editor: the string of each <c>@Include</c>, with the file that it names.</summary>
    public List<(Span Name, SourceText File)> Includes { get; } = [];

    /// <summary>The kinds of Java or C++ that were skipped. If there are any, the actions are not C# either.</summary>
    public HashSet<string> Skipped { get; } = [];

    /// <summary>The statements and expressions outside its rules.</summary>
    public IEnumerable<Code?> Code =>
        [
            .. Members,
            .. Hooks.Values.Select(hook => hook.Body.Code),
            .. CostFunctions.Select(function => function.Body),
        ];
}

internal enum Setting
{
    Package,
    Class,
    Extends,
    Start,
    ReturnType,
    INodeType,
    INodeAdapter,
    OpcodeType,
    NonterminalType,
    WildcardState,
    ReducerNodeName,
}

internal enum Hook
{
    GetINodeOperator,
    GetINodeCount,
    GetINodeChild,
    GetAnnotation,
    SetAnnotation,
    DefaultErrorHandler,
}

/// <summary>C# that runs: statements, or one expression.</summary>
internal sealed record Body(Code Code, bool IsExpression);

internal sealed record HookSyntax(Span Span, IReadOnlyList<string> Parameters, Body Body);

/// <summary>A guard or a cost. A cost written <c>f()</c> takes the node.</summary>
internal sealed record Formula(Code Code, bool IsVolatile, bool TakesNode = false);

/// <summary>A rule; its <c>Head</c> is the goal, pattern and guard as written.</summary>
internal sealed record SelectorRuleSyntax(
    Name Goal,
    PatternSyntax Pattern,
    Formula? Guard,
    Span Head,
    Formula? Cost,
    Body? Prologue,
    Body? Action
)
{
    /// <summary>The innermost loop around it, until it is expanded.</summary>
    public Loop? Loop { get; init; }

    /// <summary>Once expanded, a number that the forms of one rule have in common.</summary>
    public int Number { get; init; }

    public IEnumerable<Code> Code => new[] { Guard?.Code, Cost?.Code, Prologue?.Code, Action?.Code }.OfType<Code>();
}

/// <summary>All the <c>@Pattern</c>s of a selector that have one name.</summary>
internal sealed record SelectorPattern(SelectorFile File, string Name)
{
    public IEnumerable<PatternSyntax> Trees =>
        File.Patterns.Where(each => each.Name.Text == Name).Select(each => each.Tree);
}

using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Model;

/// <summary>Everything that one namespace declares, resolved and checked.</summary>
internal sealed class Specification(SpecSyntax syntax)
{
    public SpecSyntax Syntax => syntax;

    public string Namespace => syntax.Namespace;

    public List<Phylum> Phyla { get; } = [];

    /// <summary>The phyla and the <c>%type</c>s. They hide built-in types of the same name.</summary>
    public Dictionary<string, TermType> Types { get; } = [];

    public Dictionary<string, Operator> Operators { get; } = [];

    public List<View> Views { get; } = [];

    public List<string> Languages { get; } = [];

    public List<Selector> Selectors { get; } = [];

    public IEnumerable<Code> Usings => syntax.TermFiles.SelectMany(file => file.Usings);

    public IEnumerable<Code> Members => syntax.TermFiles.SelectMany(file => file.Members);

    public bool HasCpp => syntax.TermFiles.Any(file => file.HasCpp);

    public bool IsLeftmost => syntax.TermFiles.Any(file => file.IsLeftmost);

    public TermType? TypeNamed(string name) => Types.GetValueOrDefault(name) ?? Atom.BuiltIn.GetValueOrDefault(name);
}

/// <summary>A rewrite view or an unparse view.</summary>
internal sealed class View(ViewSyntax syntax)
{
    public const string BaseRewrite = "base_rview";
    public const string BaseUnparse = "base_uview";

    /// <summary>What C# and items call the view that a rule is running under.</summary>
    public const string Current = "kc_current_view";

    /// <summary>What C# in an unparse rule calls its writer.</summary>
    public const string Printer = "kc_printer";

    public string Name => syntax.Name.Text;

    public Span Span => syntax.Name.Span;

    public ViewSyntax Syntax => syntax;

    public bool IsRewrite => syntax.IsRewrite;

    public bool IsVolatile => syntax.IsRewrite && syntax.IsMarked;

    public bool IsSmart => !syntax.IsRewrite && syntax.IsMarked;

    public bool HasState => syntax.HasState;

    /// <summary>The cases that apply under this view, for each phylum in the order in which they are tried.</summary>
    public ILookup<Phylum, Case> Cases { get; set; } = Array.Empty<Case>().ToLookup(each => each.Phylum);

    /// <summary>The level of each operator in <c>%precedence</c>, from 1 for the loosest.</summary>
    public Dictionary<Operator, (int Level, Associativity Kind)> Precedence { get; } = [];

    public IEnumerable<Case> CasesFor(Operator op) =>
        Cases[op.Phylum].Where(each => (each.Pattern.Operator ?? op) == op);
}

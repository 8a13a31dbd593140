using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>Everything that one namespace declares, resolved and checked.</summary>
internal sealed partial class Specification(SpecSyntax syntax)
{
    public SpecSyntax Syntax => syntax;

    public string Namespace => syntax.Namespace;

    /// <summary>Where its declarations come from, if it is not one of this run's own.</summary>
    public Library? Library { get; init; }

    public List<Specification> Imports { get; init; } = [];

    /// <summary>Its imports, and theirs in turn.</summary>
    public List<Specification> Reached =>
        field ??= [.. Imports.SelectMany(each => each.Reached.Prepend(each)).Distinct()];

    /// <summary>Its own phyla, and then all that it reaches.</summary>
    public IEnumerable<Phylum> AllPhyla => Phyla.Concat(Reached.SelectMany(each => each.Phyla));

    public List<Phylum> Phyla { get; } = [];

    /// <summary>The phyla and the <c>%type</c>s. They hide built-in types of the same name.</summary>
    public Dictionary<string, TermType> Types { get; } = [];

    public Dictionary<string, Operator> Operators { get; } = [];

    public List<Extension> Extensions { get; } = [];

    public Dictionary<string, NamedPatternSyntax> Patterns { get; } = [];

    public List<View> Views { get; } = [];

    public OrderedDictionary<string, Function> Functions { get; } = [];

    /// <summary>The stored attributes that new unshared nodes take over.</summary>
    public List<string> Kept { get; } = [];

    /// <summary>The operators whose terms are all different values, for saturation.</summary>
    public List<Operator> Constants { get; } = [];

    public List<string> Languages { get; } = [];

    public List<Selector> Selectors { get; } = [];

    public IEnumerable<Code> Usings => syntax.TermFiles.SelectMany(file => file.Usings);

    public IEnumerable<Code> Members => syntax.TermFiles.SelectMany(file => file.Members);

    public bool HasCpp => syntax.TermFiles.Any(file => file.HasCpp);

    public bool IsLeftmost => syntax.TermFiles.Any(file => file.IsLeftmost);

    public bool WantsOverlaps => syntax.TermFiles.Any(file => file.WantsOverlaps);

    /// <summary>Whether the rules of a function or a view with these marks are tried as they are written.</summary>
    public bool IsOrdered(Marks marks) => marks.HasFlag(Marks.Ordered) || syntax.TermFiles.Any(file => file.IsOrdered);

    /// <summary>Those of some attributes that are in <see cref="Kept"/>.</summary>
    public IEnumerable<TermAttribute> KeptOf(IEnumerable<TermAttribute> attributes) =>
        attributes.Where(attribute => !attribute.IsComputed && Kept.Contains(attribute.Name));

    /// <summary>Whether the nodes of an operator have attributes that are kept.</summary>
    public bool HasKept(Operator op) => Kept.Count > 0 && KeptOf(op.Phylum.Attributes.Concat(op.Attributes)).Any();

    /// <summary>Whether something with this home is declared here.</summary>
    public bool IsOwn(Specification? home) => home is null || home == this;

    /// <summary>The views of other specifications whose rules are compiled here too.</summary>
    public IEnumerable<View> BorrowedViews =>
        Views
            .SelectMany(view => view.Included)
            .Where(view => view.Home != this)
            .SelectMany(view => view.Home.BorrowedViews.Prepend(view))
            .Distinct();
}

/// <summary>A rewrite view or an unparse view.</summary>
internal sealed class View(Specification home, ViewSyntax syntax)
{
    public const string BaseRewrite = "base_rview";
    public const string BaseUnparse = "base_uview";

    /// <summary>What C# and items call the view that a rule is running under.</summary>
    public const string Current = "kc_current_view";

    /// <summary>What C# in an unparse rule calls its writer.</summary>
    public const string Printer = "kc_printer";

    public Specification Home => home;

    public string Name => syntax.Name.Text;

    public Span Span => syntax.Name.Span;

    public ViewSyntax Syntax => syntax;

    /// <summary>The views after its colon.</summary>
    public List<View> Included { get; } = [];

    /// <summary>Whether a view of another specification includes it.</summary>
    public bool IsBorrowed { get; set; }

    public bool IsRewrite => syntax.IsRewrite;

    public bool IsVolatile => syntax.Marks.HasFlag(Marks.Volatile);

    /// <summary>Where its rules are tried; none is innermost.</summary>
    public Marks Strategy => syntax.Marks & Marks.Strategies;

    public bool Saturates => Strategy == Marks.Saturate;

    /// <summary>Whether its rules replace what they match.</summary>
    public bool Reduces => IsRewrite && !Saturates;

    public bool IsSmart => syntax.Marks.HasFlag(Marks.Smart);

    public bool HasState => syntax.HasState;

    /// <summary>The cases that apply under this view, for each phylum in the order in which they are tried.</summary>
    public ILookup<Phylum, Case> Cases { get; set; } = Array.Empty<Case>().ToLookup(each => each.Phylum);

    /// <summary>The entries of its <c>%precedence</c> for each operator, in written order.</summary>
    public ILookup<Operator, Rank> Precedence { get; set; } = Array.Empty<Rank>().ToLookup(each => each.Operator);

    /// <summary>
    /// This, and then those that it includes at any depth, each once. An imported one counts as a whole.
    /// </summary>
    public List<View> WithIncluded()
    {
        var seen = new HashSet<View>();
        return [.. Traversal.Tree(this, each => Enumerable.Reverse(Opens(each) ? each.Included : [])).Distinct()];

        bool Opens(View view) => seen.Add(view) && view.Home == home;
    }

    public IEnumerable<Case> CasesFor(Operator op) =>
        Cases[op.Phylum].Where(each => (each.Pattern.Operator ?? op) == op);

    /// <summary>The entries that may be the first to match a term of some shape. Null stands for none at all.</summary>
    public List<Rank?> RanksOf(Pattern shape)
    {
        List<Rank?> ranks = [];
        foreach (Rank rank in Precedence[shape.Operator!].Where(rank => !rank.Case.Pattern.Excludes(shape)))
        {
            ranks.Add(rank);
            if (rank.Case.IsUnconditional && rank.Case.Pattern.Covers(shape))
            {
                return ranks;
            }
        }

        return [.. ranks, null];
    }
}

/// <summary>An entry of a <c>%precedence</c>.</summary>
/// <param name="Case">The terms that it is for.</param>
/// <param name="Level">From 1 for the loosest.</param>
/// <param name="Kind">How it groups.</param>
/// <param name="IsPattern">Whether more than an operator's name is written.</param>
internal sealed record Rank(Case Case, int Level, Associativity Kind, bool IsPattern)
{
    public Operator Operator => Case.Pattern.Operator!;
}

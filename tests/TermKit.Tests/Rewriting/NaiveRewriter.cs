using Bindings = System.Collections.Immutable.ImmutableDictionary<string, TermKit.Tests.Rewriting.Tree>;

namespace TermKit.Tests.Rewriting;

/// <summary>A rule of the naive model. Its guard, if any, asks that a number is below a bound.</summary>
internal sealed record NaiveRule(Tree Pattern, (string Variable, int Bound)? Guard, Tree Result)
{
    /// <summary>A condition after the guard.</summary>
    public (Tree Pattern, Tree Term)? Where { get; init; }

    public string Conditions =>
        (Guard is var (name, bound) ? $" provided ({name} < {bound})" : "")
        + (Where is var (pattern, term) ? $" where {pattern} := {term}" : "");

    public string Left => Pattern + Conditions;

    public bool IsGuarded => Conditions != "" || Pattern.Rigid() != Pattern;

    public Bindings Match(Tree term, Func<Tree, Bindings, Tree> evaluate = null) =>
        Matches(term, evaluate).FirstOrDefault();

    public IEnumerable<Bindings> Matches(Tree term, Func<Tree, Bindings, Tree> evaluate = null) =>
        Pattern
            .Ways(term, Bindings.Empty)
            .Where(bound => Guard is not var (name, limit) || bound[name].Head[0] - '0' < limit)
            .SelectMany(bound =>
                Where is not var (pattern, subject) ? [bound]
                : evaluate(subject, bound) is { } value ? pattern.Ways(value, bound)
                : []
            );

    public bool Covers(NaiveRule other) => Pattern.Rigid().Matches(other.Pattern.Rigid(), []);
}

/// <summary>Rule order and the strategies, word for word as the manual defines them.</summary>
/// <param name="groups">The rules of the view, of each view that it includes, and those of no view.</param>
/// <param name="isLeftmost">Whether the order is Kimwitu++'s.</param>
/// <param name="strategy">The view's mark.</param>
internal sealed class NaiveRewriter(
    IEnumerable<IEnumerable<NaiveRule>> groups,
    bool isLeftmost = false,
    string strategy = ""
)
{
    private readonly List<NaiveRule> rules = [.. groups.SelectMany(group => Order(group, isLeftmost))];
    private int fuel = 600;

    /// <summary>The terms at which a rule fired in the last rewriting, once for each occurrence.</summary>
    public List<Tree> Redexes { get; } = [];

    public static List<NaiveRule> Order(IEnumerable<NaiveRule> written, bool isLeftmost)
    {
        var ordered = new List<NaiveRule>();
        foreach (NaiveRule rule in written)
        {
            int general = ordered.FindIndex(earlier =>
                earlier.Covers(rule) && (!rule.Covers(earlier) || (rule.IsGuarded && !earlier.IsGuarded))
            );
            ordered.Insert(general < 0 ? ordered.Count : general, rule);
        }

        // A blank sorts before any digit, and the tilde after them all, so a list that ends first comes later.
        return isLeftmost
            ? [.. ordered.OrderBy(rule => Positions(rule.Pattern.Rigid(), "0") + "~", StringComparer.Ordinal)]
            : ordered;
    }

    public NaiveRule Winner(Tree term) => rules.Find(rule => rule.Match(term, Condition) is not null);

    /// <summary>The result, or null if it is not reached soon.</summary>
    public Tree Rewrite(Tree term)
    {
        fuel = 600;
        Redexes.Clear();
        Tree result = Run(term);
        return fuel > 0 ? result : null;
    }

    /// <summary>The normal form if a given rule takes the first step.</summary>
    public Tree RewriteBy(NaiveRule rule, Tree term) =>
        Build(rule.Result, rule.Match(term)) is var next && next == term ? term : Rewrite(next);

    private static string Positions(Tree pattern, string path) =>
        pattern.IsVariable
            ? ""
            : $"{path} {string.Concat(pattern.Parts.Select((part, i) => Positions(part, path + i)))}";

    private Tree Run(Tree term) =>
        strategy switch
        {
            "once" => Once(term),
            "outermost" => Outermost(term),
            "topdown" => TopDown(term),
            "bottomup" => BottomUp(term),
            _ => Normalize(term),
        };

    private Tree Condition(Tree term, Bindings bound) =>
        strategy is "once" or "outermost" ? Outermost(Build(term, bound)) : Normalize(Build(term, bound));

    private Tree Step(Tree term)
    {
        foreach (NaiveRule rule in --fuel > 0 ? rules : [])
        {
            if (rule.Pattern.Head == term.Head && rule.Match(term, Condition) is { } bound)
            {
                Tree next = Build(rule.Result, bound);
                if (next.Spend(300) < 0)
                {
                    fuel = 0;
                    return term;
                }

                Redexes.AddRange(next == term ? [] : [term]);
                return next;
            }
        }

        return term;
    }

    private Tree InParts(Tree term, Func<Tree, Tree> rewrite) =>
        fuel <= 0 ? term : term with { Parts = [.. term.Parts.Select(rewrite)] };

    private Tree Normalize(Tree term)
    {
        term = InParts(term, Normalize);
        return Step(term) is var next && next == term ? term : Normalize(next);
    }

    private Tree Once(Tree term)
    {
        Tree next = Step(term);
        for (int i = 0; next == term && i < term.Parts.Length && fuel > 0; i++)
        {
            next = term with { Parts = [.. term.Parts[..i], Once(term.Parts[i]), .. term.Parts[(i + 1)..]] };
        }

        return next;
    }

    private Tree Outermost(Tree term) => Once(term) is var next && next == term ? term : Outermost(next);

    private Tree TopDown(Tree term) => InParts(Step(term), TopDown);

    private Tree BottomUp(Tree term) => Step(InParts(term, BottomUp));

    private Tree Build(Tree result, Bindings bound) =>
        result.IsVariable ? bound[result.Head]
        : result.Head == Tree.Rewritten ? Run(Build(result.Parts[0], bound))
        : result.Head == ".." ? Build(result.Parts[0], bound).Then(Build(result.Parts[1], bound))
        : new(result.Head, [.. result.Parts.Select(part => Build(part, bound))]);
}

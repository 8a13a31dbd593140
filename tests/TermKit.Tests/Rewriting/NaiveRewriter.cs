namespace TermKit.Tests.Rewriting;

/// <summary>A rule of the naive model. Its guard, if any, asks that a number is below a bound.</summary>
internal sealed record NaiveRule(Tree Pattern, (string Variable, int Bound)? Guard, Tree Result)
{
    public string Left => Pattern + (Guard is var (name, bound) ? $" provided ({name} < {bound})" : "");

    public Dictionary<string, Tree> Match(Tree term)
    {
        Dictionary<string, Tree> bindings = [];
        return
            Pattern.Matches(term, bindings) && (Guard is not var (name, bound) || bindings[name].Head[0] - '0' < bound)
            ? bindings
            : null;
    }

    public bool Covers(NaiveRule other) => Pattern.Matches(other.Pattern, []);
}

/// <summary>Rule order and innermost rewriting, word for word as docs/term-language.md defines them.</summary>
internal sealed class NaiveRewriter(IEnumerable<NaiveRule> named, IEnumerable<NaiveRule> viewless, bool isLeftmost)
{
    private readonly List<NaiveRule> rules = [.. Order(named, isLeftmost), .. Order(viewless, isLeftmost)];
    private int fuel;

    /// <summary>The terms at which a rule fired in the last rewriting, once for each occurrence.</summary>
    public List<Tree> Redexes { get; } = [];

    public NaiveRule Winner(Tree term) => rules.Find(rule => rule.Match(term) is not null);

    /// <summary>The normal form, or null if it is not reached soon.</summary>
    public Tree Rewrite(Tree term)
    {
        fuel = 600;
        Redexes.Clear();
        Tree result = Normalize(term);
        return fuel > 0 ? result : null;
    }

    private static List<NaiveRule> Order(IEnumerable<NaiveRule> written, bool isLeftmost)
    {
        var ordered = new List<NaiveRule>();
        foreach (NaiveRule rule in written)
        {
            int general = ordered.FindIndex(earlier =>
                earlier.Covers(rule) && (!rule.Covers(earlier) || (rule.Guard is not null && earlier.Guard is null))
            );
            ordered.Insert(general < 0 ? ordered.Count : general, rule);
        }

        // A blank sorts before any digit, and the tilde after them all, so a list that ends first comes later.
        return isLeftmost
            ? [.. ordered.OrderBy(rule => Positions(rule.Pattern, "0") + "~", StringComparer.Ordinal)]
            : ordered;
    }

    private static string Positions(Tree pattern, string path) =>
        pattern.IsVariable
            ? ""
            : $"{path} {string.Concat(pattern.Parts.Select((part, i) => Positions(part, path + i)))}";

    private Tree Normalize(Tree term)
    {
        if (--fuel <= 0)
        {
            return term;
        }

        term = term with { Parts = [.. term.Parts.Select(Normalize)] };
        Tree next = Winner(term) is { } rule ? Evaluate(rule.Result, rule.Match(term)) : term;
        if (next == term)
        {
            return term;
        }

        Redexes.Add(term);
        return Normalize(next);
    }

    private Tree Evaluate(Tree result, Dictionary<string, Tree> bindings) =>
        result.IsVariable ? bindings[result.Head]
        : result.Head == Tree.Rewritten ? Normalize(Evaluate(result.Parts[0], bindings))
        : new(result.Head, [.. result.Parts.Select(part => Evaluate(part, bindings))]);
}

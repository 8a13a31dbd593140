using TermKit.Tests.Rewriting;

namespace TermKit.Tests.Selection;

/// <summary>
/// A selector rule of the naive model. In its pattern, "n1" is a nonterminal, "n1 x" one with a name, and "n1*" and
/// "n1+" are the rest of a sequence. A guard or a computed cost is a function of the node's size.
/// </summary>
internal sealed record NaiveCoverRule(
    string Goal,
    Tree Pattern,
    int Cost,
    bool IsComputed,
    bool IsGuarded,
    bool IsVolatile
)
{
    public bool IsChain => Pattern.IsVariable;

    public long? CostAt(Tree term) =>
        IsGuarded && term.Size % 3 == 0 ? null
        : !IsComputed ? Cost
        : term.Size % 4 == 3 ? null
        : Cost + (term.Size % 4);

    public override string ToString()
    {
        string mark = IsVolatile ? "volatile " : "";
        string guard = IsGuarded ? $" provided {mark}(Size(__p) % 3 != 0)" : "";
        string cost = IsComputed ? $"{mark}(Size(__p) % 4 == 3 ? int.MaxValue : {Cost} + Size(__p) % 4)" : $"{Cost}";
        return $"{Goal} = {Text(Pattern)}{guard}: {cost}";
    }

    private static string Text(Tree pattern) =>
        pattern.Head switch
        {
            ":" => string.Join(", ", pattern.Parts.Where(part => part != Tree.Empty).Select(Text)),
            [>= 'A' and <= 'Z', ..] => $"{pattern.Head}({string.Join(", ", pattern.Parts.Select(Text))})",
            _ => pattern.Head,
        };
}

/// <summary>
/// Finds the least-cost cover by trying every rule, and every chain that does not come back to a goal.
/// </summary>
internal sealed class NaiveSelector(List<NaiveCoverRule> rules)
{
    private readonly Dictionary<(Tree, string), (long, string)?> solved = [];

    /// <summary>
    /// The cost, and the numbers of the rules in the order in which their actions run; null without a cover.
    /// </summary>
    public (long Cost, string Rules)? Cover(Tree term, string goal) =>
        solved.TryGetValue((term, goal), out (long, string)? known)
            ? known
            : solved[(term, goal)] = Cover(term, goal, [goal]);

    private (long Cost, string Rules)? Cover(Tree term, string goal, string[] chain)
    {
        (long Cost, string Rules)? best = null;
        foreach ((int number, NaiveCoverRule rule) in rules.Index().Where(each => each.Item.Goal == goal))
        {
            List<(long Cost, string Rules)?> parts = [];
            if (rule.IsChain)
            {
                parts.Add(
                    chain.Contains(rule.Pattern.Head)
                        ? null
                        : Cover(term, rule.Pattern.Head, [.. chain, rule.Pattern.Head])
                );
            }
            else if (!Match(rule.Pattern, term, parts, []))
            {
                continue;
            }

            if (
                !parts.Contains(null)
                && rule.CostAt(term) + parts.Sum(part => part.Value.Cost) is { } cost
                && !(cost >= best?.Cost)
            )
            {
                best = (cost, $"{string.Concat(parts.Select(part => part.Value.Rules))}{number} ");
            }
        }

        return best;
    }

    private bool Match(Tree pattern, Tree term, List<(long, string)?> parts, Dictionary<string, Tree> names)
    {
        if (pattern.Head is [.. var each, '*' or '+'])
        {
            for (Tree cell = term; cell != Tree.Empty; cell = cell.Parts[1])
            {
                parts.Add(Cover(cell.Parts[0], each));
            }

            return pattern.Head[^1] == '*' || term != Tree.Empty;
        }

        if (!pattern.IsVariable)
        {
            return pattern.Head == term.Head
                && pattern.Parts.Zip(term.Parts).All(pair => Match(pair.First, pair.Second, parts, names));
        }

        if (pattern.Head.Contains(' ', StringComparison.Ordinal) && !names.TryAdd(pattern.Head, term))
        {
            return names[pattern.Head] == term;
        }

        parts.AddRange(pattern.Head == "_" ? [] : [Cover(term, pattern.Head.Split(' ')[0])]);
        return true;
    }
}

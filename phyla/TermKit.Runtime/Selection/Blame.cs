using TermKit.CompilerServices;

namespace TermKit.Selecting;

/// <summary>Finds the smallest subterm that keeps a term from having a cover.</summary>
internal static class Blame
{
    public static NoCoverException Find(Selection selection, TermNode term, int goal)
    {
        while (Culprit(selection, term, goal) is { } deeper)
        {
            (term, goal) = deeper;
        }

        string[] goals = selection.Grammar.Goals;
        string[] reached = [.. goals.Where((_, other) => selection.CostAt(term, other) != Choices.NoCover)];
        return new NoCoverException(term, goals[goal], reached, TooDear(selection, term, goal));
    }

    /// <summary>A sentence about a rule that fits, but whose cost has grown past the largest.</summary>
    private static string? TooDear(Selection selection, TermNode term, int goal)
    {
        HashSet<int> wanted = Sources(selection.Grammar, goal, _ => true);
        foreach (CoverRule rule in selection.Grammar.Rules.Where(rule => wanted.Contains(rule.Goal)))
        {
            var leaves = new List<(TermNode Term, int Goal)>();
            if (
                rule.Pattern.Match(term, leaves)
                && leaves.TrueForAll(leaf => selection.CostAt(leaf.Term, leaf.Goal) != Choices.NoCover)
                && selection.WrittenCostOf(rule, term) is > int.MaxValue and < long.MaxValue and long cost
            )
            {
                return FormattableString.Invariant(
                    $" The rule '{rule.Text}' at {rule.File}:{rule.Line} costs {cost:N0} here"
                ) + ", and a cost of int.MaxValue or more means that a rule does not apply.";
            }
        }

        return null;
    }

    /// <summary>
    /// The subterm that fails the rule which comes nearest to covering a node; null if it is the node's own fault.
    /// </summary>
    private static (TermNode, int)? Culprit(Selection selection, TermNode term, int goal)
    {
        // A guard or cost that refused the chain from a goal which does have a cover is the node's own fault.
        HashSet<int> wanted = Sources(selection.Grammar, goal, source =>
            selection.CostAt(term, source) == Choices.NoCover
        );
        (TermNode Term, int Goal)? best = null;
        (int Failures, int Narrowness) bestRank = (int.MaxValue, 0);
        foreach (CoverRule rule in selection.Grammar.Rules.Where(rule => !rule.IsChain && wanted.Contains(rule.Goal)))
        {
            var leaves = new List<(TermNode Term, int Goal)>();
            if (!rule.Pattern.Match(term, leaves))
            {
                continue;
            }

            // Of equally near rules, take the one that asks least: "reg" explains more than "imm" does.
            leaves.RemoveAll(leaf => selection.CostAt(leaf.Term, leaf.Goal) != Choices.NoCover);
            if (
                leaves is [var first, ..]
                && (leaves.Count, -Breadth(selection.Grammar, first.Goal)) is var rank
                && rank.CompareTo(bestRank) < 0
            )
            {
                (best, bestRank) = (first, rank);
            }
        }

        return best;
    }

    private static int Breadth(Grammar grammar, int goal)
    {
        HashSet<int> sources = Sources(grammar, goal, _ => true);
        return grammar.Rules.Count(rule => !rule.IsChain && sources.Contains(rule.Goal));
    }

    /// <summary>A goal, and those from which chain rules lead to it.</summary>
    private static HashSet<int> Sources(Grammar grammar, int goal, Func<int, bool> include) =>
        [
            .. Traversal.Reach([goal], to =>
                grammar.Chains.Where(chain => chain.Goal == to).Select(chain => chain.Source).Where(include)
            ),
        ];
}

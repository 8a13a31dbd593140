using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>Warns of nonterminals that are unreachable or unproductive, and of rules that never win.</summary>
internal static class GrammarChecker
{
    public static void Check(Selector selector, IEnumerable<Nonterminal> otherRoots, Diagnostics diagnostics)
    {
        ILookup<Nonterminal, Nonterminal> uses = (
            from rule in selector.Rules
            from goal in rule.Pattern.All().Select(tree => tree.Goal).OfType<Nonterminal>()
            select (rule, goal)
        ).ToLookup(each => each.rule.Goal, each => each.goal);
        HashSet<Nonterminal> reachable = [.. Traversal.Reach([selector.Start, .. otherRoots], goal => uses[goal])];
        HashSet<Nonterminal> productive = [];
        for (int count = -1; count != productive.Count;)
        {
            count = productive.Count;
            productive.UnionWith(
                selector.Rules.FindAll(rule => !rule.IsDisabled && CanMatch(rule.Pattern, productive))
                    .Select(rule => rule.Goal)
            );
        }

        foreach (Nonterminal nonterminal in selector.Nonterminals)
        {
            if (!productive.Contains(nonterminal))
            {
                diagnostics.Warning(
                    Problem.UnproductiveNonterminal,
                    nonterminal.Span,
                    $"No term reduces to '{nonterminal}': each of its rules needs a nonterminal that none reduces to."
                );
            }
            else if (!reachable.Contains(nonterminal))
            {
                diagnostics.Warning(
                    Problem.UnreachableNonterminal,
                    nonterminal.Span,
                    $"'{nonterminal}' cannot be reached from the start, '{selector.Start}'."
                );
            }
        }

        var rivals = new Rivals(selector);
        foreach (IGrouping<int, SelectorRule> forms in selector.Rules.GroupBy(rule => rule.Syntax.Number))
        {
            SelectorRule rule = forms.First();
            if (
                forms.Skip(1).All(form => rivals.AlwaysBeating(form).Rule is not null)
                && rivals.AlwaysBeating(rule) is ({ } winner, long cost)
            )
            {
                string why =
                    cost < rule.Cost
                        ? $"costs {cost} where this costs {rule.Cost}"
                        : "costs the same and is written first";
                diagnostics.Warning(
                    Problem.CoverNeverWins,
                    rule.Syntax.Head,
                    rule.Source == rule.Goal
                        ? "This rule never wins: chain rules never cycle."
                        : $"This rule never wins: a cover by '{winner.Syntax.Head.OneLine}' "
                            + $"at {winner.Syntax.Head} {why}."
                );
            }
        }
    }

    private static bool CanMatch(Pattern tree, HashSet<Nonterminal> productive) =>
        tree is { Kind: PatternKind.Rest, AtLeast: 0 }
        || (
            (tree.Goal is null || productive.Contains(tree.Goal)) && tree.Inner.All(part => CanMatch(part, productive))
        );
}

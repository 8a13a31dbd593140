using TermKit.Compiler.Model;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Selectors;

/// <summary>Writes a reducer for each nonterminal, which goes to the method of the rule that the label names.</summary>
internal sealed class ReducerTemplate(SourceFile file, Selector selector) : SelectorPart(file, selector)
{
    private string Origin => SelectorPlan.HasFreeCycles ? ", __origin" : "";

    public void Write()
    {
        ILookup<Nonterminal, SelectorRule> rules = Selector.Rules.ToLookup(rule => rule.Goal);
        foreach (Nonterminal goal in Selector.Nonterminals)
        {
            WriteReducer(goal, [.. rules[goal]]);
            foreach (SelectorRule rule in rules[goal])
            {
                new RuleTemplate(File, Selector, rule).WriteReduction();
            }
        }

        File.Member("object? rt::ISelector.Reduce(rt::Selection __s, tk::TermNode node, int goal, int __origin)", () =>
            File.Block("switch (goal)", () =>
            {
                foreach (Nonterminal goal in Selector.Nonterminals)
                {
                    string call = Reduce(goal, $"({NodeTypeOf(goal)})node", "__origin");
                    string boxed = goal.ReturnType is null ? $"{call}; return null;" : $"return {call};";
                    File.Write($"{Label(goal.Index, goal == Selector.Nonterminals[^1])}: {boxed}");
                }
            })
        );
    }

    private static string Return(Nonterminal goal, string value) =>
        goal.ReturnType is null ? $"{value}; return;" : $"return {value};";

    private void WriteReducer(Nonterminal goal, List<SelectorRule> rules)
    {
        string name = Names.Of(goal);
        string parameters = $"(rt::Selection __s, {NodeTypeOf(goal)} node{OriginParameter})";
        string cast = goal.ReturnType is null ? "" : $"({ResultOf(goal)})";
        File.Member($"private {ResultOf(goal)} __Reduce{name}{parameters}", () =>
        {
            string deeper = $"{cast}__s.Deeper(node, {goal.Index}{(Origin is "" ? ", 0" : Origin)})";
            File.If("!__s.TryEnter(node)", Return(goal, goal.ReturnType is null ? deeper : $"{deeper}!"));
            if (goal.IsMemoized)
            {
                WriteMemoization(goal, cast, $"__Choose{name}(__s, node{Origin})");
            }
            else
            {
                WriteChoice(goal, rules);
            }
        });
        if (goal.IsMemoized)
        {
            File.Member($"private {ResultOf(goal)} __Choose{name}{parameters}", () => WriteChoice(goal, rules));
        }
    }

    private void WriteMemoization(Nonterminal goal, string cast, string choose)
    {
        File.Block($"if (!__s.TryRecallResult(node, {goal.Index}, out object? result))", () =>
            File.Write(
                $"{(goal.ReturnType is null ? "" : "result = ")}{choose};\n__s.KeepResult(node, {goal.Index}, result);"
            )
        );
        if (goal.ReturnType is not null)
        {
            File.Paragraph($"return {cast}result!;");
        }
    }

    private void WriteChoice(Nonterminal goal, List<SelectorRule> rules) =>
        File.Block(
            $"switch ({(Selector.Shares ? $"__s.SharingRule(node, {goal.Index}) ?? " : "")}"
                + $"__s.Rule({(IsForeign ? "rt::ForeignNode.Label" : "__Label")}(__s, node), {goal.Index}{Origin}))",
            () =>
            {
                foreach (SelectorRule rule in rules)
                {
                    string call =
                        $"{MethodOf(rule)}(__s, ({NodeTypeOf(rule)})node{(rule.Source is null ? "" : Origin)})";
                    File.Write($"{Label(rule.Index, rule == rules[^1])}: {Return(goal, call)}");
                }
            }
        );
}

using TermKit.Compiler.Model;
using TermKit.CompilerServices;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Selectors;

/// <summary>
/// Writes the table of rules from which the runtime builds its automaton, and the costs that it asks for.
/// </summary>
internal sealed class GrammarTemplate(SourceFile file, Selector selector) : SelectorPart(file, selector)
{
    private const string Cover = "rt::CoverPattern";

    public void Write()
    {
        File.Paragraph(
            $"""
            rt::Grammar rt::ISelector.Grammar => __grammar;

            int rt::ISelector.Start => {Selector.Start.Index};

            private static readonly rt::Grammar __grammar = new(
                {(IsForeign ? "null, new()" : $"_Schema._all, _Schema.{PhylumTemplate.LabelFieldOf(Selector, Names)}")},
                [{Commas(Selector.Nonterminals.Select(goal => Quote(goal.Name)))}],
                hasFreeCycles: {Bool(SelectorPlan.HasFreeCycles)},
                {(IsForeign ? "rt::ForeignNode.Label" : "__Label")},
            """
        );
        IEnumerable<int> shared = Selector.Nonterminals.Where(goal => goal.IsMemoized).Select(goal => goal.Index);
        string end = Selector.Shares ? $"]) {{ SharedGoals = [{string.Join(", ", shared)}] }};" : "]);";
        File.Block(null, () => Selector.Rules.ForEach(WriteRule), end, "[");

        List<SelectorRule> priced = Selector.Rules.FindAll(rule => SelectorPlan.PricingOf(rule) >= Pricing.Computed);
        const string Price = "long rt::ISelector.Price(int rule, tk::TermNode node) =>";
        if (priced is [])
        {
            File.Paragraph($"{Price} 0;");
            return;
        }

        File.Switch(
            $"{Price} rule",
            priced.Select(rule => $"{rule.Index} => {MethodOf(rule)}_Price(({NodeTypeOf(rule)})node)"),
            "0"
        );
        priced.ForEach(rule => new RuleTemplate(File, Selector, rule).WritePrice());
    }

    private void WriteRule(SelectorRule rule) =>
        File.Write(
            $"""
            new({rule.Goal.Index}, rt::Pricing.{SelectorPlan.PricingOf(rule)}, {rule.Cost ?? 0}, {Quote(
                File.PathOf(rule.Syntax.Head)
            )}, {rule.Syntax.Head.Line}, {Quote(rule.Syntax.Head.OneLine)},
                {ShapeOf(rule.Pattern, rule.Pattern)}),
            """
        );

    private string ShapeOf(Pattern tree, Pattern root)
    {
        string shape = tree.Kind switch
        {
            PatternKind.Reduce => $"{Cover}.Goal({tree.Goal!.Index})",
            PatternKind.Node when !IsForeign => Node(Plan.NumberOf(tree.Operator!), tree.Inner),
            PatternKind.Node when tree.Inner[0].Inner is [.., { Kind: PatternKind.Rest }] =>
                $"{Cover}.Variadic({tree.Operator!.Index << 16}, {ShapeOf(tree.Inner[0], root)})",
            PatternKind.Node => Node((tree.Operator!.Index << 16) | tree.Inner[0].Inner.Count, tree.Inner[0].Inner),
            PatternKind.Items => $"{Cover}.Items({Commas(tree.Inner.Select(part => ShapeOf(part, root)))})",
            PatternKind.Rest => $"{Cover}.Rest({ShapeOf(tree.Inner[0], root)}, {tree.AtLeast})",
            _ => $"{Cover}.Any",
        };
        return tree.Repeats is null || IsForeign
            ? shape
            : $"{shape}.Repeating({root.All().IndexOf(tree.Repeats)})";

        string Node(int op, IEnumerable<Pattern> parts) =>
            $"{Cover}.Node({Commas([$"0x{op:X}", .. parts.Select(part => ShapeOf(part, root))])})";
    }
}

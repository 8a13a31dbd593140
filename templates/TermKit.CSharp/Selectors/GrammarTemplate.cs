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
    private const string Pattern = "rt::CoverPattern";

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
        File.Member(
            "long rt::ISelector.Price(int rule, tk::TermNode node) => rule switch",
            () =>
                File.Write(
                    string.Concat(
                        priced.Select(rule => $"{rule.Index} => {MethodOf(rule)}_Price(({NodeTypeOf(rule)})node),\n")
                    ) + "_ => 0,"
                ),
            "};"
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

    private string ShapeOf(Tree tree, Tree root)
    {
        string shape = tree.Kind switch
        {
            TreeKind.Reduce => $"{Pattern}.Goal({tree.Goal!.Index})",
            TreeKind.Node when !IsForeign => Node(Plan.NumberOf(tree.Operator!), tree.Parts),
            TreeKind.Node when tree.Parts[0].Parts is [.., { Kind: TreeKind.Rest }] =>
                $"{Pattern}.Variadic({tree.Operator!.Index << 16}, {ShapeOf(tree.Parts[0], root)})",
            TreeKind.Node => Node((tree.Operator!.Index << 16) | tree.Parts[0].Parts.Count, tree.Parts[0].Parts),
            TreeKind.Items => $"{Pattern}.Items({Commas(tree.Parts.Select(part => ShapeOf(part, root)))})",
            TreeKind.Rest => $"{Pattern}.Rest({ShapeOf(tree.Parts[0], root)}, {tree.AtLeast})",
            _ => $"{Pattern}.Any",
        };
        return tree.Repeats is null || IsForeign
            ? shape
            : $"{shape}.Repeating({root.All().ToList().IndexOf(tree.Repeats)})";

        string Node(int op, IEnumerable<Tree> parts) =>
            $"{Pattern}.Node({Commas([$"0x{op:X}", .. parts.Select(part => ShapeOf(part, root))])})";
    }
}

using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>Spells out the patterns of one selector.</summary>
internal sealed class TreeForms(SelectorFile file, Allowance allowance, Diagnostics diagnostics)
{
    private readonly ILookup<string, TreeSyntax> named = file.Patterns.ToLookup(
        each => each.Name.Text,
        each => each.Tree
    );

    /// <summary>JBurg 1 writes no <c>@</c>, which reads as a chain rule if a nonterminal has that name.</summary>
    private readonly bool isKeyword = !file.Rules.Exists(rule => rule.Goal.Text == "Pattern");

    /// <summary>A rule for each form.</summary>
    public IEnumerable<SelectorRuleSyntax> Of(SelectorRuleSyntax rule, int number)
    {
        List<TreeSyntax> written = Resolve(rule.Pattern);
        if (!allowance.AllowsForms(written.Sum(CountOf), written.Count, rule.Head))
        {
            diagnostics.Damage([rule.Goal.Text]);
            return [];
        }

        List<TreeSyntax> forms = [.. written.SelectMany(Of)];
        if (rule.Pattern.Options is not null || written.Count < forms.Count)
        {
            CheckNames(rule, forms);
        }

        return forms.Select(form => rule with { Pattern = form, Number = number });
    }

    private static double CountOf(TreeSyntax tree) =>
        tree.Options?.Sum(CountOf)
        ?? Arrangements.Count((tree.Fields ?? []).Select(field => (CountOf(field), field.Commutes)));

    private static List<TreeSyntax> Of(TreeSyntax tree) =>
        tree switch
        {
            { Options: { } options } => [.. options.SelectMany(Of)],
            { Fields: { } fields } => Arrangements
                .Of([.. fields.Select(Of)], i => fields[i].Commutes)
                .ConvertAll(each =>
                    tree with
                    {
                        Fields =
                        [
                            .. fields.Select(
                                (field, i) => each.Parts[each.SourceOf(i)] with { Commutes = field.Commutes }
                            ),
                        ],
                    }
                ),
            _ => [tree],
        };

    private static IEnumerable<Name> NamesIn(TreeSyntax tree) =>
        (tree.Fields ?? []).SelectMany(NamesIn).Prepend(tree.Binding).OfType<Name>();

    private void CheckNames(SelectorRuleSyntax rule, List<TreeSyntax> forms)
    {
        HashSet<string> used = [.. rule.Code.SelectMany(code => code.Names)];
        List<HashSet<string>> bound = forms.ConvertAll(form => NamesIn(form).Select(name => name.Text).ToHashSet());
        foreach (Name name in forms.SelectMany(NamesIn).DistinctBy(name => name.Text))
        {
            if (name.Text != "_" && used.Contains(name.Text) && !bound.TrueForAll(names => names.Contains(name.Text)))
            {
                diagnostics.Error(
                    Problem.BadBinding,
                    name.Span,
                    $"The rule uses '{name}', but not every choice binds it."
                );
            }
        }
    }

    /// <summary>The name of a <c>@Pattern</c> stands for all the patterns that have it.</summary>
    private List<TreeSyntax> Resolve(TreeSyntax pattern)
    {
        if (
            pattern is not { Word.Text: "Pattern", Fields: null, Binding: { } name }
            || !(pattern.IsReference || isKeyword)
        )
        {
            return [pattern];
        }

        if (!named.Contains(name.Text))
        {
            diagnostics.Unknown(Problem.UnknownOperator, "pattern", name, named.Select(each => each.Key));
        }

        diagnostics.Mention(name, new SelectorPattern(file, name.Text));
        return [.. named[name.Text].DistinctBy(tree => new Code(tree.Span).Canonical)];
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>
/// Gives the rules of both languages as their forms, so that later phases meet no loop, choice, <c>~</c>, named field
/// or named pattern. Everything keeps the span at which it was written.
/// </summary>
internal sealed class Expander
{
    private readonly Diagnostics diagnostics;
    private readonly SizeLimits limits;
    private readonly PatternForms forms;
    private readonly SelectorFile? selector;

    /// <summary>One serves all the rules of the term language, and one each selector.</summary>
    public Expander(Specification spec, Diagnostics diagnostics, SelectorFile? selector = null)
    {
        (this.diagnostics, limits) = (diagnostics, new SizeLimits(diagnostics));
        forms = new PatternForms(spec, limits, diagnostics, isForSelector: selector is not null);
        this.selector = selector;
    }

    public List<RuleSyntax> Expand(List<RuleSyntax> rules) =>
        Loops
            .Unroll(rules, rule => rule.Loop, (rule, row) => row.Apply(rule), limits, diagnostics)
            .ConvertAll(rule => rule with { Forms = forms.Of(rule) });

    public PrecedenceSyntax Expand(PrecedenceSyntax table) =>
        table with
        {
            Levels =
            [
                .. table.Levels.Select(level =>
                    level with
                    {
                        Entries = [.. level.Entries.SelectMany(entry => forms.Of(new([entry], [], entry.Span)))],
                    }
                ),
            ],
        };

    /// <summary>A rule for each form.</summary>
    public List<SelectorRuleSyntax> Expand(List<SelectorRuleSyntax> rules) =>
        [
            .. Loops
                .Unroll(rules, rule => rule.Loop, (rule, row) => row.Apply(rule), limits, diagnostics)
                .SelectMany(FormsOf),
        ];

    private IEnumerable<SelectorRuleSyntax> FormsOf(SelectorRuleSyntax rule, int number)
    {
        List<Form> written = [.. Resolve(rule.Pattern).Select(pattern => new Form(pattern, [], rule.Head))];
        List<Form> all = forms.Of(written, rule.Head, () => [.. rule.Code.SelectMany(code => code.Names)]);
        diagnostics.Damage(all is [] ? [rule.Goal.Text] : []);
        return all.Select(form => rule with { Pattern = form.Pattern, Number = number });
    }

    /// <summary>The name of a <c>@Pattern</c> stands for all the patterns that have it.</summary>
    private IEnumerable<PatternSyntax> Resolve(PatternSyntax pattern)
    {
        // JBurg 1 writes no @, which reads as a chain rule if a nonterminal has that name.
        if (
            pattern is not PatternSyntax.Named { Name: var name, Pattern.AsName: { Text: "Pattern" } word }
            || (word.Span.Text == word.Text && selector!.Rules.Exists(rule => rule.Goal.Text == word.Text))
        )
        {
            return [pattern];
        }

        SelectorPattern named = diagnostics.Mention(name, new SelectorPattern(selector!, name.Text));
        if (!named.Trees.Any())
        {
            diagnostics.Unknown(Problem.UnknownOperator, "pattern", name, selector!.Patterns.Select(p => p.Name.Text));
        }

        return named.Trees.DistinctBy(tree => new Code(tree.Span).Canonical);
    }
}

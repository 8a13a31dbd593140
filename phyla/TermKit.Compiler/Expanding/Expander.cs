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
    private readonly Allowance allowance;
    private readonly PatternForms forms;

    /// <summary>One serves all the rules of the term language, and one each selector.</summary>
    public Expander(Specification spec, Diagnostics diagnostics)
    {
        (this.diagnostics, allowance) = (diagnostics, new Allowance(diagnostics));
        forms = new PatternForms(spec, allowance, diagnostics);
    }

    public List<RuleSyntax> Expand(List<RuleSyntax> rules) =>
        Loops
            .Unroll(rules, rule => rule.Loop, (rule, row) => row.Apply(rule), allowance, diagnostics)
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

    public List<SelectorRuleSyntax> Expand(List<SelectorRuleSyntax> rules, SelectorFile file) =>
        [
            .. Loops
                .Unroll(rules, rule => rule.Loop, (rule, row) => row.Apply(rule), allowance, diagnostics)
                .SelectMany(new TreeForms(file, allowance, diagnostics).Of),
        ];
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>
/// Replaces the rules of both languages by their forms, so that later phases meet no loop, choice,
/// <c>~</c>, named field or named pattern. Everything keeps the span at which it was written.
/// </summary>
internal static class Expander
{
    public static void Expand(Specification spec, Diagnostics diagnostics)
    {
        SpecSyntax syntax = spec.Syntax;
        var allowance = new Allowance(diagnostics);
        var forms = new PatternForms(spec, allowance, diagnostics);
        foreach (TermFile file in syntax.TermFiles)
        {
            file.Rules = Loops
                .Unroll(file.Rules, rule => rule.Loop, (rule, row) => row.Apply(rule), allowance, diagnostics)
                .ConvertAll(rule => rule with { Forms = forms.Of(rule) });
            foreach (List<Form> level in file.Precedences.SelectMany(table => table.Levels, (_, each) => each.Entries))
            {
                List<Form> entries = [.. level.SelectMany(entry => forms.Of(new RuleSyntax([entry], [], entry.Span)))];
                level.Clear();
                level.AddRange(entries);
            }
        }

        foreach (SelectorFile file in syntax.Selectors)
        {
            allowance = new Allowance(diagnostics);
            var trees = new TreeForms(file, allowance, diagnostics);
            file.Rules =
            [
                .. Loops
                    .Unroll(file.Rules, rule => rule.Loop, (rule, row) => row.Apply(rule), allowance, diagnostics)
                    .SelectMany(trees.Of),
            ];
        }
    }
}

using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Checking.Selectors;
using TermKit.Compiler.Expanding;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking;

/// <summary>Fills a new specification from its syntax: first the declarations, and then the expanded rules.</summary>
internal static class Checker
{
    public static void Check(Specification spec, Diagnostics diagnostics)
    {
        Declare(spec, diagnostics);
        IReadOnlyList<TermFile> files = spec.Syntax.TermFiles;
        var expander = new Expander(spec, diagnostics);
        List<RuleSyntax> rules = [.. files.SelectMany(file => expander.Expand(file.Rules))];
        List<PrecedenceSyntax> tables = [.. files.SelectMany(file => file.Precedences).Select(expander.Expand)];
        var scope = new RuleScope(spec, diagnostics, new ViewChecker(spec, diagnostics));
        new RuleChecker(scope).Check(rules.Where(rule => !rule.IsOfFunction), tables);

        // The rules of a library's functions stay in its assembly.
        if (spec.Library is null)
        {
            new FunctionChecker(scope).Check(rules.Where(rule => rule.IsOfFunction));
        }

        foreach (SelectorFile file in spec.Syntax.Selectors)
        {
            List<SelectorRuleSyntax> forms = new Expander(spec, diagnostics, file).Expand(file.Rules);
            spec.Selectors.Add(new SelectorChecker(spec, file, forms, diagnostics).Check());
        }
    }

    private static void Declare(Specification spec, Diagnostics diagnostics)
    {
        new PhylumChecker(spec, diagnostics).Check();
        FunctionChecker.Declare(spec, diagnostics);
        spec.Languages.AddRange(
            spec.Syntax.TermFiles.SelectMany(file => file.Languages, (_, name) => name.Text)
                .Union(spec.Imports.SelectMany(each => each.Languages))
        );
        foreach (NamedPatternSyntax pattern in spec.Syntax.TermFiles.SelectMany(file => file.Patterns))
        {
            string name = pattern.Name.Text;
            Operator? taken = spec.Operators.GetValueOrDefault(name)
                ?? spec.Functions.GetValueOrDefault(name)?.Signature;
            if (taken is not null || !spec.Patterns.TryAdd(name, pattern))
            {
                diagnostics.Twice("name", pattern.Name, taken?.Span ?? spec.Patterns[name].Name.Span);
            }
        }
    }
}

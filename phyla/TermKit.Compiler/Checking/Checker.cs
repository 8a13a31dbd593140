using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Checking.Selectors;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking;

/// <summary>Resolves the syntax of one namespace: first its declarations, and after expansion its rules.</summary>
internal static class Checker
{
    public static void Declare(Specification spec, Diagnostics diagnostics)
    {
        new PhylumChecker(spec, diagnostics).Check();
        FunctionChecker.Declare(spec, diagnostics);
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

    public static void Check(Specification spec, Diagnostics diagnostics)
    {
        var scope = new RuleScope(spec, diagnostics);
        new RuleChecker(scope).Check();

        // The rules of a library's functions stay in its assembly.
        if (spec.Library is null)
        {
            new FunctionChecker(scope).Check();
        }

        foreach (SelectorFile file in spec.Syntax.Selectors)
        {
            spec.Selectors.Add(new SelectorChecker(spec, file, diagnostics).Check());
        }
    }
}

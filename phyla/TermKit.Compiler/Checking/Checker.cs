using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Checking.Selectors;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking;

/// <summary>
/// The third phase: resolves the syntax of one namespace. The result is whole only if there are no errors.
/// </summary>
internal static class Checker
{
    public static Specification Check(SpecSyntax syntax, Diagnostics diagnostics)
    {
        var spec = new Specification(syntax);
        new PhylumChecker(spec, diagnostics).Check();
        var scope = new RuleScope(spec, diagnostics);
        var functions = new FunctionChecker(scope);
        functions.Declare();
        new RuleChecker(scope).Check();
        functions.Check();
        foreach (SelectorFile file in syntax.Selectors)
        {
            spec.Selectors.Add(new SelectorChecker(spec, file, diagnostics).Check());
        }

        return spec;
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>The names that all rules see: views, languages, and what the user's C# may have declared.</summary>
internal sealed class RuleScope(Specification spec, Diagnostics diagnostics, ViewChecker? views = null)
{
    private readonly HashSet<string> hostNames = [.. spec.Members.SelectMany(code => code.Names)];
    private readonly bool importsMembers = spec.Usings.Any(code => code.Tokens[0].Is("static"));

    public Specification Spec => spec;

    public Diagnostics Diagnostics => diagnostics;

    public CaseShapes Shapes { get; } = new();

    public Coverage Coverage => field ??= new Coverage(Spec.AllPhyla);

    /// <summary>
    /// Whether a name that the spec does not declare could be one from C#, or from C++ that was skipped.
    /// </summary>
    public bool MayBeHostName(string name) => importsMembers || Spec.HasCpp || hostNames.Contains(name);

    public View? FindView(Name name, bool isRewrite)
    {
        views?.DeclareByUse(name, isRewrite);
        return diagnostics.FindView(spec, name, isRewrite);
    }

    /// <summary>A view that is to get rules or a table.</summary>
    public View? FindOwnView(Name name, bool isRewrite)
    {
        View? view = FindView(name, isRewrite);
        if (view is null || view.Home == Spec)
        {
            return view;
        }

        Diagnostics.Error(
            Problem.ChangesImport,
            name.Span,
            $"Nothing can be added to the imported view '{name}', since it is compiled already and terms remember "
                + "their results under it. Declare a view of your own."
        );
        return null;
    }

    public void CheckDollars(Code? code, IReadOnlyDictionary<string, Variable> variables)
    {
        foreach (CodeToken token in code?.Tokens ?? [])
        {
            // C++ has its own $n, inside "with" and "foreach".
            if (token.Kind == CodeTokenKind.Dollar && !variables.ContainsKey(token.Text) && !Spec.HasCpp)
            {
                Diagnostics.Unknown(Problem.UnknownVariable, "field", new Name(token.Text, token.Span), []);
            }
        }
    }
}

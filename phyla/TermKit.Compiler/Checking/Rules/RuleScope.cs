using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>The names that all rules see: views, languages, and what the user's C# may have declared.</summary>
internal sealed class RuleScope
{
    private readonly Dictionary<string, View> views = [];
    private readonly HashSet<bool> declaredKinds = [];
    private readonly HashSet<string> hostNames;
    private readonly bool importsMembers;

    public RuleScope(Specification spec, Diagnostics diagnostics)
    {
        (Spec, Diagnostics) = (spec, diagnostics);
        IReadOnlyList<TermFile> files = spec.Syntax.TermFiles;
        hostNames = [.. spec.Members.SelectMany(code => code.Names)];
        importsMembers = spec.Usings.Any(code => code.Tokens[0].Is("static"));
        spec.Languages.AddRange(
            files
                .SelectMany(file => file.Languages)
                .Select(name => name.Text)
                .Union(spec.Imports.SelectMany(each => each.Languages))
        );
        foreach (ViewSyntax view in files.SelectMany(file => file.Views))
        {
            declaredKinds.Add(view.IsRewrite);
            Declare(view);
        }

        if (files is [TermFile first, ..])
        {
            DeclareBase(new Name(View.BaseRewrite, first.Source.Start), isRewrite: true);
            DeclareBase(new Name(View.BaseUnparse, first.Source.Start), isRewrite: false);
        }

        foreach (ViewSyntax view in files.SelectMany(file => file.Views))
        {
            view.Included.ToList().ForEach(name => Include(views[view.Name.Text], name));
        }
    }

    public Specification Spec { get; }

    public Diagnostics Diagnostics { get; }

    public CaseShapes Shapes { get; } = new();

    public Coverage Coverage => field ??= new Coverage(Spec.AllPhyla);

    /// <summary>
    /// A view, and then those that it includes at any depth, each once. An imported one counts as a whole.
    /// </summary>
    public static List<View> WithIncluded(View view)
    {
        var found = new List<View>();
        var seen = new HashSet<View>();
        var work = new Stack<View>([view]);
        while (work.TryPop(out View? next))
        {
            if (seen.Add(next))
            {
                found.Add(next);
                Enumerable.Reverse(next.Home == view.Home ? next.Included : []).ToList().ForEach(work.Push);
            }
        }

        return found;
    }

    /// <summary>
    /// Whether a name that the spec does not declare could be one from C#, or from C++ that was skipped.
    /// </summary>
    public bool MayBeHostName(string name) => importsMembers || Spec.HasCpp || hostNames.Contains(name);

    public View? FindView(Name name, bool isRewrite)
    {
        bool mayBeImported =
            name.Text.Contains('.', StringComparison.Ordinal)
            || Spec.Imports.Exists(each => each.Views.Exists(view => view.Name == name.Text));
        if (
            !views.ContainsKey(name.Text)
            && !declaredKinds.Contains(isRewrite)
            && !mayBeImported
            && Spec.HomeOf(name.Span) == Spec
        )
        {
            Declare(new ViewSyntax(name, isRewrite));
        }

        View? view = Spec.ViewNamed(name);
        if (view is null)
        {
            Diagnostics.Unknown(Spec, Problem.UnknownView, KindOf(isRewrite), name, each =>
                each.Views.Where(other => other.IsRewrite == isRewrite).Select(other => other.Name)
            );
        }
        else if (view.IsRewrite != isRewrite)
        {
            Diagnostics.Error(Problem.UnknownView, name.Span, $"'{name}' is no {KindOf(isRewrite)}; see {view.Span}.");
        }

        return view?.IsRewrite == isRewrite ? view : null;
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

    private static string KindOf(bool isRewrite) => isRewrite ? "rewrite view" : "unparse view";

    private void Include(View view, Name name)
    {
        if (FindView(name, view.IsRewrite) is not { } other)
        {
            return;
        }

        (Problem Problem, string Why)? fault =
            WithIncluded(other).Contains(view) ? (Problem.Cycle, "that would form a cycle")
            : other.Home.Library is { } library
                ? (Problem.ChangesImport, $"its rules are compiled into the assembly '{library.Assembly}'")
            : other.Home != Spec && BorrowedCode.NameHiddenBy(Spec, other) is { } hidden
                ? (
                    Problem.BadInclusion,
                    $"its C# uses '{hidden}', which means something else here. Qualify that name in its rule"
                )
            : other.HasState ? (Problem.BadInclusion, "it has state")
            : other.IsVolatile && !view.IsVolatile ? (Problem.BadInclusion, $"it is volatile, and '{view.Name}' is not")
            : null;
        if (fault is var (problem, why))
        {
            Diagnostics.Error(problem, name.Span, $"The view '{name}' cannot be included, since {why}.");
        }
        else
        {
            view.Included.Add(other);
            other.IsBorrowed |= other.Home != Spec;
        }
    }

    private void DeclareBase(Name name, bool isRewrite)
    {
        if (!views.ContainsKey(name.Text))
        {
            Declare(new ViewSyntax(name, isRewrite));
        }
    }

    // Kimwitu++ projects repeat declarations, which is harmless as long as they agree.
    private void Declare(ViewSyntax syntax)
    {
        if (!views.TryGetValue(syntax.Name.Text, out View? first))
        {
            Spec.Views.Add(views[syntax.Name.Text] = new View(Spec, syntax));
        }
        else if (first.Syntax with { Name = syntax.Name, Included = syntax.Included } != syntax)
        {
            Diagnostics.Twice("view", syntax.Name, first.Span);
        }
    }
}

using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking;

/// <summary>Declares the views of a specification, and what they include.</summary>
internal sealed class ViewChecker
{
    private readonly Specification spec;
    private readonly Diagnostics diagnostics;
    private readonly Dictionary<string, View> views = [];
    private readonly List<ViewSyntax> written;

    public ViewChecker(Specification spec, Diagnostics diagnostics)
    {
        (this.spec, this.diagnostics) = (spec, diagnostics);
        written = [.. spec.Syntax.TermFiles.SelectMany(file => file.Views)];
        written.ForEach(Declare);
        if (spec.Syntax.TermFiles is [TermFile first, ..])
        {
            ViewSyntax[] bases =
            [
                new(new Name(View.BaseRewrite, first.Source.Start), IsRewrite: true),
                new(new Name(View.BaseUnparse, first.Source.Start), IsRewrite: false),
            ];
            bases.Where(each => !views.ContainsKey(each.Name.Text)).ToList().ForEach(Declare);
        }

        written.ForEach(view => view.Included.ToList().ForEach(name => Include(views[view.Name.Text], name)));
    }

    /// <summary>As in Kimwitu++, a spec that declares no view of a kind declares them by naming them.</summary>
    public void DeclareByUse(Name name, bool isRewrite)
    {
        bool mayBeImported =
            name.Text.Contains('.', StringComparison.Ordinal)
            || spec.Imports.Exists(each => each.Views.Exists(view => view.Name == name.Text));
        if (
            !views.ContainsKey(name.Text)
            && !written.Exists(view => view.IsRewrite == isRewrite)
            && !mayBeImported
            && spec.HomeOf(name.Span) == spec
        )
        {
            Declare(new ViewSyntax(name, isRewrite));
        }
    }

    private void Include(View view, Name name)
    {
        if (diagnostics.FindView(spec, name, view.IsRewrite) is not { } other)
        {
            return;
        }

        (Problem Problem, string Why)? fault =
            other.WithIncluded().Contains(view) ? (Problem.Cycle, "that would form a cycle")
            : other.Home.Library is { } library
                ? (Problem.ChangesImport, $"its rules are compiled into the assembly '{library.Assembly}'")
            : other.Home != spec && BorrowedCode.NameHiddenBy(spec, other) is { } hidden
                ? (
                    Problem.BadInclusion,
                    $"its C# uses '{hidden}', which means something else here. Qualify that name in its rule"
                )
            : other.HasState ? (Problem.BadInclusion, "it has state")
            : other.IsVolatile && !view.IsVolatile ? (Problem.BadInclusion, $"it is volatile, and '{view.Name}' is not")
            : null;
        if (fault is var (problem, why))
        {
            diagnostics.Error(problem, name.Span, $"The view '{name}' cannot be included, since {why}.");
        }
        else
        {
            view.Included.Add(other);
            other.IsBorrowed |= other.Home != spec;
        }
    }

    // Kimwitu++ projects repeat declarations, which is harmless as long as they agree.
    private void Declare(ViewSyntax syntax)
    {
        if (!views.TryGetValue(syntax.Name.Text, out View? first))
        {
            spec.Views.Add(views[syntax.Name.Text] = new View(spec, syntax));
        }
        else if (first.Syntax with { Name = syntax.Name, Included = syntax.Included } != syntax)
        {
            diagnostics.Twice("view", syntax.Name, first.Span);
        }
    }
}

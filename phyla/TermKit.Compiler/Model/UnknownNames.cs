using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Model;

/// <summary>Says why a name that could come from an import stands for nothing.</summary>
internal static class UnknownNames
{
    /// <summary>The view of a name and a kind, or null after reporting that there is none.</summary>
    public static View? FindView(this Diagnostics diagnostics, Specification spec, Name name, bool isRewrite)
    {
        (View? view, string kind) = (spec.ViewNamed(name), isRewrite ? "rewrite view" : "unparse view");
        if (view is null)
        {
            diagnostics.Unknown(spec, Problem.UnknownView, kind, name, each =>
                each.Views.Where(other => other.IsRewrite == isRewrite).Select(other => other.Name)
            );
        }
        else if (view.IsRewrite != isRewrite)
        {
            diagnostics.Error(Problem.UnknownView, name.Span, $"'{name}' is no {kind}; see {view.Span}.");
        }

        return view?.IsRewrite == isRewrite ? view : null;
    }

    /// <summary>The operator of a name, or null after reporting that there is none.</summary>
    public static Operator? FindOperator(this Diagnostics diagnostics, Specification spec, Name name)
    {
        Operator? op = spec.OperatorNamed(name);
        if (op is null)
        {
            diagnostics.Unknown(spec, Problem.UnknownOperator, "operator", name, each => each.Operators.Keys);
        }

        return op;
    }

    /// <summary>Reports a name that two imports have, one that needs an import, or else one that is unknown.</summary>
    public static void Unknown(
        this Diagnostics diagnostics,
        Specification spec,
        Problem problem,
        string what,
        Name name,
        Func<Specification, IEnumerable<string>> known,
        string? advice = null
    )
    {
        string simple = name.Text[(name.Text.LastIndexOf('.') + 1)..];
        List<Specification> having = spec.Imports.FindAll(each =>
            each.Syntax.Declares(simple) || known(each).Contains(simple)
        );
        if (
            having is [var first, var second, ..]
            && (
                simple == name.Text
                || having.Count(each =>
                    $".{each.Namespace}.{simple}".EndsWith($".{name.Text}", StringComparison.Ordinal)
                ) > 1
            )
        )
        {
            diagnostics.Error(
                Problem.AmbiguousName,
                name.Span,
                $"'{name}' is ambiguous here. Write '{first.Namespace}.{simple}' or '{second.Namespace}.{simple}'."
            );
        }
        else if (!diagnostics.IsFull && having is [] && spec.Elsewhere(simple) is { } other)
        {
            bool isInSelector = !spec.Syntax.TermFiles.Any(file => file.Source == name.Span.Written.Source);
            string import = isInSelector ? "@Import" : "%import";
            string move = other == spec.Namespace ? "give this spec a namespace of its own, and " : "";
            diagnostics.Unknown(
                problem,
                what,
                name,
                [],
                $"The specification {other} has it; {move}add '{import} {other};'."
            );
        }
        else
        {
            IEnumerable<string> names = spec.Visible.SelectMany(each =>
                known(each).Select(text => simple == name.Text ? text : $"{each.Namespace}.{text}")
            );
            diagnostics.Unknown(problem, what, name, names, advice);
        }
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.Text;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Gives views their tables of precedence, and warns of what has no effect in them.</summary>
internal sealed class PrecedenceChecker(RuleScope scope)
{
    private readonly Specification spec = scope.Spec;
    private readonly Diagnostics diagnostics = scope.Diagnostics;
    private readonly List<(View View, PrecedenceSyntax Syntax)> tables = [];

    public void Add(PrecedenceSyntax syntax)
    {
        if (scope.FindView(syntax.View, isRewrite: false) is not { } view)
        {
            return;
        }

        if (view.Precedence.Count > 0)
        {
            string message = $"The view '{view.Name}' already has a %precedence.";
            diagnostics.Error(Problem.DeclaredTwice, syntax.View.Span, message);
            return;
        }

        tables.Add((view, syntax));
        foreach ((int level, (Associativity kind, List<Name> names)) in syntax.Levels.Index())
        {
            names.ForEach(name => AddEntry(view, name, level + 1, kind));
        }
    }

    /// <summary>Needs the views' cases.</summary>
    public void WarnOfIdle()
    {
        foreach ((View view, PrecedenceSyntax syntax) in diagnostics.ErrorCount == 0 ? tables : [])
        {
            // Where views are not declared, a misspelt one would silently lose its parentheses.
            if (view.Span == syntax.View.Span && view.Cases.Count == 0)
            {
                IEnumerable<string> known = spec.Views.Where(each => !each.IsRewrite).Select(each => each.Name);
                string message = $"No rule prints under the view '{view.Name}'.{Spelling.Hint(view.Name, known)}";
                diagnostics.Warning(Problem.UnknownView, view.Span, message);
                continue;
            }

            foreach (Name name in syntax.Levels.SelectMany(level => level.Operators))
            {
                WarnIfIdle(name);
            }
        }
    }

    private void AddEntry(View view, Name name, int level, Associativity kind)
    {
        if (!spec.Operators.TryGetValue(name.Text, out Operator? op))
        {
            diagnostics.Unknown(Problem.UnknownOperator, "operator", name, spec.Operators.Keys);
        }
        else if (!view.Precedence.TryAdd(op, (level, kind)))
        {
            diagnostics.Error(Problem.DeclaredTwice, name.Span, $"'{name}' already has a precedence in this view.");
        }
    }

    private void WarnIfIdle(Name name)
    {
        Operator op = spec.Operators[name.Text];
        // Views often have copies of one table, and each needs only a part of it.
        IEnumerable<View> listing = spec.Views.Where(table => table.Precedence.ContainsKey(op));
        if (!listing.Any(table => spec.Views.Exists(view => HasEffect(op, table, view))))
        {
            diagnostics.Warning(
                Problem.IdlePrecedence,
                name.Span,
                $"This entry has no effect, since no rule for '{op}' in this view starts or ends with an operand. "
                    + "Parentheses go by the operator at the root of a rule."
            );
        }
    }

    /// <summary>Whether the rules of a view look up an operator in a table, which may be another view's.</summary>
    private static bool HasEffect(Operator op, View table, View view)
    {
        Associativity kind = table.Precedence[op].Kind;
        return view.CasesFor(op).Any(rule =>
                rule.Runs.Exists(run => run.HasOperator)
                && rule.Runs.Exists(run =>
                    (run.IsOpenLeft(kind) && Uses(run.Items[0])) || (run.IsOpenRight(kind) && Uses(run.Items[^1]))
                )
            )
            || (
                view == table
                && view.Cases.SelectMany(cases => cases)
                    .Any(rule => rule.InnerOperators.Any(each => each.Operator == op))
            );

        bool Uses(Item item) => view == table || item.Printed?.View == table;
    }
}

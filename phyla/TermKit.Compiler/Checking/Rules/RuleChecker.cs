using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.Text;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Checks the rewrite and unparse rules, and gives each view its cases in order.</summary>
internal sealed class RuleChecker(Specification spec, Diagnostics diagnostics)
{
    private readonly RuleScope scope = new(spec, diagnostics);

    // A rule competes only within its group: the rules that name one view, or those of one kind that name none.
    private readonly Dictionary<(bool IsRewrite, View? View), List<Case>> groups = [];

    public void Check()
    {
        List<PrecedenceSyntax> precedences = [.. spec.Syntax.TermFiles.SelectMany(file => file.Precedences)];
        precedences.ForEach(AddPrecedence);
        foreach (
            RuleSyntax rule in spec.Syntax.TermFiles.SelectMany(file => file.Rules).TakeWhile(_ => !diagnostics.IsFull)
        )
        {
            foreach ((PatternSyntax pattern, Code? guard) in rule.Patterns)
            {
                AddCases(rule, pattern, guard);
            }
        }

        var shapes = new CaseShapes();
        var overlaps = new OverlapChecker(spec, shapes, diagnostics);
        var ordered = groups.ToDictionary(group => group.Key, group => Order(group.Value, shapes, overlaps));
        foreach (View view in spec.Views)
        {
            view.Cases = ordered
                .GetValueOrDefault((view.IsRewrite, view), [])
                .Concat(ordered.GetValueOrDefault((view.IsRewrite, null), []))
                .ToLookup(each => each.Phylum);
        }

        precedences.ForEach(WarnIfIdle);
    }

    /// <summary>Where views are not declared, a misspelt one would silently lose its parentheses.</summary>
    private void WarnIfIdle(PrecedenceSyntax precedence)
    {
        Name name = precedence.View;
        if (diagnostics.ErrorCount == 0 && spec.Views.Exists(view => view.Span == name.Span && view.Cases.Count == 0))
        {
            IEnumerable<string> known = spec.Views.Where(view => !view.IsRewrite).Select(view => view.Name);
            diagnostics.Warning(
                Problem.UnknownView,
                name.Span,
                $"No rule prints under the view '{name}'.{Spelling.Hint(name.Text, known)}"
            );
        }
    }

    private List<Case> Order(List<Case> group, CaseShapes shapes, OverlapChecker overlaps)
    {
        var all = new List<Case>();
        foreach (IGrouping<Phylum, Case> written in group.GroupBy(each => each.Phylum))
        {
            List<Case> ordered = RuleOrder.Sort(written, shapes, spec.IsLeftmost);
            overlaps.Check(ordered, [.. written]);
            all.AddRange(ordered);
        }

        return all;
    }

    private void AddCases(RuleSyntax rule, PatternSyntax syntax, Code? guard)
    {
        foreach (
            (Pattern pattern, Dictionary<string, Variable> variables) in new PatternChecker(
                spec,
                diagnostics
            ).CheckOutermost(syntax)
        )
        {
            scope.CheckDollars(guard, variables);
            foreach (ClauseSyntax clause in rule.Clauses)
            {
                bool isRewrite = clause.Term is not null;
                var terms = new TermChecker(scope, variables);
                var items = new ItemChecker(scope, variables);
                var checkedCase = new Case(rule, syntax.Span, pattern, guard, variables)
                {
                    Result = clause.Term is { } term ? terms.Check(term, pattern.Slot) : null,
                    Items = items.Check(clause.Items),
                };
                CheckSelfPrinting(checkedCase);
                IEnumerable<View?> views =
                    clause.Views.Count == 0
                        ? [null]
                        : [.. clause.Views.Select(name => scope.FindView(name, isRewrite)).OfType<View>()];
                foreach (View? view in views.Distinct().Where(_ => terms.IsSound))
                {
                    groups.TryAdd((isRewrite, view), []);
                    groups[(isRewrite, view)].Add(checkedCase);
                }
            }
        }
    }

    /// <summary>No depth is too great for printing, so this would end only with the memory.</summary>
    private void CheckSelfPrinting(Case rule)
    {
        if (rule.Guard is not null || rule.Items.Any(item => item is Item.Statements))
        {
            return;
        }

        foreach (Operand operand in rule.Items.OfType<Item.Print>().Select(print => print.Operand))
        {
            if (operand.View is null && rule.Pattern.Names.Any(name => name.Text == operand.Variable?.Name))
            {
                diagnostics.Error(
                    Problem.PrintsItself,
                    operand.Code.Span,
                    $"'{operand.Code}' is the whole term, so this rule would call itself for ever."
                );
            }
        }
    }

    private void AddPrecedence(PrecedenceSyntax syntax)
    {
        if (scope.FindView(syntax.View, isRewrite: false) is not { } view)
        {
            return;
        }

        if (view.Precedence.Count > 0)
        {
            diagnostics.Error(
                Problem.DeclaredTwice,
                syntax.View.Span,
                $"The view '{view.Name}' already has a %precedence."
            );
            return;
        }

        foreach ((int level, (Associativity kind, List<Name> names)) in syntax.Levels.Index())
        {
            foreach (Name name in names)
            {
                if (!spec.Operators.TryGetValue(name.Text, out Operator? op))
                {
                    diagnostics.Unknown(Problem.UnknownOperator, "operator", name, spec.Operators.Keys);
                }
                else if (!view.Precedence.TryAdd(op, (level + 1, kind)))
                {
                    diagnostics.Error(
                        Problem.DeclaredTwice,
                        name.Span,
                        $"'{name}' already has a precedence in this view."
                    );
                }
            }
        }
    }
}

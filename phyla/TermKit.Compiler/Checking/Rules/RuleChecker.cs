using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Checks the rewrite and unparse rules, and gives each view its cases in order.</summary>
internal sealed class RuleChecker(Specification spec, Diagnostics diagnostics)
{
    private readonly RuleScope scope = new(spec, diagnostics);

    // A rule competes only within its group: the rules that name one view, or those of one kind that name none.
    private readonly Dictionary<(bool IsRewrite, View? View), List<Case>> groups = [];

    public void Check()
    {
        var precedences = new PrecedenceChecker(scope);
        spec.Syntax.TermFiles.SelectMany(file => file.Precedences).ToList().ForEach(precedences.Add);
        foreach (
            RuleSyntax rule in spec.Syntax.TermFiles.SelectMany(file => file.Rules).TakeWhile(_ => !diagnostics.IsFull)
        )
        {
            WarnOfLoneGuard(rule, [.. rule.Patterns.Select(each => AddCases(rule, each.Pattern, each.Guard))]);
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

        precedences.WarnOfIdle();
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

    /// <summary>A guard belongs to one pattern, though at the end it looks as if it covered them all.</summary>
    private void WarnOfLoneGuard(RuleSyntax rule, List<HashSet<string>> bound)
    {
        if (
            rule.Patterns is [_, .., (_, { } guard)]
            && rule.Patterns.Count(each => each.Guard is not null) == 1
            && bound.TrueForAll(names => names.IsSupersetOf(guard.Names.Intersect(bound[^1])))
        )
        {
            diagnostics.Warning(
                Problem.LoneGuard,
                guard.Span,
                "This guard covers only the last pattern. If it is meant for the others too, repeat it after each."
            );
        }
    }

    /// <summary>Gives the names that the pattern binds.</summary>
    private HashSet<string> AddCases(RuleSyntax rule, PatternSyntax syntax, Code? guard)
    {
        HashSet<string> bound = [];
        foreach (
            (Pattern pattern, Dictionary<string, Variable> variables) in new PatternChecker(
                spec,
                diagnostics
            ).CheckOutermost(syntax)
        )
        {
            scope.CheckDollars(guard, variables);
            bound.UnionWith(variables.Keys);
            foreach (ClauseSyntax clause in rule.Clauses)
            {
                bool isRewrite = clause.Term is not null;
                var terms = new TermChecker(scope, variables, guard);
                var items = new ItemChecker(scope, variables, guard);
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

        return bound;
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
}

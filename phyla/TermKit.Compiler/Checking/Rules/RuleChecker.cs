using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Checks the rewrite and unparse rules, and gives each view its cases in order.</summary>
internal sealed class RuleChecker(RuleScope scope)
{
    private readonly Specification spec = scope.Spec;
    private readonly Diagnostics diagnostics = scope.Diagnostics;

    // A rule competes only within its group: the rules that name one view, or those of one kind that name none.
    private readonly Dictionary<(bool IsRewrite, View? View), List<Case>> groups = [];

    public void Check(IEnumerable<RuleSyntax> rules, List<PrecedenceSyntax> tables)
    {
        var precedences = new PrecedenceChecker(scope);
        tables.ForEach(precedences.Add);
        foreach (RuleSyntax rule in rules.TakeWhile(_ => !diagnostics.IsFull))
        {
            Add(rule);
        }

        var ordered = groups.ToDictionary(
            group => group.Key,
            group => RuleOrder.Sort(group.Value, group.Key.View?.Syntax.Marks ?? Marks.None, scope)
        );
        var saturation = new SaturationChecker(spec, diagnostics);
        saturation.CheckConstants();
        foreach (View view in spec.Views)
        {
            view.Cases = view.WithIncluded()
                .Append(null)
                .SelectMany(each =>
                    spec.IsOwn(each?.Home)
                        ? ordered.GetValueOrDefault((view.IsRewrite, each), [])
                        : each!.Cases.SelectMany(cases => cases)
                )
                .Distinct()
                .Where(each => saturation.Admits(view, each))
                .ToLookup(each => each.Phylum);
        }

        var overlaps = new OverlapChecker(scope);
        foreach (((bool isRewrite, View? view), List<Case> cases) in ordered)
        {
            // Where every match fires, order and overlap mean nothing.
            List<View> users = spec.Views.FindAll(each =>
                each.IsRewrite == isRewrite && (view is null || each.WithIncluded().Contains(view))
            );
            bool saturates = users.Exists(each => each.Saturates);
            if (!saturates || users.Exists(each => each.Reduces && each != view))
            {
                bool mayOverlap = spec.IsOrdered(view?.Syntax.Marks ?? Marks.None) && !spec.WantsOverlaps;
                overlaps.Check(cases, users.FindAll(each => !mayOverlap && (view ?? each) == each), saturates);
            }
        }

        spec.Views.FindAll(view => view.Syntax.Marks.HasFlag(Marks.Complete)).ForEach(CheckComplete);
        precedences.Finish();
    }

    private void Add(RuleSyntax rule)
    {
        List<List<View?>> views =
        [
            .. rule.Clauses.Select(
                List<View?> (clause) =>
                    clause.Views.Count == 0
                        ? [null]
                        :
                        [
                            .. clause
                                .Views.Select(name => scope.FindOwnView(name, clause.Term is not null))
                                .OfType<View>()
                                .Distinct(),
                        ]
            ),
        ];
        foreach (Case each in new CaseChecker(scope, rule).Check())
        {
            each.MayReturnItsTerm = each.Result is not null && scope.Shapes.MayReturnItsTerm(each);
            CheckSelfPrinting(each);
            foreach (View? view in views[each.Clause])
            {
                groups.TryAdd((each.Result is not null, view), []);
                groups[(each.Result is not null, view)].Add(each);
            }
        }
    }

    private void CheckComplete(View view)
    {
        foreach (IGrouping<Phylum, Case> cases in diagnostics.ErrorCount == 0 ? view.Cases.ToList() : [])
        {
            if (new Completeness(scope).Missing(new Shape(new Slot(cases.Key)), cases) is { } missing)
            {
                diagnostics.Error(
                    Problem.MissingCase,
                    view.Span,
                    $"The view '{view.Name}' has no rule for {missing.Text}.",
                    MissingRules.For(view, missing.Shape)
                );
            }
        }
    }

    /// <summary>No depth is too great for printing, so this would end only with the memory.</summary>
    private void CheckSelfPrinting(Case rule)
    {
        if (rule.IsGuarded || rule.Items.Any(item => item is Item.Statements))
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

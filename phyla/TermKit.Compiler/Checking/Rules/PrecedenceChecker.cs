using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Gives views their tables of precedence, and warns of what has no effect in them.</summary>
internal sealed class PrecedenceChecker(RuleScope scope)
{
    private readonly Specification spec = scope.Spec;
    private readonly Diagnostics diagnostics = scope.Diagnostics;
    private readonly Dictionary<View, PrecedenceSyntax> tables = [];

    public void Add(PrecedenceSyntax syntax)
    {
        if (scope.FindOwnView(syntax.View, isRewrite: false) is not { } view)
        {
            return;
        }

        if (view.Precedence.Count > 0)
        {
            string message = $"The view '{view.Name}' already has a %precedence.";
            diagnostics.Error(Problem.DeclaredTwice, syntax.View.Span, message);
            return;
        }

        tables[view] = syntax;
        var ranks = new List<Rank>();
        foreach ((int level, (Associativity kind, List<Form> entries)) in syntax.Levels.Index())
        {
            foreach (Form entry in entries)
            {
                bool isPattern = entry is not { Pattern.AsName: not null, Conditions: [] };
                ranks.AddRange(Check(entry, ranks) is { } each ? [new Rank(each, level + 1, kind, isPattern)] : []);
            }
        }

        view.Precedence = ranks.ToLookup(rank => rank.Operator);
    }

    /// <summary>Needs the views' cases.</summary>
    public void Finish()
    {
        foreach (View view in spec.Views.Where(view => !view.IsRewrite))
        {
            view.Precedence = (
                view.WithIncluded()
                    .Find(each => tables.ContainsKey(each) || (each.Home != spec && each.Precedence.Count > 0))
                ?? view
            ).Precedence;

            // The default rule knows no parentheses, and an entry such as one for negative numbers needs them.
            IEnumerable<Case> defaults = view
                .Precedence.SelectMany(ranks => ranks.Where(rank => rank.IsPattern).Take(1))
                .Select(DefaultRuleFor);
            view.Cases = view.Cases.SelectMany(cases => cases).Concat(defaults).ToLookup(each => each.Phylum);
        }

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

            view.Precedence.SelectMany(ranks => ranks).ToList().ForEach(WarnIfIdle);
        }
    }

    /// <summary>Whether the rules of a view look up an entry in a table, which may be another view's.</summary>
    private static bool HasEffect(Rank rank, View table, View view)
    {
        List<Case> rules = [.. view.CasesFor(rank.Operator).Where(rule => !rule.Pattern.Excludes(rank.Case.Pattern))];
        int last = rules.FindIndex(rule => rule.IsUnconditional && rule.Pattern.Covers(rank.Case.Pattern));
        return rules.Take(last < 0 ? rules.Count : last + 1)
                .Any(rule =>
                    rule.Runs.Exists(run => run.HasOperator || run.IsValueOf(rank))
                    && rule.Runs.Exists(run =>
                        (run.IsOpenLeft(rank.Kind) && Uses(run.Items[0]))
                        || (run.IsOpenRight(rank.Kind) && Uses(run.Items[^1]))
                    )
                )
            || (
                view == table
                && view.Cases.SelectMany(cases => cases)
                    .Any(rule => rule.InnerOperators.Any(each => each.Operator == rank.Operator))
            );

        bool Uses(Item item) => view == table || item.Printed?.View == table;
    }

    private Case? Check(Form entry, List<Rank> earlier)
    {
        if (entry.Pattern.AsName is { } name && diagnostics.FindOperator(spec, name) is null)
        {
            return null;
        }

        Case? found = new CaseChecker(scope, new RuleSyntax([entry], [], entry.Span)).Check().FirstOrDefault();
        if (found is { Pattern.Operator: null })
        {
            diagnostics.Error(Problem.WrongType, entry.Span, "An entry of a %precedence starts with an operator.");
            return null;
        }

        if (
            found is not null
            && earlier.Exists(other =>
                other.Case.Span != entry.Span && !other.Case.IsGuarded && scope.Shapes.Subsumes(other.Case, found)
            )
        )
        {
            diagnostics.Error(
                Problem.DeclaredTwice,
                entry.Span,
                $"'{entry.Span.OneLine}' already has a precedence in this view."
            );
        }

        return found;
    }

    private Case DefaultRuleFor(Rank rank)
    {
        Span span = rank.Case.Span;
        List<ItemSyntax> fields =
        [
            .. rank.Operator.Fields.Select((_, i) => new Name($"${i + 1}", span))
                .Select(name => new ItemSyntax.Operand(new OperandSyntax(name, Code.Of(name), null))),
        ];
        var any = new Form(new PatternSyntax.Word(new Name(rank.Operator.FullName, span)), [], span);
        return new CaseChecker(scope, new RuleSyntax([any], [new ClauseSyntax([], null, fields)], span)).Check()[0];
    }

    private void WarnIfIdle(Rank rank)
    {
        // Views often have copies of one table, and each needs only a part of it.
        bool hasEffect = spec.Views.Exists(table =>
            table.Precedence[rank.Operator].Any(same =>
                !same.Case.Pattern.Excludes(rank.Case.Pattern)
                && spec.Views.Exists(view => HasEffect(same, table, view))
            )
        );
        if (
            !hasEffect
            && !spec.Reached.SelectMany(each => each.Views).Any(table => table.Precedence.Contains(rank.Operator))
        )
        {
            diagnostics.Warning(
                Problem.IdlePrecedence,
                rank.Case.Span,
                $"This entry has no effect, since no rule for '{rank.Operator}' in this view starts or ends with an "
                    + "operand. For an operator in a field, write a pattern such as 'Bin(Plus(), _, _)'."
            );
        }
    }
}

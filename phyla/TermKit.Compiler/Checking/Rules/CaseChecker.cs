using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Checks the forms of one rule: each pattern, then its conditions, then each right-hand side.</summary>
internal sealed class CaseChecker(RuleScope scope, RuleSyntax rule)
{
    private readonly Diagnostics diagnostics = scope.Diagnostics;
    private readonly Dictionary<(Span Pattern, string Name), Slot> usedAs = [];
    private readonly HashSet<Span> matchable = [];

    /// <summary>A case for each form, phylum and clause that is sound.</summary>
    public List<Case> Check()
    {
        List<Case> cases = [.. rule.Forms.SelectMany(CasesOf)];
        foreach (Form form in rule.Forms.Where(form => diagnostics.ErrorCount == 0 && !matchable.Contains(form.Span)))
        {
            const string Message = "This pattern matches no term: a named pattern and its argument exclude each other.";
            diagnostics.Warning(Problem.RuleNeverWins, form.Span, Message);
        }

        foreach (IEnumerable<Case> form in diagnostics.ErrorCount == 0 ? cases.GroupBy(each => each.Variables) : [])
        {
            Misspellings.Check([.. form], diagnostics);
        }

        WarnOfLoneGuard(cases);
        return cases;
    }

    private IEnumerable<Case> CasesOf(Form form)
    {
        foreach (Phylum? phylum in rule.IsOfFunction ? [null] : PatternChecker.RootsOf(form.Pattern, scope.Spec))
        {
            var patterns = new PatternChecker(scope.Spec, diagnostics);
            Function? function = rule.IsOfFunction ? FunctionOf(form.Pattern) : null;
            Pattern? pattern =
                !rule.IsOfFunction ? patterns.CheckOutermost(form.Pattern, phylum)
                : function is null ? null
                : patterns.CheckArguments((PatternSyntax.Application)form.Pattern, function);
            var terms = new TermChecker(scope, patterns.Variables)
            {
                IsInRewriteRule = !rule.IsOfFunction && rule.Clauses is [{ Term: not null }, ..],
            };
            if (pattern is null || !patterns.IsSound)
            {
                continue;
            }

            List<Condition> conditions =
            [
                .. form
                    .Conditions.TakeWhile(_ => patterns.IsSound && terms.IsSound)
                    .Select(each => Check(each, patterns, terms)),
            ];
            if (!patterns.IsSound || !terms.IsSound || !HasUniformTypes(form, patterns.Variables))
            {
                continue;
            }

            matchable.Add(form.Span);
            foreach ((int i, ClauseSyntax clause) in rule.Clauses.DefaultIfEmpty(new([], null, [])).Index())
            {
                terms.IsSound = true;
                var checkedCase = new Case(rule, form.Span, pattern, conditions, patterns.Variables)
                {
                    Clause = i,
                    IsForAllPhyla = phylum is not null,
                    Result = clause.Term is { } term ? terms.Check(term, function?.Result ?? pattern.Slot) : null,
                    Items = new ItemChecker(scope, patterns.Variables, terms).Check(clause.Items),
                };
                if (terms.IsSound)
                {
                    yield return checkedCase;
                }
            }
        }
    }

    private Function? FunctionOf(PatternSyntax pattern)
    {
        if (pattern is not PatternSyntax.Application { Operator: var name })
        {
            diagnostics.Error(Problem.WrongType, pattern.Span, "A rule with '=>' starts with a call of its function.");
            return null;
        }

        Function? function = scope.Spec.Functions.GetValueOrDefault(name.Text) ?? scope.Spec.FunctionNamed(name);
        if (function is null)
        {
            const string Advice = "Declare it with %function. A rewrite rule has '->'.";
            diagnostics.Unknown(Problem.UnknownOperator, "function", name, scope.Spec.Functions.Keys, Advice);
        }
        else if (function.Home != scope.Spec)
        {
            diagnostics.Error(
                Problem.ChangesImport,
                name.Span,
                $"The imported function '{name}' cannot get more rules, since it is compiled already. "
                    + "Declare a function of your own, whose last rule calls it."
            );
        }

        return diagnostics.Mention(name, function)?.Home == scope.Spec ? function : null;
    }

    private Condition Check(ConditionSyntax syntax, PatternChecker patterns, TermChecker terms)
    {
        if (syntax is ConditionSyntax.Provided { Code: var guard })
        {
            scope.CheckDollars(guard, patterns.Variables);
            terms.Locals.UnionWith(guard.Declared);
            return new Condition.Provided(guard);
        }

        (PatternSyntax pattern, TermSyntax written) = (ConditionSyntax.Where)syntax;
        Slot? own = pattern is PatternSyntax.Word ? null : Literals.TypeOf((written as TermSyntax.Literal)?.Value);
        Term term = terms.CheckSubject(written, Suggested(pattern, patterns.Variables) ?? own);
        Slot slot = term.Slot ?? new Slot(Atom.Host);
        bool wantsNull = IsNull(pattern);
        return new Condition.Where(
            wantsNull && term is Term.Map { MayFail: true } && pattern is PatternSyntax.Literal
                ? new Pattern(slot, Head.Null, [], [])
                : patterns.Check(pattern, wantsNull ? slot : slot.Required),
            term,
            written.Span
        );

        static bool IsNull(PatternSyntax pattern) =>
            pattern is PatternSyntax.Named named
                ? IsNull(named.Pattern)
                : pattern is PatternSyntax.Literal { Value.Kind: LiteralKind.Null };
    }

    /// <summary>The type that a pattern shows by itself, if it does.</summary>
    private Slot? Suggested(PatternSyntax pattern, Dictionary<string, Variable> variables) =>
        pattern switch
        {
            PatternSyntax.Application { Operator: var name } when scope.Spec.OperatorNamed(name) is { } op => new Slot(
                op.Phylum
            ),
            PatternSyntax.Word { Name.Text: var name } when variables.GetValueOrDefault(name)?.Slot is { } slot =>
                slot.Type == Atom.Host ? null : slot,
            PatternSyntax.Named named => Suggested(named.Pattern, variables),
            PatternSyntax.Both both => Suggested(both.First, variables) ?? Suggested(both.Second, variables),
            _ => null,
        };

    private bool HasUniformTypes(Form form, Dictionary<string, Variable> variables)
    {
        foreach (Name name in form.Used)
        {
            if (
                variables.GetValueOrDefault(name.Text)?.Slot.Required is { } slot
                && slot.Type != Atom.Host
                && !usedAs.TryAdd((form.Span, name.Text), slot)
                && usedAs[(form.Span, name.Text)] is var first
                && first != slot
            )
            {
                diagnostics.Error(
                    Problem.WrongType,
                    name.Span,
                    $"'{name}' is {first} in one choice, and {slot} in another."
                );
                return false;
            }
        }

        return true;
    }

    /// <summary>A guard belongs to one pattern, though at the end it looks as if it covered them all.</summary>
    private void WarnOfLoneGuard(List<Case> cases)
    {
        if (
            cases is [var first, .., var last]
            && first.Span != last.Span
            && OwnGuardOf(last) is { } guard
            && cases.TrueForAll(each =>
                each.Span == last.Span
                || (
                    OwnGuardOf(each) is null
                    && guard.Names.Where(last.Variables.ContainsKey).All(each.Variables.ContainsKey)
                )
            )
        )
        {
            diagnostics.Warning(
                Problem.LoneGuard,
                guard.Span,
                "This guard covers only the last pattern. If it is meant for the others too, join them with '|'."
            );
        }

        Code? OwnGuardOf(Case each) =>
            each
                .Conditions.OfType<Condition.Provided>()
                .LastOrDefault(guard => rule.Span.Contains(guard.Code.Span.Written))
                ?.Code;
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Checks the calls of volatile functions.</summary>
internal sealed class EffectChecker(RuleScope scope)
{
    private readonly List<Function> effectful =
    [
        .. scope
            .Spec.Reached.Prepend(scope.Spec)
            .SelectMany(each => each.Functions.Values)
            .Where(function => function.IsVolatile),
    ];

    public void Check(IEnumerable<Case> cases, bool isVolatile, string owner)
    {
        List<Case> rules = effectful is [] ? [] : [.. cases];
        rules.ForEach(isVolatile ? WarnIfWasted : rule => RequireNoEffect(rule, owner));
    }

    private static IEnumerable<string> CallsIn(Code code) =>
        code.Tokens.SkipLast(1)
            .Where((_, i) =>
                code.Tokens[i + 1].Is("(") && (code.IsFreeName(i) || (i > 1 && code.Tokens[i - 2].Is("Terms")))
            )
            .Select(token => token.Text);

    /// <summary>What is remembered must not depend on a function that has effects.</summary>
    private void RequireNoEffect(Case rule, string owner)
    {
        if (CalledBy(rule, rule.Terms, rule.Code) is { } called)
        {
            string message =
                $"This rule calls the volatile function '{called.Name}', so the {owner} must be {{volatile}} too.";
            scope.Diagnostics.Error(Problem.NeedsVolatile, rule.Span, message);
        }
    }

    private void WarnIfWasted(Case rule)
    {
        var completeness = new Completeness(scope);
        foreach ((int i, Condition condition) in rule.Conditions.Index())
        {
            // Each choice of a where runs its term again, so here only the one pattern counts.
            if (
                CalledBy(rule, condition.Terms, condition.AllCode) is { } called
                && !rule.Conditions.Skip(i).All(each => completeness.AlwaysHolds(each, [rule]))
            )
            {
                string message =
                    $"The rule can still fail after this call of the volatile function '{called.Name}', and the "
                    + "effect then stays. Put the call after all that can fail.";
                scope.Diagnostics.Warning(Problem.WastedEffect, condition.Span, message);
            }
        }
    }

    private Function? CalledBy(Case rule, IEnumerable<Term> terms, IEnumerable<Code> code)
    {
        List<string> names =
        [
            .. code.SelectMany(CallsIn),
            .. terms.OfType<Term.Call>().Where(call => call.Target is null).Select(call => call.Member.Text),
        ];
        return effectful.Find(each =>
            terms.Any(term => term.Callee == each)
            || (names.Exists(each.IsSpelt) && scope.Spec.FunctionNamed(new Name(each.Name, rule.Span)) == each)
        );
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Declares the functions, orders their rules, and proves them complete.</summary>
internal sealed class FunctionChecker(RuleScope scope)
{
    private readonly Specification spec = scope.Spec;
    private readonly Diagnostics diagnostics = scope.Diagnostics;

    public static void Declare(Specification spec, Diagnostics diagnostics)
    {
        var types = new PhylumChecker(spec, diagnostics);
        foreach (FunctionSyntax syntax in spec.Syntax.TermFiles.SelectMany(file => file.Functions))
        {
            Name name = syntax.Heading.Name;
            Operator signature = Function.SignatureOf(syntax, types.ResolveFields(syntax.Heading));
            var function = new Function(spec, syntax, signature, types.Resolve(syntax.Result));
            if (
                (
                    spec.Operators.GetValueOrDefault(name.Text)
                    ?? spec.Functions.GetValueOrDefault(name.Text)?.Signature
                ) is
                { } first
            )
            {
                diagnostics.Twice("name", name, first.Span);
                continue;
            }

            spec.Functions[name.Text] = function;
            if (
                function.Traverses
                && !(
                    function.Parameters is [var subject, ..]
                    && subject.Slot == function.Result
                    && subject.Slot is { Phylum: not null, IsOptional: false }
                )
            )
            {
                const string Message =
                    "With {traverse}, the first parameter and the result must be one phylum, without '?' or '*'.";
                diagnostics.Error(Problem.WrongType, name.Span, Message);
            }
        }
    }

    public void Check()
    {
        ILookup<Phylum, Case> written = spec
            .Syntax.TermFiles.SelectMany(file => file.Rules)
            .Where(rule => rule.IsOfFunction && !diagnostics.IsFull)
            .SelectMany(rule => new CaseChecker(scope, rule).Check())
            .ToLookup(each => each.Phylum);

        // With a rule missing, completeness would report what is not so.
        bool isWhole = diagnostics.ErrorCount == 0;
        foreach (Function function in spec.Functions.Values)
        {
            List<Case> own = [.. written[function.Signature.Phylum]];
            function.Cases.AddRange(RuleOrder.Sort(own, function.Syntax.Marks, scope));
            new Overtaking(scope, own, function.Cases).Check();
            new OverlapChecker(scope).Check(function.Cases, []);
            CheckEffects(function.IsVolatile ? [] : function.Cases, $"function '{function.Name}'");
            if (isWhole && function.Traverses)
            {
                new Traversal(function, spec).AddRules();
            }
            else if (isWhole && !function.Result.IsOptional)
            {
                CheckComplete(function);
            }
        }

        foreach (View view in spec.Views.Where(view => view is { IsRewrite: true, IsVolatile: false }))
        {
            CheckEffects(view.Cases.SelectMany(cases => cases), $"view '{view.Name}'");
        }
    }

    private static IEnumerable<Name> CallsIn(Case rule) =>
        rule
            .Code.SelectMany(code =>
                code.Tokens.SkipLast(1)
                    .Where(
                        (_, i) =>
                            code.Tokens[i + 1].Is("(")
                            && (code.IsFreeName(i) || (i > 1 && code.Tokens[i - 2].Is("Terms")))
                    )
            )
            .Select(token => new Name(token.Text, token.Span))
            .Concat(rule.Terms.OfType<Term.Call>().Where(call => call.Target is null).Select(call => call.Member));

    private void CheckComplete(Function function)
    {
        Shape any = Shape.Open(new Slot(function.Signature.Phylum), new Head.Op(function.Signature));
        if (new Completeness(scope).Missing(any, function.Cases) is { } missing)
        {
            string guards = function.Cases.Exists(rule => rule.IsGuarded) ? " A rule with a guard does not count." : "";
            diagnostics.Error(
                Problem.MissingCase,
                function.Signature.Span,
                $"No rule takes {missing.Text}.{guards}",
                MissingRules.For(function, missing.Shape)
            );
        }
    }

    /// <summary>What is remembered must not depend on a function that has effects.</summary>
    private void CheckEffects(IEnumerable<Case> cases, string owner)
    {
        List<Function> effectful =
        [
            .. spec
                .Reached.Prepend(spec)
                .SelectMany(each => each.Functions.Values)
                .Where(function => function.IsVolatile),
        ];
        foreach (Case rule in effectful is [] ? [] : cases)
        {
            Function? called = effectful.Find(function =>
                rule.Terms.Any(term => ((term as Term.Apply)?.Function ?? (term as Term.Map)?.Function) == function)
                || (
                    spec.FunctionNamed(new Name(function.Name, rule.Span)) == function
                    && CallsIn(rule).Any(name => function.IsSpelt(name.Text))
                )
            );
            if (called is not null)
            {
                string message =
                    $"This rule calls the volatile function '{called.Name}', so the {owner} must be {{volatile}} too.";
                diagnostics.Error(Problem.NeedsVolatile, rule.Span, message);
            }
        }
    }
}

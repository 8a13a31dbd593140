using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Declares the functions, orders their rules, and proves them complete.</summary>
internal sealed class FunctionChecker(RuleScope scope)
{
    private readonly Specification spec = scope.Spec;
    private readonly Diagnostics diagnostics = scope.Diagnostics;
    private ILookup<TermType, Phylum>? containers;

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

    public void Check(IEnumerable<RuleSyntax> rules)
    {
        ILookup<Phylum, Case> written = rules
            .TakeWhile(_ => !diagnostics.IsFull)
            .SelectMany(rule => new CaseChecker(scope, rule).Check())
            .ToLookup(each => each.Phylum);

        // With a rule missing, completeness would report what is not so.
        bool isWhole = diagnostics.ErrorCount == 0;
        var effects = new EffectChecker(scope);
        foreach (Function function in spec.Functions.Values)
        {
            List<Case> own = [.. written[function.Signature.Phylum]];
            function.Cases.AddRange(RuleOrder.Sort(own, function.Syntax.Marks, scope));
            new Overtaking(scope, own, function.Cases).Check();
            new OverlapChecker(scope).Check(function.Cases, []);
            effects.Check(function.Cases, function.IsVolatile, $"function '{function.Name}'");
            if (isWhole && function.Traverses)
            {
                function.Walker = PassesOthers(function.Result.Phylum!) ? function.WalkerOfOthers() : function;
            }
            else if (isWhole && !function.Result.IsOptional)
            {
                CheckComplete(function);
            }
        }

        foreach (View view in spec.Views.Where(view => view.IsRewrite))
        {
            effects.Check(view.Cases.SelectMany(cases => cases), view.IsVolatile, $"view '{view.Name}'");
        }
    }

    /// <summary>Whether the way from a term to its nearest subterms can lead through another phylum.</summary>
    private bool PassesOthers(Phylum phylum)
    {
        HashSet<Phylum> around = Phylum.Around([phylum], containers ??= Phylum.Containers(spec.AllPhyla));
        return around.Any(other => other != phylum && containers[other].Contains(phylum));
    }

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
}

using System.Globalization;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>Resolves a selector's nonterminals, rules and costs, and then has the grammar as a whole checked.</summary>
internal sealed class SelectorChecker(
    Specification spec,
    SelectorFile file,
    List<SelectorRuleSyntax> rules,
    Diagnostics diagnostics
)
{
    private readonly Selector selector = new(file);
    private readonly Dictionary<string, Nonterminal> nonterminals = [];

    public Selector Check()
    {
        selector.Foreign = selector[Setting.INodeType] is { } type
            ? new Phylum(new Name(type.Text, type.Span), 0)
            : null;
        if (!HasRulesAndOperators())
        {
            return selector;
        }

        file.Constants.ForEach(DeclareConstant);
        DeclareNonterminals();
        var trees = new TreeChecker(spec, selector, diagnostics);
        trees.InferPhyla(rules);
        foreach (SelectorRuleSyntax rule in rules.TakeWhile(_ => !diagnostics.IsFull))
        {
            AddRule(rule, trees.Check(rule.Pattern));
        }

        selector.Foreign?.Operators.AddRange(trees.Opcodes);
        CheckNamesOfForms();
        DirectiveChecker.Check(selector, diagnostics);
        var demands = file.Completeness.ConvertAll(demand => new Demand(
            Find(demand.Nonterminal)!,
            FindPhylum(demand.Phylum)!,
            [.. demand.Excepted.Select(name => diagnostics.FindOperator(spec, name)).OfType<Operator>()],
            demand.Nonterminal.Span
        ));

        // With a rule missing, these would report what is not so.
        if (diagnostics.ErrorCount == 0)
        {
            GrammarChecker.Check(selector, demands.Select(demand => demand.Goal), diagnostics);
            demands.ForEach(demand => CompletenessChecker.Check(selector, demand, diagnostics));
        }

        return selector;
    }

    private static Code? UnlessVoid(Code? type) => type?.Canonical == "void" ? null : type;

    private bool HasRulesAndOperators()
    {
        string? fault =
            rules.Count == 0 ? "A selector needs at least one rule."
            : selector.Foreign is null && !spec.AllPhyla.Any()
                ? $"The namespace '{spec.Namespace}' has no phyla to select over. "
                    + Advice()
            : null;
        if (fault is not null && diagnostics.ErrorCount == 0)
        {
            diagnostics.Error(Problem.BadDirective, file.Source.Start, fault);
        }

        return fault is null;
    }

    private string Advice() =>
        rules
            .Select(rule => spec.Elsewhere(TreeChecker.WordOf(rule.Pattern)?.Text ?? ""))
            .FirstOrDefault(other => other is not null)
            is { } found
            ? $"Add '@Import {found};'."
            : "Name theirs with @Package or @Import, or give an @INodeType.";

    private void DeclareNonterminals()
    {
        foreach (Name goal in rules.Select(rule => rule.Goal).DistinctBy(goal => goal.Text))
        {
            var nonterminal = new Nonterminal(goal, nonterminals.Count)
            {
                ReturnType = UnlessVoid(selector[Setting.ReturnType]),
            };
            selector.Nonterminals.Add(nonterminals[goal.Text] = nonterminal);
            if (goal.Text == selector[Setting.WildcardState]?.Text)
            {
                diagnostics.Error(
                    Problem.BadDirective,
                    goal.Span,
                    $"'{goal}' is the @WildcardState, and cannot have rules."
                );
            }
        }

        selector.Start = selector[Setting.Start] is { } start
            ? Find(new Name(start.Text, start.Span)) ?? selector.Nonterminals[0]
            : selector.Nonterminals[0];
        file.Memoized.Concat(file.Shared).ToList().ForEach(name => Find(name)?.IsMemoized = true);
        foreach (
            IGrouping<string, (Name Nonterminal, Code Type)> given in file.ReturnTypes.GroupBy(each =>
                each.Nonterminal.Text
            )
        )
        {
            (Name name, Code type) = given.First();
            if (nonterminals.TryGetValue(name.Text, out Nonterminal? goal))
            {
                goal.ReturnType = UnlessVoid(type);
                given.ToList().ForEach(each => diagnostics.Mention(each.Nonterminal, goal));
            }
            else
            {
                string hint = Spelling.Hint(name.Text, nonterminals.Keys);
                diagnostics.Warning(Problem.UnknownNonterminal, name.Span, $"No rule gives '{name}'.{hint}");
            }
            if (given.FirstOrDefault(other => other.Type.Canonical != type.Canonical).Nonterminal is { } again)
            {
                diagnostics.Twice("return type of", again, name.Span);
            }
        }
    }

    private Nonterminal? Find(Name name)
    {
        if (!nonterminals.TryGetValue(name.Text, out Nonterminal? found))
        {
            diagnostics.Unknown(Problem.UnknownNonterminal, "nonterminal", name, nonterminals.Keys);
        }

        return diagnostics.Mention(name, found);
    }

    private Phylum? FindPhylum(Name name)
    {
        if (selector.Foreign is not null)
        {
            diagnostics.Error(
                Problem.BadDirective,
                name.Span,
                "@Complete needs phyla, and cannot be used with @INodeType."
            );
        }
        else if (spec.TypeNamed(name) is not Phylum)
        {
            diagnostics.Unknown(spec, Problem.UnknownType, "phylum", name, each =>
                each.Phyla.Select(phylum => phylum.Name)
            );
        }

        return spec.TypeNamed(name) as Phylum;
    }

    private void DeclareConstant((Name Name, Code Value) constant)
    {
        long? value = ValueOf(constant.Value);
        if (value is null or < int.MinValue or > int.MaxValue)
        {
            diagnostics.Error(
                Problem.BadCost,
                constant.Value.Span,
                "A @Constant is an integer that fits an int, or an earlier constant."
            );
        }
        else if (
            !selector.Constants.TryAdd(constant.Name.Text, value.Value)
            && selector.Constants[constant.Name.Text] != value
        )
        {
            diagnostics.Twice(
                "constant",
                constant.Name,
                file.Constants.Find(first => first.Name.Text == constant.Name.Text).Name.Span
            );
        }
    }

    private long? ValueOf(Code code)
    {
        string text = string.Concat(code.Tokens.Select(token => token.Text));
        string digits = text.Replace("_", "", StringComparison.Ordinal);
        return text == "int.MaxValue" ? int.MaxValue
            : selector.Constants.TryGetValue(text, out long value) ? value
            : text[0] != '_'
            && long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out value)
                ? value
            : digits is ['0', 'x' or 'X', .. var hex]
            && uint.TryParse(hex, NumberStyles.AllowHexSpecifier, null, out uint bits)
                ? bits
            : null;
    }

    private void AddRule(SelectorRuleSyntax syntax, Pattern? pattern)
    {
        if (pattern is null)
        {
            return;
        }

        var rule = new SelectorRule(syntax, selector.Rules.Count, nonterminals[syntax.Goal.Text], pattern)
        {
            Cost = syntax.Cost is null ? 0 : CheckCost(syntax.Cost.Code),
            IsVolatile = IsVolatile(syntax.Guard) || IsVolatile(syntax.Cost),
        };
        selector.Rules.Add(rule);
        if (file.Skipped.Count == 0)
        {
            ActionChecker.Check(rule, diagnostics);
        }
    }

    /// <summary>A name that a rule uses must have one type in all its forms.</summary>
    private void CheckNamesOfForms()
    {
        var uses =
            from rule in selector.Rules
            from tree in rule.Pattern.All()
            where tree.Binding is { } name && rule.Syntax.Code.Any(code => code.Names.Contains(name.Text))
            group tree by (rule.Syntax.Number, tree.Binding!.Text);
        foreach (var trees in uses)
        {
            if (trees.FirstOrDefault(tree => TypeOf(tree) != TypeOf(trees.First())) is { Binding: { } name } other)
            {
                string message = $"'{name}' is {TypeOf(other)} in one choice, and {TypeOf(trees.First())} in another.";
                diagnostics.Error(Problem.BadBinding, name.Span, message);
            }
        }

        static string TypeOf(Pattern tree) =>
            tree.Kind == PatternKind.Rest ? TypeOf(tree.Inner[0]) + "*"
            : tree.Goal is { } goal ? goal.ReturnType?.Canonical ?? "void"
            : $"{tree.Slot.Required}";
    }

    private long? CheckCost(Code cost)
    {
        long? value = ValueOf(cost);
        if (
            value < 0
            || (value is null && cost.Tokens.All(token => token.Kind == CodeTokenKind.Literal || token.Is(".")))
        )
        {
            diagnostics.Error(
                Problem.BadCost,
                cost.Span,
                $"A cost is a whole number that is not negative, unlike {value ?? (object?)cost}."
            );
        }

        return value;
    }

    private bool IsVolatile(Formula? formula) =>
        formula is not null
        && (
            formula.IsVolatile
            || file.VolatileFunctions.Exists(name => formula.Code.Tokens.Any(token => token.Is(name.Text)))
        );
}

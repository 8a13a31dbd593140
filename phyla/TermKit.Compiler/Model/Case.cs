using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>What must hold beside a pattern.</summary>
/// <param name="Span">Where its C# or its term is written.</param>
internal abstract record Condition(Span Span)
{
    /// <summary>Its term, with all the parts.</summary>
    public IEnumerable<Term> Terms => (this as Where)?.Term.All() ?? [];

    public IEnumerable<Code> AllCode => this is Provided guard ? [guard.Code] : Term.CodeIn(Terms);

    public sealed record Provided(Code Code) : Condition(Code.Span);

    public sealed record Where(Pattern Pattern, Term Term, Span Span) : Condition(Span);
}

/// <summary>One form of a rule with one of its right-hand sides: the unit that is ordered and matched.</summary>
internal sealed class Case(
    RuleSyntax rule,
    Span span,
    Pattern pattern,
    IReadOnlyList<Condition> conditions,
    IReadOnlyDictionary<string, Variable> variables
)
{
    public RuleSyntax Rule => rule;

    /// <summary>Where the pattern stands.</summary>
    public Span Span => span;

    /// <summary>The position of its right-hand side in the rule.</summary>
    public int Clause { get; init; }

    /// <summary>Whether it was written as a wildcard, which gives a case for each phylum.</summary>
    public bool IsForAllPhyla { get; init; }

    public Pattern Pattern => pattern;

    public Phylum Phylum => pattern.Slot.Phylum!;

    public IReadOnlyList<Condition> Conditions => conditions;

    /// <summary>Whether more than heads and repeated names decides if it matches.</summary>
    public bool IsGuarded { get; } = conditions.Count > 0 || pattern.All().Exists(part => part.Sequence is not null);

    /// <summary>Whether its heads alone decide if it matches.</summary>
    public bool IsUnconditional => !IsGuarded && RepeatedNames.Count == 0;

    public IReadOnlyDictionary<string, Variable> Variables => variables;

    /// <summary>The right-hand side of a rewrite rule, or of a function's.</summary>
    public Term? Result { get; init; }

    /// <summary>Whether a rewrite rule could return the very term it matched, which ends its rewriting.</summary>
    public bool MayReturnItsTerm { get; set; }

    /// <summary>The right-hand side of an unparse rule.</summary>
    public IReadOnlyList<Item> Items { get; init; } = [];

    /// <summary>The ways in which the items can run.</summary>
    public List<ItemRun> Runs => field ??= ItemRun.AllOf(Items);

    /// <summary>The operators inside the pattern that the items print too, as in <c>a " + " b " * " c</c>.</summary>
    public IEnumerable<Pattern> InnerOperators =>
        pattern.Parts.Where(part =>
            part.Parts.Count == 2
            && part.Parts.All(operand => Runs.Exists(run => run.Items.Exists(item => item.Prints(operand))))
        );

    /// <summary>The pattern, and those of the conditions.</summary>
    public IEnumerable<Pattern> Patterns =>
        conditions.OfType<Condition.Where>().Select(where => where.Pattern).Prepend(pattern);

    /// <summary>The terms of the conditions and of the right-hand side, with all their parts.</summary>
    public IEnumerable<Term> Terms => conditions.SelectMany(each => each.Terms).Concat(Result?.All() ?? []);

    /// <summary>The C# of the conditions and of the terms.</summary>
    public IEnumerable<Code> Code =>
        conditions.SelectMany(each => each.AllCode).Concat(Term.CodeIn(Result?.All() ?? []));

    /// <summary>The names that its C# looks up, in items and calls too.</summary>
    public IEnumerable<string> NamesInCode =>
        Code.Concat(Items.SelectMany(item => item.AllCode))
            .SelectMany(code => code.Names)
            .Concat(Terms.OfType<Term.Call>().Where(call => call.Target is null).Select(call => call.Member.Text));

    /// <summary>The names that stand in more than one place of the patterns.</summary>
    public HashSet<string> RepeatedNames =>
        field ??= [
            .. Patterns
                .SelectMany(each => each.All())
                .SelectMany(part => part.Names)
                .CountBy(name => name.Text)
                .Where(count => count.Value > 1)
                .Select(count => count.Key),
        ];

    /// <summary>Whether each condition only names a term that cannot be null.</summary>
    public bool ConditionsAlwaysHold =>
        conditions.All(condition =>
            condition is Condition.Where { Term.MayBeNull: false } where && IsNewName(where.Pattern)
        );

    /// <summary>How messages name it.</summary>
    public string Label => $"'{span.OneLine}' at {span}";

    /// <summary>The forms of each written pattern and right-hand side.</summary>
    public static IEnumerable<List<Case>> ByRule(IEnumerable<Case> cases) =>
        cases
            .GroupBy(each => each.Rule, (IEqualityComparer<RuleSyntax>)ReferenceEqualityComparer.Instance)
            .SelectMany(ofRule => ofRule.GroupBy(each => (each.Span, each.Clause), (_, forms) => forms.ToList()));

    /// <summary>Whether the value of a variable can make the rule fail.</summary>
    public bool Constrains(string variable) =>
        RepeatedNames.Contains(variable)
        || conditions.Any(each =>
            each.AllCode.Any(code => code.Names.Contains(variable))
            || each.Terms.Any(term => term is Term.Use use && use.Variable.Name == variable)
        );

    /// <summary>Whether a term has only variables that no C# sees, and so none could have assigned.</summary>
    public bool IsUntouched(Term term) =>
        !term.All().OfType<Term.Use>().Select(use => use.Variable.Name).Intersect(NamesInCode).Any();

    /// <summary>Whether a part of its patterns matches anything, whatever the rest has matched.</summary>
    public bool IsNewName(Pattern part) =>
        part is { Head: null, Sequence: null } && !part.Names.Any(name => RepeatedNames.Contains(name.Text));

    /// <summary>
    /// Whether this and another are forms of what was written as one pattern and one right-hand side.
    /// </summary>
    public bool IsFormOf(Case other) =>
        ReferenceEquals(rule, other.Rule) && span == other.Span && Clause == other.Clause;
}

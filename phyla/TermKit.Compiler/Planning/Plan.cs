using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Planning;

/// <summary>
/// What the emitter needs beside the specification. Decision trees are built as it asks for them.
/// </summary>
internal sealed class Plan
{
    private readonly ILookup<TermType, Phylum> containers;
    private readonly Dictionary<Phylum, int> numbers;
    private ILookup<string, Function>? functions;

    public Plan(Specification spec, List<Plan> imports, Diagnostics diagnostics)
    {
        Spec = spec;
        Names = new Names(spec, imports.ConvertAll(each => each.Names), diagnostics);
        numbers = spec.AllPhyla.Index().ToDictionary(each => each.Item, each => each.Index);
        Selectors = spec.Selectors.ToDictionary(selector => selector, selector => new SelectorPlan(spec, selector));
        containers = Phylum.Containers(spec.AllPhyla);
        OperatorsWithHole = [.. spec.Views.Where(view => view.Reduces).SelectMany(BuiltTopDown)];
    }

    public Specification Spec { get; }

    public Names Names { get; }

    public Dictionary<Selector, SelectorPlan> Selectors { get; }

    public Recursion Recursion => field ??= new Recursion(this);

    /// <summary>The operators on some <see cref="TailPath"/>.</summary>
    public HashSet<Operator> OperatorsWithHole { get; }

    /// <summary>The operators that the rewrite views may build.</summary>
    public IEnumerable<Operator> BuiltOperators()
    {
        List<View> views = Spec.Views.FindAll(view => view.Reduces);
        HashSet<Operator> met =
        [
            .. views.SelectMany(VisitedBy),
            .. views
                .SelectMany(view => view.Cases)
                .SelectMany(cases => cases)
                .SelectMany(rule => rule.Terms)
                .OfType<Term.Construct>()
                .Select(each => each.Operator),
        ];
        return Spec.AllPhyla.SelectMany(phylum => phylum.Operators).Where(met.Contains);
    }

    /// <summary>A phylum, and those that can contain it at any depth.</summary>
    public HashSet<Phylum> Around(Phylum inner) => Phylum.Around([inner], containers);

    /// <summary>The operators that have rules in a view, or subterms that it can change.</summary>
    public HashSet<Operator> VisitedBy(View view)
    {
        HashSet<Phylum> affected = AffectedBy(view);
        return
        [
            .. WithRules(view),
            .. affected
                .SelectMany(phylum => phylum.Operators)
                .Where(op => op.Fields.Any(field => field.Slot.Type is Phylum inner && affected.Contains(inner))),
        ];
    }

    /// <summary>The function of this specification that has a C# name.</summary>
    public Function? FunctionCalled(string name) =>
        (functions ??= Spec.Functions.Values.ToLookup(each => Names.Of(each)))[name].FirstOrDefault();

    /// <summary>A phylum's position among those that the specification has or reaches.</summary>
    public int NumberOf(Phylum phylum) => numbers[phylum];

    /// <summary>The number by which a selector's tables know an operator.</summary>
    public int NumberOf(Operator op) => (NumberOf(op.Phylum) << 16) | op.Index;

    /// <summary>The operators for which a view has a rule.</summary>
    public static HashSet<Operator> WithRules(View view) =>
        [.. view.Cases.SelectMany(cases => cases).SelectMany(OperatorsOf)];

    /// <summary>The phyla whose terms can contain a redex of a view. The others are normal as they are.</summary>
    public HashSet<Phylum> AffectedBy(View view) => Phylum.Around(view.Cases.Select(cases => cases.Key), containers);

    private static IEnumerable<Operator> OperatorsOf(Case rule) =>
        rule.Pattern.Operator is { } op ? [op] : rule.Phylum.Operators;

    private static IEnumerable<Operator> BuiltTopDown(View view)
    {
        HashSet<Operator> withRules = WithRules(view);
        return view
            .Cases.SelectMany(cases => cases)
            .SelectMany(OperatorsOf, (rule, own) => TailPath.Of(rule.Result, own, withRules))
            .SelectMany(path => path.SkipLast(1))
            .Select(construct => construct.Operator);
    }
}

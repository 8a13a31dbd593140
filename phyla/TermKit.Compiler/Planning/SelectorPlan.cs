using TermKit.Compiler.Model;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Planning;

/// <summary>
/// Decides which rules the automaton's table can hold. A state knows costs only relative to each other,
/// which is enough if every tabled rule of an operator pays for the same children, once each.
/// </summary>
internal sealed class SelectorPlan
{
    private readonly Selector selector;
    private readonly ILookup<Operator, int> reducedFields;
    private readonly HashSet<Operator> tabledOperators;
    private readonly HashSet<Operator?> matchedOperators;
    private readonly List<string> ruleNames;

    public SelectorPlan(Specification spec, Selector selector)
    {
        this.selector = selector;
        reducedFields = selector
            .Rules.Where(IsPlain)
            .SelectMany(rule => rule.Pattern.All())
            .Where(tree => tree.Kind == PatternKind.Node)
            .SelectMany(node =>
                node.Inner.Index()
                    .Where(part => IsPaidFor(part.Item))
                    .Select(part => (node.Operator!, part.Index))
            )
            .Distinct()
            .ToLookup(field => field.Item1, field => field.Index);
        tabledOperators =
        [
            .. selector
                .Rules.Where(IsInTable)
                .SelectMany(rule => rule.Pattern.All())
                .Select(tree => tree.Operator)
                .OfType<Operator>(),
        ];
        matchedOperators =
        [
            .. selector.Rules.Where(rule => !IsInTable(rule)).Select(rule => rule.Pattern.Operator),
        ];
        HashSet<Phylum?> used =
        [
            .. selector.Nonterminals.SelectMany(goal => goal.Phyla),
            .. selector.Rules.SelectMany(rule => rule.Pattern.All()).Select(LabelledPhylum),
        ];
        Phyla = [.. spec.AllPhyla.Where(used.Contains)];
        HasFreeCycles = selector.HasFreeCycles();
        Dictionary<string, int> counts = [];
        ruleNames = selector.Rules.ConvertAll(rule =>
        {
            string root = Identifiers.Pascal(rule.Pattern.Operator?.Name ?? rule.Source?.Name ?? "any");
            string name = $"__{Identifiers.Pascal(rule.Goal.Name)}_{root}_Line{rule.Syntax.Head.Line}";
            counts[name] = counts.GetValueOrDefault(name) + 1;
            return counts[name] == 1 ? name : $"{name}_{counts[name]}";
        });
    }

    /// <summary>The phyla whose nodes get a label.</summary>
    public List<Phylum> Phyla { get; }

    public bool HasFreeCycles { get; }

    /// <summary>A rule's goal, root and line; with a number, if several forms have the same.</summary>
    public string NameOf(SelectorRule rule) => ruleNames[rule.Index];

    /// <summary>The fields whose labels lead to the label of an operator's node.</summary>
    public IEnumerable<int> KeyFields(Operator op) => tabledOperators.Contains(op) ? reducedFields[op].Order() : [];

    /// <summary>Whether one look into the table can label an operator's node, so that its factory can.</summary>
    public bool IsLabelledWhenMade(Operator op) =>
        op.Fields is not []
        && tabledOperators.Contains(op)
        && !matchedOperators.Contains(op)
        && KeyFields(op).Count() <= 2
        && KeyFields(op).All(i => op.Fields[i].Slot is { IsOptional: false } slot && slot.Type.Home == op.Phylum.Home);

    public Pricing PricingOf(SelectorRule rule) =>
        rule.IsVolatile ? Pricing.Volatile
        : IsInTable(rule) ? (rule.IsConditional ? Pricing.Guarded : Pricing.Tabled)
        : rule.IsConditional ? Pricing.Computed
        : Pricing.Matched;

    /// <summary>The rules that are matched at each node, in written order.</summary>
    public IEnumerable<SelectorRule> MatchedRules =>
        selector.Rules.Where(rule => rule.Source is null && !IsInTable(rule));

    private static bool IsPaidFor(Pattern tree) => tree.Kind is not (PatternKind.Any or PatternKind.Literal);

    private bool IsInTable(SelectorRule rule) =>
        rule is { IsVolatile: false, Cost: not null }
        && (rule.Source is not null || (IsPlain(rule) && rule.Pattern.All().All(PaysForAll)));

    private static Phylum? LabelledPhylum(Pattern tree) =>
        tree.Kind is PatternKind.Node or PatternKind.Reduce ? tree.Slot.Phylum : null;

    private bool IsPlain(SelectorRule rule) =>
        rule is { Cost: not null, IsVolatile: false, Pattern.Kind: PatternKind.Node }
        && rule.Pattern.All()
            .All(tree =>
                selector.Foreign is null
                    ? tree.Kind != PatternKind.Items
                    : tree.Kind is not (PatternKind.Rest or PatternKind.Any)
            );

    private bool PaysForAll(Pattern tree) =>
        tree.Kind != PatternKind.Node
        || reducedFields[tree.Operator!].All(field => IsPaidFor(tree.Inner[field]));
}

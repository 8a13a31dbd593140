using TermKit.CompilerServices;

namespace TermKit.Selecting;

/// <summary>A tabled rule, or a nested part of one, over just one operator: <c>goal = Operator(children)</c>.</summary>
/// <param name="Goal">The goal it reaches.</param>
/// <param name="Operator">The operator.</param>
/// <param name="Children">The goal wanted of each labelled child.</param>
/// <param name="Cost">The rule's cost; a nested part is free.</param>
/// <param name="Rule">The rule's position; 0 for a nested part.</param>
/// <param name="IsGuarded">Whether the rule must be asked if it applies.</param>
internal sealed record Production(int Goal, int Operator, int[] Children, long Cost, int Rule, bool IsGuarded = false);

/// <summary>The rules that can apply at one operator.</summary>
internal sealed record OperatorRules(Production[] Tabled, CoverRule[] Matched);

/// <summary>Cuts nested patterns into productions, giving each distinct nested pattern a goal of its own.</summary>
internal sealed class Flattener(int goalCount)
{
    private readonly Dictionary<string, int> nestedGoals = [];

    public List<Production> Productions { get; } = [];

    public int Width => goalCount + nestedGoals.Count;

    public void Add(CoverRule rule) =>
        Productions.Add(
            new Production(
                rule.Goal,
                rule.Pattern.Number,
                ChildrenOf(rule.Pattern),
                rule.Cost,
                rule.Index,
                rule.Pricing == Pricing.Guarded
            )
        );

    private int[] ChildrenOf(CoverPattern node) =>
        [.. node.Parts.Where(part => part.Kind != CoverPattern.PatternKind.Any).Select(GoalOf)];

    private int GoalOf(CoverPattern pattern)
    {
        if (pattern.Kind == CoverPattern.PatternKind.Goal)
        {
            return pattern.Number;
        }

        int[] children = ChildrenOf(pattern);
        string key = $"{pattern.Number}({string.Join(',', children)})";
        if (!nestedGoals.TryGetValue(key, out int goal))
        {
            nestedGoals[key] = goal = Width;
            Productions.Add(new Production(goal, pattern.Number, children, 0, 0));
        }

        return goal;
    }
}

using System.Collections.Concurrent;
using System.ComponentModel;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: a selector's rules, and the automaton that all its instances share.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Grammar
{
    private readonly CoverRule[] matched;
    private readonly ILookup<int, Production> productions;
    private readonly ConcurrentDictionary<int, OperatorRules> byOperator = [];

    /// <summary>Prepares a grammar.</summary>
    /// <param name="schema">The phyla, or null for a foreign tree.</param>
    /// <param name="transitions">An empty table, which the factories read too.</param>
    /// <param name="goals">The nonterminals' names.</param>
    /// <param name="hasFreeCycles">Whether chain rules might form a cycle that costs nothing.</param>
    /// <param name="label">Labels a node of any phylum.</param>
    /// <param name="rules">The rules, in written order.</param>
    public Grammar(
        Schema? schema,
        TransitionTable transitions,
        string[] goals,
        bool hasFreeCycles,
        Func<Selection, TermNode, long> label,
        CoverRule[] rules
    )
    {
        (Schema, Goals, HasFreeCycles, Label, Rules) = (schema, goals, hasFreeCycles, label, rules);
        PhylumInfo[]? phyla = schema?.AllPhyla.ToArray();
        for (int i = 0; i < rules.Length; i++)
        {
            rules[i].Index = i;
            if (phyla is not null)
            {
                rules[i].Pattern.Resolve(phyla);
            }
        }

        Chains = Array.FindAll(rules, rule => rule.IsChain);
        matched = Array.FindAll(rules, rule => !rule.IsChain && !rule.IsInTable);
        var flattener = new Flattener(goals.Length);
        foreach (CoverRule rule in rules.Where(rule => !rule.IsChain && rule.IsInTable))
        {
            flattener.Add(rule);
        }

        productions = flattener.Productions.ToLookup(production => production.Operator);
        Width = flattener.Width;
        Automaton = new Automaton(goals.Length, Width, transitions);
    }

    /// <summary>With <c>@Share</c>: the goals that are paid for once for each distinct term.</summary>
    public IReadOnlyList<int>? SharedGoals { get; init; }

    internal Schema? Schema { get; }

    internal string[] Goals { get; }

    /// <summary>The number of goals, together with those that stand for nested patterns.</summary>
    internal int Width { get; }

    internal bool HasFreeCycles { get; }

    internal Func<Selection, TermNode, long> Label { get; }

    internal CoverRule[] Rules { get; }

    internal CoverRule[] Chains { get; }

    internal Automaton Automaton { get; }

    /// <summary>The labels of imported nodes, whose classes have no field for them.</summary>
    internal Memory.Numbers ImportedLabels { get; } = new();

    /// <summary>The number of the goal that a member of the user's own enumeration names.</summary>
    public int GoalNamed(string name) => GoalNamed(name, likely: -1);

    internal int GoalNamed(string name, int likely)
    {
        bool isLikely = Goals.ElementAtOrDefault(likely) is { } own && Plain(own) == Plain(name);
        int goal = isLikely ? likely : Array.IndexOf(Goals, name);
        goal = goal >= 0 ? goal : Array.FindIndex(Goals, other => Plain(other) == Plain(name));
        return goal >= 0
            ? goal
            : throw new ArgumentException($"The grammar has no nonterminal '{name}'.", nameof(name));

        static string Plain(string text) => text.Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();
    }

    internal OperatorRules RulesFor(int op) =>
        byOperator.GetOrAdd(
            op,
            static (op, self) =>
                new([.. self.productions[op]], Array.FindAll(self.matched, rule => rule.Pattern.Admits(op))),
            this
        );
}

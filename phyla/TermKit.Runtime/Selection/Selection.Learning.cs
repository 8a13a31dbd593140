using System.Runtime.InteropServices;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

// Works out a label that the transition table does not have, and teaches it to the table.
public sealed partial class Selection
{
    /// <summary>What the node's costs are measured from, or null if the automaton cannot hold them.</summary>
    private static long? BaseOf(in Node node)
    {
        long baseCost = node.Rules.Tabled is [] && node.Matches is [var first, ..] ? first.Cost : 0;
        foreach (long child in node.Children)
        {
            baseCost = Choices.Add(baseCost, child < 0 ? Choices.NoCover : Labels.BaseOf(child));
        }

        return baseCost is >= 0 and < Labels.CostLimit ? baseCost : null;
    }

    /// <summary>
    /// Follows the automaton, asking the rules it names, and teaches it the situation if that is new.
    /// </summary>
    private long Consult(in Node node, long baseCost, List<(int Rule, long Cost)>? answers)
    {
        int start = (situations ??= []).Count;
        Describe(node, baseCost, situations);
        int described = situations.Count;
        bool isKnown;
        Outcome outcome;
        while (
            (isKnown = automaton.TryFind(CollectionsMarshal.AsSpan(situations)[start..], out outcome))
            && outcome.Question >= 0
        )
        {
            situations.Add(Ask(grammar.Rules[outcome.Question], node.Term, answers ??= []));
        }

        long label = outcome.Step + (baseCost << Labels.StateBits);
        if (!isKnown || !Labels.IsInRange(label) || node.UsesBefore != volatileUses)
        {
            label = Solve(node, answers ??= [], baseCost);
            CollectionsMarshal.SetCount(situations, described);
            if (label > 0)
            {
                Teach(node, start, answers, label - (baseCost << Labels.StateBits));
            }
        }

        CollectionsMarshal.SetCount(situations, start);
        return label;
    }

    private static void Describe(in Node node, long baseCost, List<long> situation)
    {
        situation.Add(((long)node.Operator << 32) | (uint)node.Matches.Length);
        foreach (long child in node.Children)
        {
            situation.Add(Labels.StateOf(child));
        }

        foreach ((CoverRule rule, long cost) in node.Matches)
        {
            situation.Add(rule.Index);
            situation.Add(cost - baseCost);
        }
    }

    private void Teach(in Node node, int start, List<(int Rule, long Cost)> answers, long step)
    {
        if (
            node.FitsTable
            && answers.Count <= Question.LongestPath
            && answers.TrueForAll(answer => grammar.Rules[answer.Rule].Pricing == Pricing.Guarded)
            && node.Children is [long first, long second]
            && automaton.TryLearn(
                node.Operator,
                node.Rules.Tabled,
                (Labels.StateOf(first), Labels.StateOf(second)),
                answers,
                step
            )
        )
        {
            return;
        }

        foreach ((int rule, long cost) in answers)
        {
            automaton.Learn(CollectionsMarshal.AsSpan(situations)[start..], new Outcome(rule, 0));
            situations!.Add(cost);
        }

        automaton.Learn(CollectionsMarshal.AsSpan(situations)[start..], new Outcome(-1, step));
    }

    /// <summary>
    /// Plain dynamic programming. The answers of guards and chain rules are taken from, and added to, the list.
    /// </summary>
    private long Solve(in Node node, List<(int Rule, long Cost)> answers, long baseCost = 0)
    {
        solver.Reset();
        foreach (Production production in node.Rules.Tabled)
        {
            long cost = production.Cost < int.MaxValue ? production.Cost : Choices.NoCover;
            for (int i = 0; i < production.Children.Length; i++)
            {
                cost = Choices.Add(cost, CostIn(node.Children[i], production.Children[i]));
            }

            bool isRefused =
                production.IsGuarded
                && cost != Choices.NoCover
                && Ask(grammar.Rules[production.Rule], node.Term, answers) == Choices.NoCover;
            solver.Offer(production.Goal, isRefused ? Choices.NoCover : cost, production.Rule);
        }

        foreach ((CoverRule rule, long cost) in node.Matches)
        {
            solver.Offer(rule.Goal, cost, rule.Index);
        }

        TermNode term = node.Term;
        Choices choices = solver.Close(chain =>
            chain.Pricing < Pricing.Computed ? Price(chain, term) : Ask(chain, term, answers)
        );
        bool isVolatile = node.UsesBefore != volatileUses;
        foreach (long child in node.Children)
        {
            isVolatile |= ChoicesOf(child).IsVolatile;
        }

        return isVolatile
            ? Spill(choices.Copy() with { IsVolatile = true })
            : automaton.LabelFor(choices, baseCost) ?? Spill(choices.Copy());
    }

    private long Ask(CoverRule rule, TermNode term, List<(int Rule, long Cost)> answers)
    {
        foreach ((int asked, long cost) in answers)
        {
            if (asked == rule.Index)
            {
                return cost;
            }
        }

        answers.Add((rule.Index, Price(rule, term)));

        return answers[^1].Cost;
    }

    /// <summary>
    /// A node being labelled, with the labels of its children and the whole costs of the rules that match it.
    /// </summary>
    private readonly ref struct Node(
        int op,
        TermNode term,
        OperatorRules rules,
        ReadOnlySpan<long> children,
        ReadOnlySpan<(CoverRule, long)> matches,
        int usesBefore
    )
    {
        public int Operator => op;

        public TermNode Term => term;

        public OperatorRules Rules => rules;

        public ReadOnlySpan<long> Children { get; } = children;

        public ReadOnlySpan<(CoverRule Rule, long Cost)> Matches { get; } = matches;

        public int UsesBefore => usesBefore;

        /// <summary>Whether every node that the table is asked about has no more matches than this one: none.</summary>
        public bool FitsTable { get; init; }
    }
}

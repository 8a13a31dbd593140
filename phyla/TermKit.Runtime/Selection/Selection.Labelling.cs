using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

// Labels one node, in the first of three ways that works: by the transition table;
// by a known situation, which adds the answers of matched rules to the key; or by dynamic programming.
public sealed partial class Selection
{
    private readonly TransitionTable transitions = grammar.Automaton.Transitions;
    private readonly Solver solver = new(grammar);
    private readonly Memory.Numbers importedLabels = grammar.ImportedLabels;
    private Dictionary<TermNode, long>? volatileLabels;

    // Scratch space, used as stacks: matching a rule may label other nodes.
    private List<(TermNode Term, int Goal)>? leaves;
    private List<(CoverRule Rule, long Cost)>? matches;
    private List<long>? situations;

    /// <summary>Goes up whenever something volatile is used, so a node can tell whether its own label is.</summary>
    private int volatileUses;

    /// <summary>
    /// Finds a label that is not in its node's field, or labels the node on a fresh stack if it must.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryRecall(TermNode term, out long label)
    {
        label = term.Memo is not null || volatileLabels is not null || stack.IsPastKnown ? Recall(term) : 0;
        return label != 0;
    }

    /// <summary>Keeps a node's new label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Keep(TermNode term, long label, ref long field)
    {
        if (label > 0)
        {
            Volatile.Write(ref field, label);
        }
        else
        {
            KeepSpilled(term, label);
        }

        return label;
    }

    /// <summary>The label that an imported node has kept, or zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Kept(TermNode term) => importedLabels.Find(term);

    /// <summary>Keeps an imported node's new label.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Keep(TermNode term, long label)
    {
        if (label > 0)
        {
            importedLabels.Keep(term, label);
        }
        else
        {
            KeepSpilled(term, label);
        }

        return label;
    }

    /// <summary>The label of a node, from those of the up to two children that its tabled rules reduce.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Next(int op, TermNode term, long first, long second) =>
        transitions.Follow(op, first, second) is not 0 and long label ? label : NextOfTwo(op, term, first, second);

    /// <summary>The label of a node, from those of all the children that its tabled rules reduce.</summary>
    public long Next(int op, TermNode term, ReadOnlySpan<long> children)
    {
        OperatorRules rules = grammar.RulesFor(op);
        int usesBefore = volatileUses;
        int firstMatch = (matches ??= []).Count;
        foreach (CoverRule rule in rules.Matched)
        {
            if (Match(rule, term) is not Choices.NoCover and long cost)
            {
                matches.Add((rule, cost));
            }
        }

        var node = new Node(op, term, rules, children, CollectionsMarshal.AsSpan(matches)[firstMatch..], usesBefore);
        long label =
            usesBefore == volatileUses && BaseOf(node) is long baseCost ? Consult(node, baseCost) : Solve(node, []);
        CollectionsMarshal.SetCount(matches, firstMatch);
        return label;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long NextOfTwo(int op, TermNode term, long first, long second)
    {
        if (
            first >= 0
            && second >= 0
            && grammar.RulesFor(op) is { Matched: [] } rules
            && !transitions.HasSeen(op, first, second)
        )
        {
            automaton.Classify(op, rules.Tabled, Labels.StateOf(first), Labels.StateOf(second));
            if (transitions.Follow(op, first, second) is not 0 and long label)
            {
                return label;
            }
        }

        return Next(op, term, [first, second]);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long Recall(TermNode term)
    {
        if (volatileLabels?.TryGetValue(term, out long label) == true)
        {
            volatileUses++;
            return label;
        }

        return Memory.Find(term, grammar) is Choices kept ? Spill(kept)
            : stack.IsLow ? LabelDeeper(term)
            : 0;
    }

    private long LabelDeeper(TermNode term) => stack.Continue(() => grammar.Label(this, term));

    private void KeepSpilled(TermNode term, long label)
    {
        if (ChoicesOf(label) is { IsVolatile: false } lasting)
        {
            Memory.Keep(term, grammar, lasting);
        }
        else
        {
            (volatileLabels ??= new(NodeIdentity.Comparer))[term] = label;
            volatileUses++;
        }
    }

    /// <summary>The whole cost of a matched rule. Its guard runs last, when all else is known to fit.</summary>
    private long Match(CoverRule rule, TermNode term)
    {
        int first = (leaves ??= []).Count;
        long total = rule.Pattern.Match(term, leaves) ? 0 : Choices.NoCover;
        for (int i = first; i < leaves.Count && total != Choices.NoCover; i++)
        {
            total = Choices.Add(total, CostAt(leaves[i].Term, leaves[i].Goal));
        }

        CollectionsMarshal.SetCount(leaves, first);
        return total == Choices.NoCover ? total : Choices.Add(total, Price(rule, term));
    }

    internal long Price(CoverRule rule, TermNode term)
    {
        volatileUses += rule.Pricing == Pricing.Volatile ? 1 : 0;
        long cost = rule.Pricing < Pricing.Computed ? rule.Cost : selector.Price(rule.Index, term);
        return cost switch
        {
            < 0 => throw new InvalidOperationException(
                $"{rule.File}:{rule.Line}: the rule '{rule.Text}' has the negative cost {cost} at {term.DebuggerText}."
            ),
            >= int.MaxValue => Choices.NoCover,
            _ => cost,
        };
    }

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
    /// Follows the automaton, asking the chain rules it names, and teaches it the situation if that is new.
    /// </summary>
    private long Consult(in Node node, long baseCost)
    {
        int start = (situations ??= []).Count;
        Describe(node, baseCost, situations);
        int described = situations.Count;
        List<(int Rule, long Cost)>? answers = null;
        bool isKnown;
        Outcome outcome;
        while (
            (isKnown = automaton.TryFind(CollectionsMarshal.AsSpan(situations)[start..], out outcome))
            && outcome.Question >= 0
        )
        {
            (answers ??= []).Add((outcome.Question, Price(grammar.Rules[outcome.Question], node.Term)));
            situations.Add(answers[^1].Cost);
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
            node.Rules.Matched is []
            && answers is []
            && node.Children is [long first, long second]
            && automaton.TryLearn(node.Operator, node.Rules.Tabled, Labels.StateOf(first), Labels.StateOf(second), step)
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

    /// <summary>Plain dynamic programming. The answers of chain rules are taken from, and added to, the list.</summary>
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

            solver.Offer(production.Goal, cost, production.Rule);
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

    private long Ask(CoverRule chain, TermNode term, List<(int Rule, long Cost)> answers)
    {
        int known = answers.FindIndex(answer => answer.Rule == chain.Index);
        if (known < 0)
        {
            answers.Add((chain.Index, Price(chain, term)));
        }

        return answers[known < 0 ? ^1 : known].Cost;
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
    }
}

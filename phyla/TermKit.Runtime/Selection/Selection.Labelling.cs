using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

// Labels one node, in the first of three ways that works: by the transition table, asking the guards that it names;
// by a known situation, which adds the costs of matched rules to the key; or by dynamic programming.
public sealed partial class Selection
{
    private readonly TransitionTable transitions = grammar.Automaton.Transitions;
    private readonly Solver solver = new(grammar);
    private readonly Memory.Numbers importedLabels = grammar.ImportedLabels;
    private Dictionary<TermNode, long>? volatileLabels;

    /// <summary>Used as a stack, since a guard may label other nodes.</summary>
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
        transitions.Follow(op, first, second) is not 0 and long label
            ? label
            : NextOfTwo(op, term, first, second, false);

    /// <summary>The label of a node, from those of all the children that its tabled rules reduce.</summary>
    public long Next(int op, TermNode term, ReadOnlySpan<long> children)
    {
        Matching matching = StartMatching();
        OperatorRules rules = grammar.RulesFor(op);
        foreach (CoverRule rule in rules.Matched)
        {
            Match(rule.Index, term);
        }

        return Finish(op, term, children, matching, rules.Matched is [], null);
    }

    /// <summary>The same, after compiled code has tried the rules that are not in the table.</summary>
    public long Next(int op, TermNode term, ReadOnlySpan<long> children, Matching matching)
    {
        if (
            (matching.First, matching.VolatileUses) != (matches.Count, volatileUses)
            || children is not [long first, long second]
        )
        {
            return Finish(op, term, children, matching, false, null);
        }

        return transitions.Follow(op, first, second) is not 0 and long label
            ? label
            : NextOfTwo(op, term, first, second, true);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private long NextOfTwo(int op, TermNode term, long first, long second, bool isMatched)
    {
        long below = 0;
        Question? root = transitions.Find(op)?.QuestionFor(first, second, out below);
        (Question? question, ulong holds, int asked) = (root, 0, 0);
        while (question is { Rule: >= 0 })
        {
            bool applies = selector.Price(question.Rule, term) < int.MaxValue;
            holds |= (applies ? 1UL : 0) << asked++;
            question = applies ? question.Yes : question.No;
        }

        return question is not null && Labels.IsInRange(question.Step + below)
            ? question.Step + below
            : Learn(op, term, [first, second], isMatched, AnswersOn(root, holds, asked));
    }

    private List<(int Rule, long Cost)>? AnswersOn(Question? question, ulong holds, int count)
    {
        List<(int Rule, long Cost)>? answers = null;
        for (; count > 0; count--, holds >>= 1)
        {
            bool applies = (holds & 1) != 0;
            (answers ??= []).Add((question!.Rule, applies ? grammar.Rules[question.Rule].Cost : Choices.NoCover));
            question = applies ? question.Yes : question.No;
        }

        return answers;
    }

    private long Learn(int op, TermNode term, ReadOnlySpan<long> children, bool isMatched, List<(int, long)>? answers)
    {
        (OperatorRules rules, long first, long second) = (grammar.RulesFor(op), children[0], children[1]);
        if (!isMatched && rules.Matched is not [])
        {
            return Next(op, term, children);
        }

        if (first >= 0 && second >= 0 && !transitions.HasSeen(op, first, second))
        {
            // Their classes may be all that the table lacked.
            automaton.Classify(op, rules.Tabled, Labels.StateOf(first), Labels.StateOf(second));
            return transitions.Follow(op, first, second) is not 0 and long label
                ? label
                : NextOfTwo(op, term, first, second, true);
        }

        return Finish(op, term, children, StartMatching(), true, answers);
    }

    private long Finish(
        int op,
        TermNode term,
        ReadOnlySpan<long> children,
        Matching matching,
        bool fitsTable,
        List<(int Rule, long Cost)>? answers
    )
    {
        ReadOnlySpan<(CoverRule, long)> found = CollectionsMarshal.AsSpan(matches)[matching.First..];
        var node = new Node(op, term, grammar.RulesFor(op), children, found, matching.VolatileUses)
        {
            FitsTable = fitsTable,
        };
        long label =
            matching.VolatileUses == volatileUses && BaseOf(node) is long baseCost
                ? Consult(node, baseCost, answers)
                : Solve(node, answers ?? []);
        CollectionsMarshal.SetCount(matches, matching.First);
        return label;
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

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
        Prefetch.After(term);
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
}

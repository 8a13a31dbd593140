using System.ComponentModel;
using System.Runtime.InteropServices;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

// The rules that the table cannot hold: their costs are computed, or they leave out a child that others pay for.
public sealed partial class Selection
{
    // Used as stacks, since matching a rule may label other nodes.
    private readonly List<(CoverRule Rule, long Cost)> matches = [];
    private List<(TermNode Term, int Goal)>? leaves;

    /// <summary>What it costs to reduce all the elements from a cell on, for some of the cells of long lists.</summary>
    private Dictionary<(TermNode Cell, int Goal), long>? tailCosts;

    /// <summary>Comes before the rules of a node are tried.</summary>
    public Matching StartMatching() => new(matches.Count, volatileUses);

    /// <summary>Tries a rule whose shape fits, given the labels of the subterms that it reduces.</summary>
    public void Match(int rule, TermNode term, ReadOnlySpan<long> labels)
    {
        (CoverRule tried, long total) = (grammar.Rules[rule], 0);
        for (int i = 0; i < labels.Length; i++)
        {
            total = Choices.Add(total, CostIn(labels[i], tried.LeafGoals[i]));
        }

        Offer(tried, term, total);
    }

    /// <summary>Tries any rule, by interpreting its pattern.</summary>
    public void Match(int rule, TermNode term)
    {
        int first = (leaves ??= []).Count;
        long total = grammar.Rules[rule].Pattern.Match(term, leaves, keepsTails: true) ? 0 : Choices.NoCover;
        for (int i = first; i < leaves.Count && total != Choices.NoCover; i++)
        {
            (TermNode leaf, int goal) = leaves[i];
            total = Choices.Add(total, goal < 0 ? CostOfAll(leaf, ~goal) : CostAt(leaf, goal));
        }

        CollectionsMarshal.SetCount(leaves, first);
        Offer(grammar.Rules[rule], term, total);
    }

    internal long WrittenCostOf(CoverRule rule, TermNode term) =>
        rule.Pricing < Pricing.Computed ? rule.Cost : selector.Price(rule.Index, term);

    internal long Price(CoverRule rule, TermNode term)
    {
        volatileUses += rule.Pricing == Pricing.Volatile ? 1 : 0;
        long cost = WrittenCostOf(rule, term);
        return cost switch
        {
            < 0 => throw new InvalidOperationException(
                $"{rule.File}:{rule.Line}: the rule '{rule.Text}' has the negative cost {cost} at {term.DebuggerText}."
            ),
            >= int.MaxValue => Choices.NoCover,
            _ => cost,
        };
    }

    /// <summary>Lists may share their tails, and those are walked once.</summary>
    private long CostOfAll(TermNode list, int goal)
    {
        const int Stride = 16;
        (long total, int uses) = (0, volatileUses);
        List<(TermNode Cell, long Before)>? passed = null;
        for (; list.OperatorIndex != 0 && total != Choices.NoCover; list = (TermNode)list.FieldAt(1)!)
        {
            if (((IReadOnlyCollection<TermNode>)list).Count % Stride == 0)
            {
                if (tailCosts?.TryGetValue((list, goal), out long rest) == true)
                {
                    total = Choices.Add(total, rest);
                    break;
                }

                (passed ??= []).Add((list, total));
            }

            total = Choices.Add(total, CostAt((TermNode)list.FieldAt(0)!, goal));
        }

        foreach ((TermNode cell, long before) in uses == volatileUses && list.PhylumInfo.IsShared ? passed ?? [] : [])
        {
            (tailCosts ??= [])[(cell, goal)] = total is Choices.NoCover or long.MaxValue ? total : total - before;
        }

        return total;
    }

    /// <summary>The guard runs last, when all else is known to fit.</summary>
    private void Offer(CoverRule rule, TermNode term, long below)
    {
        if (below != Choices.NoCover && Price(rule, term) is not Choices.NoCover and long own)
        {
            matches.Add((rule, Choices.Add(below, own)));
        }
    }
}

/// <summary>For generated code only: where the matches of one node start.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Matching
{
    internal Matching(int first, int volatileUses) => (First, VolatileUses) = (first, volatileUses);

    internal int First { get; }

    internal int VolatileUses { get; }
}

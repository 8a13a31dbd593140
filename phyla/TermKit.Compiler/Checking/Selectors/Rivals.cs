using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>
/// Finds out whether a rule always loses, by covering its own pattern with the other, unconditional rules.
/// What it finds is certain. It does not try every term, so it can miss a rule that loses for a different reason each
/// time.
/// </summary>
internal sealed class Rivals(Selector selector)
{
    private readonly ILookup<Operator?, SelectorRule> byOperator = selector
        .Rules.Where(rule => !rule.IsConditional && !rule.IsDisabled && rule.Pattern.Kind != PatternKind.Any)
        .ToLookup(rule => rule.Pattern.Operator);

    private readonly bool hasFreeCycles = selector.HasFreeCycles();
    private readonly Dictionary<Pattern, Dictionary<Nonterminal, (SelectorRule? Rule, long Cost)>> covers = [];

    public (SelectorRule? Rule, long Cost) AlwaysBeating(SelectorRule rule)
    {
        if (rule.Source == rule.Goal)
        {
            return (rule, 0);
        }

        if (
            rule.Cost is null
            || rule.IsDisabled
            || !Cover(rule.Pattern, without: rule).TryGetValue(rule.Goal, out (SelectorRule? Rule, long Cost) best)
        )
        {
            return default;
        }

        // In a free cycle, an equally cheap chain may be barred because it leads back.
        bool winsTie = best.Rule?.Index < rule.Index && !(hasFreeCycles && best.Rule.Source is not null);
        return best.Cost < rule.Cost || (best.Cost == rule.Cost && winsTie) ? best : default;
    }

    /// <summary>
    /// The cost of each goal for whatever matches a pattern, over and above the costs of its own nonterminals.
    /// </summary>
    private Dictionary<Nonterminal, (SelectorRule? Rule, long Cost)> Cover(Pattern tree, SelectorRule? without = null)
    {
        if (covers.TryGetValue(tree, out Dictionary<Nonterminal, (SelectorRule? Rule, long Cost)>? best))
        {
            return best;
        }

        covers[tree] = best = tree.Goal is null ? [] : new() { [tree.Goal] = (null, 0) };
        foreach (SelectorRule rule in tree.Operator is null ? [] : byOperator[tree.Operator])
        {
            Offer(rule, CostOf(rule.Pattern, tree));
        }

        for (bool changed = best.Count > 0; changed;)
        {
            changed = false;
            foreach (SelectorRule chain in byOperator[null])
            {
                changed |=
                    best.TryGetValue(chain.Source!, out (SelectorRule?, long Cost) source) && Offer(chain, source.Cost);
            }
        }

        return best;

        bool Offer(SelectorRule rule, long? below)
        {
            bool wins =
                rule != without
                && below is not null
                && (
                    !best.TryGetValue(rule.Goal, out (SelectorRule? Rule, long Cost) known)
                    || (below.Value + rule.Cost!.Value, rule.Index).CompareTo((known.Cost, known.Rule?.Index ?? -1)) < 0
                );
            if (wins)
            {
                best[rule.Goal] = (rule, below!.Value + rule.Cost!.Value);
            }

            return wins;
        }
    }

    private long? CostOf(Pattern pattern, Pattern subject)
    {
        if (pattern.Kind == PatternKind.Any)
        {
            return 0;
        }

        if (pattern.Kind == PatternKind.Reduce)
        {
            return Cover(subject).TryGetValue(pattern.Goal!, out (SelectorRule?, long Cost) best) ? best.Cost : null;
        }

        if (
            pattern.Kind != subject.Kind
            || pattern.Operator != subject.Operator
            || pattern.Inner.Count != subject.Inner.Count
            || pattern.AtLeast > subject.AtLeast
        )
        {
            return null;
        }

        long? cost = 0;
        for (int i = 0; i < pattern.Inner.Count && cost is not null; i++)
        {
            bool areAlike = (pattern.Inner[i].Kind == PatternKind.Rest) == (subject.Inner[i].Kind == PatternKind.Rest);
            cost += areAlike ? CostOf(pattern.Inner[i], subject.Inner[i]) : null;
        }

        // There may be any number of repeats, so even a small cost for each can outweigh all else.
        return pattern.Kind == PatternKind.Rest && cost > 0 ? null : cost;
    }
}

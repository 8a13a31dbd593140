using TermKit.CompilerServices;

namespace TermKit.Selecting;

/// <summary>
/// Dynamic programming at one node: takes the rules that match there, and closes them under the chain rules.
/// </summary>
internal sealed class Solver(Grammar grammar)
{
    private readonly Choices best = Choices.None(grammar.Width);
    private readonly long?[] chainCosts = new long?[grammar.Chains.Length];

    /// <summary>Starts on another node. What <see cref="Close"/> gave for the last one is overwritten.</summary>
    public void Reset()
    {
        best.Costs.AsSpan().Fill(Choices.NoCover);
        best.Rules.AsSpan().Fill(-1);
        Array.Clear(chainCosts);
    }

    /// <summary>Keeps a rule if it is the cheapest so far, or as cheap and written first.</summary>
    public bool Offer(int goal, long cost, int rule)
    {
        long known = best.Costs[goal];
        bool wins =
            cost != Choices.NoCover
            && (known == Choices.NoCover || cost < known || (cost == known && rule < best.Rules[goal]));
        if (wins)
        {
            (best.Costs[goal], best.Rules[goal]) = (cost, rule);
        }

        return wins;
    }

    /// <summary>
    /// Applies the chain rules. Each one's cost is asked for once, and only if its source has a cover.
    /// </summary>
    public Choices Close(Func<CoverRule, long> costOf)
    {
        Choices? direct = grammar.HasFreeCycles ? best.Copy() : null;
        Relax(costOf);
        return direct is null ? best : WithoutCycles(direct);
    }

    /// <summary>The same for the costs alone: where chain rules are free, the rules may form a cycle.</summary>
    public Choices Relax(Func<CoverRule, long> costOf)
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            for (int i = 0; i < chainCosts.Length; i++)
            {
                CoverRule chain = grammar.Chains[i];
                if (best.Costs[chain.Source] != Choices.NoCover)
                {
                    long cost = Choices.Add(best.Costs[chain.Source], chainCosts[i] ??= costOf(chain));

                    // Saturated sums tie with everything, and letting them win would let any cycle form.
                    changed |=
                        (cost < long.MaxValue || best.Rules[chain.Goal] < 0) && Offer(chain.Goal, cost, chain.Index);
                }
            }
        }

        return best;
    }

    /// <summary>From each goal, follows the first cheapest rule that does not lead back to a goal on the way.</summary>
    private Choices WithoutCycles(Choices direct)
    {
        ILookup<int, CoverRule> cheapest = grammar
            .Chains.Where(
                (chain, i) =>
                    chainCosts[i] is { } cost and not Choices.NoCover
                    && Choices.Add(best.Costs[chain.Source], cost) == best.Costs[chain.Goal]
            )
            .ToLookup(chain => chain.Goal);
        var steps = new List<(int Origin, int Goal, int Rule)>();
        foreach (int origin in Enumerable.Range(0, grammar.Goals.Length).Where(goal => best.Rules[goal] >= 0))
        {
            var visited = new HashSet<int>();
            for (int? next = origin; next is int goal;)
            {
                visited.Add(goal);
                CoverRule? chain = cheapest[goal]
                    .TakeWhile(chain => !IsDirect(goal) || chain.Index < direct.Rules[goal])
                    .FirstOrDefault(chain => CanEnd(chain.Source, [.. visited]));
                steps.Add((origin, goal, chain?.Index ?? direct.Rules[goal]));
                next = chain?.Source;
            }
        }

        foreach ((_, int goal, int rule) in steps.Where(step => step.Origin == step.Goal))
        {
            best.Rules[goal] = rule;
        }

        return best with
        {
            Detours = [.. steps.Where(step => step.Rule != best.Rules[step.Goal])],
        };

        bool IsDirect(int goal) => direct.Costs[goal] == best.Costs[goal];

        bool CanEnd(int goal, HashSet<int> seen) =>
            seen.Add(goal) && (IsDirect(goal) || cheapest[goal].Any(chain => CanEnd(chain.Source, seen)));
    }
}

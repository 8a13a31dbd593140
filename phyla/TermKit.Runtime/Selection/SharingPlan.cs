using TermKit.CompilerServices;
using static TermKit.Selecting.CoverSpace;

namespace TermKit.Selecting;

/// <summary>
/// Searches for a cover that is cheap when each shared goal is paid for once. The least is NP-hard to find.
/// </summary>
/// <remarks>
/// Like NOLTIS (Koes and Goldstein, CGO 2008), it guesses which shared results will be there anyway, and solves the
/// rest as a tree. The first guesses split each cost among its users. Then single guesses are changed for as long as
/// that helps, within a fixed number of passes over the term, which small terms get more of.
/// </remarks>
internal sealed class SharingPlan
{
    private const int Refinements = 4;
    private const int PassesForAnyTerm = 8;
    private const int WorkForAnyTerm = 200_000;

    private readonly CoverSpace space;
    private readonly List<Need> needs;

    /// <summary>The shared goals that a cover could ask for more than once.</summary>
    private readonly List<Need> guesses;
    private readonly List<Need> chain = [];
    private double least = double.PositiveInfinity;
    private int passesLeft;

    private SharingPlan(CoverSpace space)
    {
        (this.space, needs) = (space, [.. space.Sites.SelectMany(site => site.Needs)]);
        guesses = needs.FindAll(need => need.IsShared);
        passesLeft = PassesForAnyTerm + (WorkForAnyTerm / space.Size);
    }

    /// <summary>Null if the term has no node twice, so that there is nothing to gain.</summary>
    public static SharingPlan? Search(Selection selection, TermNode term, int goal)
    {
        Dictionary<TermNode, int> parents = ParentCounts(term);
        if (!parents.Values.Any(count => count > 1))
        {
            return null;
        }

        var plan = new SharingPlan(new CoverSpace(selection, term, goal));
        plan.Run(need => parents.GetValueOrDefault(need.Site.Term, 1));
        return plan.space.Root.Best is null ? null : plan;
    }

    public int? RuleFor(TermNode term, int goal) => space.Find(term, goal)?.Best?.Rule.Index;

    private static Dictionary<TermNode, int> ParentCounts(TermNode root)
    {
        var parents = new Dictionary<TermNode, int>();
        var work = new Stack<TermNode>([root]);
        while (work.TryPop(out TermNode? term))
        {
            foreach (TermNode child in term is ForeignNode node ? node.Children.Items : Children.ToArray(term))
            {
                if ((parents[child] = parents.GetValueOrDefault(child) + 1) == 1)
                {
                    work.Push(child);
                }
            }
        }

        return parents;
    }

    private void Run(Func<Need, int> parentsOf)
    {
        Func<Need, double>[] starts = [need => 1.0 / parentsOf(need), need => parentsOf(need) > 1 ? 0 : 1, _ => 1];
        foreach (Func<Need, double> start in starts)
        {
            guesses.ForEach(need => need.Share = start(need));
            for (int i = 0; i < Refinements; i++)
            {
                Try();
                guesses.ForEach(need => need.Share = 1 / Math.Max(1, need.Uses));
            }

            Improve();
        }
    }

    /// <summary>Takes as given what the current cover uses twice, and then changes one such guess at a time.</summary>
    private void Improve()
    {
        guesses.ForEach(need => need.Share = need.Uses > 1 ? 0 : 1);
        double cost = Try();
        for (int next = 0, idle = 0; idle < guesses.Count && passesLeft-- > 0; next = (next + 1) % guesses.Count)
        {
            guesses[next].Share = 1 - guesses[next].Share;
            double changed = Try();
            (cost, idle) = (Math.Min(cost, changed), changed < cost ? 0 : idle + 1);
            if (idle > 0)
            {
                guesses[next].Share = 1 - guesses[next].Share;
            }
        }
    }

    /// <summary>Solves under the current guesses, gives what that cover really costs, and keeps the best.</summary>
    private double Try()
    {
        space.Sites.ForEach(Solve);
        double cost = Measure();
        if (cost < least)
        {
            least = cost;
            needs.ForEach(need => need.Best = need.Choice);
        }

        return cost;
    }

    private static void Solve(Site site)
    {
        foreach (Need need in site.Needs)
        {
            (need.Choice, need.Uses) = (null, 0);
            Choose(need, chains: false);
        }

        // First what each goal costs in full, which leaves no cycle of chain rules; then with the discounts.
        foreach (bool isDiscounted in (ReadOnlySpan<bool>)[false, true])
        {
            for (bool changed = true; changed;)
            {
                changed = false;
                foreach (Need need in site.Needs)
                {
                    changed |= Choose(need, chains: true, isDiscounted);
                }
            }
        }
    }

    private static bool Choose(Need need, bool chains, bool isDiscounted = true)
    {
        bool changed = false;
        foreach (Way way in need.Ways)
        {
            if (
                way.Rule.IsChain != chains
                || (chains && (way.Leaves[0].Choice is null || LeadsTo(way.Leaves[0], need)))
            )
            {
                continue;
            }

            double cost = way.Cost;
            foreach (Need leaf in way.Leaves)
            {
                cost += isDiscounted ? leaf.Share * leaf.Cost : leaf.Cost;
            }

            cost = Math.Min(cost, double.MaxValue);
            if (need.Choice is null || cost < need.Cost)
            {
                (need.Choice, need.Cost, changed) = (way, cost, true);
            }
        }

        return changed;
    }

    private static bool LeadsTo(Need start, Need end) =>
        start == end || (start.Choice!.Rule.IsChain && LeadsTo(start.Choice.Leaves[0], end));

    /// <summary>Counts how often each action runs, from the root down.</summary>
    private double Measure()
    {
        double total = 0;
        space.Root.Uses = 1;
        for (int i = space.Sites.Count - 1; i >= 0; i--)
        {
            foreach (Need need in InChainOrder(space.Sites[i]))
            {
                double runs = Math.Min(need.Uses, need.IsShared ? 1 : long.MaxValue);
                total += runs * need.Choice!.Cost;
                foreach (Need leaf in need.Choice.Leaves)
                {
                    leaf.Uses += runs;
                }
            }
        }

        return total;
    }

    /// <summary>The goals of a node, each before the one that its chain rule starts from.</summary>
    private List<Need> InChainOrder(Site site)
    {
        chain.Clear();
        chain.AddRange(site.Needs);
        chain.Sort(static (a, b) => Length(b) - Length(a));
        return chain;

        static int Length(Need need) => need.Choice!.Rule.IsChain ? 1 + Length(need.Choice.Leaves[0]) : 0;
    }
}

using TermKit.CompilerServices;

namespace TermKit.Selecting;

/// <summary>
/// Every rule that a cover of one term could use, for each distinct subterm and goal that it could need.
/// </summary>
internal sealed class CoverSpace
{
    private readonly Selection selection;
    private readonly Dictionary<TermNode, Site> sites = [];
    private readonly Dictionary<(object Tree, int Operator, int Goal), CoverRule[]> candidates = [];

    public CoverSpace(Selection selection, TermNode root, int goal)
    {
        this.selection = selection;
        var work = new Stack<Need>();
        Root = NeedOf(root, goal, work);
        while (work.TryPop(out Need? need))
        {
            Expand(need, work);
        }

        Sites =
        [
            .. Traversal.Reach([Root.Site], site =>
                site.Needs.SelectMany(need => need.Ways).SelectMany(way => way.Leaves, (_, leaf) => leaf.Site)
            ),
        ];
    }

    public Need Root { get; }

    /// <summary>The nodes, each after all that its rules reduce.</summary>
    public List<Site> Sites { get; }

    /// <summary>The number of rules and of their leaves, which is the work of one pass.</summary>
    public int Size { get; private set; }

    public Need? Find(TermNode term, int goal) => sites.GetValueOrDefault(term)?.Find(goal);

    private Need NeedOf(TermNode term, int goal, Stack<Need> work)
    {
        Site site = sites.GetValueOrDefault(term) ?? (sites[term] = new Site(term));
        if (site.Find(goal) is not { } need)
        {
            need = new Need(site, goal, selection.Grammar.SharedGoals!.Contains(goal));
            site.Needs.Add(need);
            work.Push(need);
        }

        return need;
    }

    private void Expand(Need need, Stack<Need> work)
    {
        TermNode term = need.Site.Term;
        var leaves = new List<(TermNode Term, int Goal)>();
        foreach (CoverRule rule in CandidatesFor(term, need.Goal))
        {
            leaves.Clear();
            if (
                rule.Pattern.Match(term, leaves)
                && leaves.TrueForAll(leaf => selection.CostAt(leaf.Term, leaf.Goal) != Choices.NoCover)
                && selection.Price(rule, term) is not Choices.NoCover and long cost
            )
            {
                need.Ways.Add(new Way(rule, cost, [.. leaves.Select(leaf => NeedOf(leaf.Term, leaf.Goal, work))]));
                Size += 1 + leaves.Count;
            }
        }
    }

    private CoverRule[] CandidatesFor(TermNode term, int goal)
    {
        (object, int, int) key = (term.PhylumInfo, (term as ForeignNode)?.Operator ?? term.OperatorIndex, goal);
        return candidates.GetValueOrDefault(key)
            ?? (
                candidates[key] = Array.FindAll(selection.Grammar.Rules, rule =>
                    rule.Goal == goal
                    && (rule.IsChain || rule.Pattern.Kind == CoverPattern.PatternKind.Any || rule.Pattern.Admits(term))
                )
            );
    }

    /// <summary>A node, with the goals that may be needed of it.</summary>
    public sealed class Site(TermNode term)
    {
        public TermNode Term => term;

        public List<Need> Needs { get; } = [];

        public Need? Find(int goal) => Needs.Find(need => need.Goal == goal);
    }

    /// <summary>A rule at a node, with what it costs there and what it needs.</summary>
    public sealed record Way(CoverRule Rule, long Cost, Need[] Leaves);

    /// <summary>A goal at a node, and the state of the search there.</summary>
    public sealed class Need(Site site, int goal, bool isShared)
    {
        public Site Site => site;

        public int Goal => goal;

        public bool IsShared => isShared;

        public List<Way> Ways { get; } = [];

        /// <summary>The part of its cost that each user is asked to pay.</summary>
        public double Share { get; set; } = 1;

        public double Cost { get; set; }

        public Way? Choice { get; set; }

        /// <summary>How often the current cover asks for it.</summary>
        public double Uses { get; set; }

        public Way? Best { get; set; }
    }
}

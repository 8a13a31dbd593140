using TermKit.CompilerServices;
using TermKit.Selecting;
using static TermKit.CompilerServices.CoverPattern;

namespace TermKit.Saturation;

/// <summary>
/// Labels classes as a selector labels nodes. A class may contain itself, so the goals are settled in the order of
/// their costs, by Knuth's form of Dijkstra's algorithm. Of two covers with one cost, the smaller term wins.
/// </summary>
internal sealed partial class CheapestTerms(
    TermGraph terms,
    Snapshot snapshot,
    SmallestTerms smallest,
    Selection selection
)
{
    private readonly Grammar grammar = selection.Grammar;
    private readonly Dictionary<(int Class, int Goal), Label> labels = [];
    private readonly PriorityQueue<Label, (long Cost, double Size)> queue = new();
    private readonly Dictionary<int, long[]> fixedChains = [];
    private readonly bool chainsAsk = Array.Exists(selection.Grammar.Chains, rule => rule.Pricing >= Pricing.Computed);

    public TermNode? Find(int root, int goal)
    {
        new Tiles(grammar, terms).All().ForEach(MatchEverywhere);
        Label wanted = LabelOf(root, goal);
        while (!wanted.IsFinal && queue.TryDequeue(out Label? next, out _))
        {
            if (!next.IsFinal)
            {
                next.IsFinal = true;
                foreach (Match match in next.Users.Where(match => --match.Waiting == 0))
                {
                    Price(match);
                }
            }
        }

        return wanted.IsFinal ? TermOf(wanted) : null;
    }

    private Label LabelOf(int @class, int goal) =>
        labels.GetValueOrDefault((@class, goal)) ?? (labels[(@class, goal)] = new Label());

    /// <summary>Offers a match whose subterms all have their least costs, and so the chain rules after it.</summary>
    private void Price(Match match)
    {
        long cost = match.Leaves.Aggregate(0L, (sum, leaf) => Choices.Add(sum, leaf.Cost));
        double size = match.Size + match.Leaves.Sum(leaf => leaf.Size);
        (int goal, CoverRule? rule) = (match.Tile.Goal, match.Tile.Rule);
        if (rule is null)
        {
            Offer(LabelOf(match.Class, goal), match, cost, size);
        }
        else if (chainsAsk || !LabelOf(match.Class, goal).IsFinal)
        {
            TermNode? node = chainsAsk || rule.Pricing >= Pricing.Computed ? Build(match, Shown) : null;
            cost = Choices.Add(cost, selection.Price(rule, node!));
            long[] chains =
                cost == Choices.NoCover ? []
                : chainsAsk ? Chains(goal, node)
                : fixedChains.GetValueOrDefault(goal) ?? (fixedChains[goal] = Chains(goal, null));
            for (int other = 0; other < chains.Length; other++)
            {
                if (chains[other] != Choices.NoCover)
                {
                    Offer(LabelOf(match.Class, other), match, Choices.Add(cost, chains[other]), size);
                }
            }
        }
    }

    private void Offer(Label label, Match match, long cost, double size)
    {
        if (!label.IsFinal && (label.Best is null || (cost, size).CompareTo((label.Cost, label.Size)) < 0))
        {
            (label.Best, label.Cost, label.Size) = (match, cost, size);
            queue.Enqueue(label, (cost, size));
        }
    }

    /// <summary>What it costs to get from one goal to each, at a node.</summary>
    private long[] Chains(int goal, TermNode? node)
    {
        var solver = new Solver(grammar);
        solver.Offer(goal, 0, 0);
        return solver.Relax(chain => selection.Price(chain, node!)).Costs[..grammar.Goals.Length];
    }

    /// <summary>What a guard sees of a subterm: the smallest term, unless that has no cover for the goal.</summary>
    private TermNode Shown(int @class, int goal) =>
        goal < grammar.Goals.Length && selection.CostAt(smallest.TermOf(@class), goal) != Choices.NoCover
            ? smallest.TermOf(@class)
            : TermOf(LabelOf(@class, goal));

    private TermNode TermOf(Label root)
    {
        foreach (Label label in Traversal.Reach([root], each => each.Term is null ? each.Best!.Leaves : []))
        {
            label.Term ??= Build(label.Best!, (@class, goal) => LabelOf(@class, goal).Term!);
        }

        return root.Term!;
    }

    /// <summary>The matched nodes over some terms for the subterms that are reduced.</summary>
    private TermNode Build(Match match, Func<int, int, TermNode> leaf)
    {
        (int next, bool lacksTwin) = (0, false);
        var built = new Dictionary<Shape, object?>();
        object? whole = Part(match.Tile.Shape, null, isElement: true);
        next = 0;
        return (TermNode)(lacksTwin ? Part(match.Tile.Shape, null, isElement: true) : whole)!;

        object? Part(Shape shape, TermField? field, bool isElement)
        {
            int id = match.Ids[next++];
            lacksTwin |= shape.Twin is not null && !built.ContainsKey(shape.Twin);
            return built[shape] = shape.Kind switch
            {
                PatternKind.Goal => leaf(id, shape.Number),
                PatternKind.Node when terms.OperatorOf(id) is var op => op.Create([
                    .. shape.Parts.Select((part, i) => Part(part, op.FieldAt(i), isElement: false)),
                ]),
                PatternKind.Items => field!.Type.ToArray([
                    .. Enumerable
                        .Range(0, snapshot.ElementsOf(id).Length)
                        .Select(i => Part(shape.ItemAt(i), field, true)),
                ]),
                _ when shape.Twin is not null && built.TryGetValue(shape.Twin, out object? same) => same,
                _ => isElement ? smallest.ValueOf(id) : smallest.ValueOf(id, field!),
            };
        }
    }

    /// <summary>What is known of one class and goal.</summary>
    private sealed class Label
    {
        public List<Match> Users { get; } = [];

        public Match? Best { get; set; }

        public long Cost { get; set; }

        public double Size { get; set; }

        public bool IsFinal { get; set; }

        public TermNode? Term { get; set; }
    }
}

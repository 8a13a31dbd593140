namespace TermKit.Saturation;

/// <summary>Finds the steps between two terms, from the firings that made them equal.</summary>
/// <remarks>
/// The firings are replayed as equations on a fresh graph, in which each node is one term. Every union there is an edge
/// of a forest, by a firing or by congruence, and a proof is a path (Nieuwenhuis and Oliveras, RTA 2005).
/// </remarks>
internal sealed class Explainer
{
    private const int MostSteps = 1_000_000;

    private readonly TermGraph terms = new([], analysis: null);
    private readonly Dictionary<int, TermNode> termsByNode = [];
    private readonly Dictionary<int, List<Edge>> edges = [];
    private readonly Dictionary<Edge, double> counts = [];

    /// <summary>For each node of a tree that has been entered, its depth and its edge towards the root.</summary>
    private readonly Dictionary<int, (int Depth, Edge Up)> places = [];
    private readonly TermNode from;
    private readonly TermNode to;

    public Explainer(List<Firing> log, TermNode from, TermNode to)
    {
        (this.from, this.to) = (from, to);
        foreach (TermNode root in log.SelectMany(each => new[] { each.Before, each.After }).Append(from).Append(to))
        {
            Enter(root);
        }

        terms.Graph.OnCongruence = (first, second) => Connect(first, second, null);
        foreach ((RewriteRule rule, TermNode before, TermNode after) in log)
        {
            if (terms.Graph.Union(terms.Add(before), terms.Add(after)))
            {
                Connect(terms.Add(before), terms.Add(after), rule);
                terms.Graph.Rebuild();
            }
        }
    }

    public List<ProofStep> Steps()
    {
        var steps = new List<ProofStep>();
        var reached = new Dictionary<TermNode, int> { [from] = 0 };
        var work = new Stack<(Edge Edge, Context? Around)>();
        PushPath(from, to, null, work);
        if (work.Sum(each => CountSteps(each.Edge)) > MostSteps)
        {
            throw new InvalidOperationException("The proof has more than a million steps.");
        }

        while (work.TryPop(out (Edge Edge, Context? Around) next))
        {
            (TermNode before, TermNode after) = (termsByNode[next.Edge.From], termsByNode[next.Edge.To]);
            if (next.Edge.Rule is not { } rule)
            {
                PushSubterms(before, after, next.Around, work);
            }
            else
            {
                TermNode last = steps is [.., var step] ? step.After : from;
                Append(new ProofStep(last, Plug(after, next.Around), rule, next.Edge.IsBackward), steps, reached);
            }
        }

        return steps;
    }

    /// <summary>How many steps an edge stands for, in time by the distinct edges below it.</summary>
    private double CountSteps(Edge root)
    {
        for (var work = new Stack<Edge>([root]); work.TryPeek(out Edge edge);)
        {
            var parts = new Stack<(Edge Edge, Context?)>();
            if (edge.Rule is null && !counts.ContainsKey(edge))
            {
                PushSubterms(termsByNode[edge.From], termsByNode[edge.To], null, parts);
            }

            int waiting = work.Count;
            parts.Select(part => part.Edge).Where(part => !counts.ContainsKey(part)).ToList().ForEach(work.Push);
            if (work.Count == waiting)
            {
                counts.TryAdd(work.Pop(), edge.Rule is null ? parts.Sum(part => counts[part.Edge]) : 1);
            }
        }

        return counts[root];
    }

    /// <summary>A step back to an earlier term takes out the detour.</summary>
    private static void Append(ProofStep step, List<ProofStep> steps, Dictionary<TermNode, int> reached)
    {
        if (reached.TryAdd(step.After, steps.Count + 1))
        {
            steps.Add(step);
            return;
        }

        for (int keep = reached[step.After]; steps.Count > keep; steps.RemoveAt(steps.Count - 1))
        {
            reached.Remove(steps[^1].After);
        }
    }

    private static TermNode Plug(TermNode term, Context? around)
    {
        for (; around is not null; around = around.Outer)
        {
            TermNode[] children =
            [
                .. around.Later.AsSpan(..around.Index),
                term,
                .. around.Earlier.AsSpan(around.Index + 1),
            ];
            term = Children.Replace(around.Parent, children);
        }

        return term;
    }

    private void Enter(TermNode root)
    {
        foreach (TermNode term in Traversal.LeavesFirst(root, child => !termsByNode.ContainsKey(terms.Add(child))))
        {
            termsByNode.TryAdd(terms.Add(term), term);
        }
    }

    private void Connect(int first, int second, RewriteRule? rule)
    {
        var edge = new Edge(first, second, rule, IsBackward: false);
        foreach (Edge way in (ReadOnlySpan<Edge>)[edge, edge.Reversed])
        {
            edges.TryAdd(way.From, []);
            edges[way.From].Add(way);
        }
    }

    private void PushSubterms(TermNode before, TermNode after, Context? around, Stack<(Edge, Context?)> work)
    {
        (TermNode[] earlier, TermNode[] later) = (Children.ToArray(before), Children.ToArray(after));
        for (int i = earlier.Length - 1; i >= 0; i--)
        {
            PushPath(earlier[i], later[i], new Context(around, before, earlier, later, i), work);
        }
    }

    /// <summary>Pushes the edges between two terms of one class, so that the first comes off first.</summary>
    private void PushPath(TermNode start, TermNode end, Context? around, Stack<(Edge, Context?)> work)
    {
        (int left, int right) = (terms.Add(start), terms.Add(end));
        var climb = new Stack<Edge>();
        while (left != right)
        {
            Hang(left);
            if (places[left].Depth > places[right].Depth)
            {
                climb.Push(places[left].Up);
                left = places[left].Up.To;
            }
            else
            {
                work.Push((places[right].Up.Reversed, around));
                right = places[right].Up.To;
            }
        }

        while (climb.TryPop(out Edge edge))
        {
            work.Push((edge, around));
        }
    }

    /// <summary>Makes a node the root of its tree, unless that has one.</summary>
    private void Hang(int root)
    {
        var work = new Stack<int>(places.TryAdd(root, default) ? [root] : []);
        while (work.TryPop(out int node))
        {
            foreach (
                Edge edge in edges[node].Where(edge => places.TryAdd(edge.To, (places[node].Depth + 1, edge.Reversed)))
            )
            {
                work.Push(edge.To);
            }
        }
    }

    /// <summary>Two nodes that are equal by a rule, or, without one, because their subterms are.</summary>
    private readonly record struct Edge(int From, int To, RewriteRule? Rule, bool IsBackward)
    {
        public Edge Reversed => new(To, From, Rule, !IsBackward);
    }

    /// <summary>A subterm's place. Those to its left have had their steps, and those to its right have not.</summary>
    private sealed record Context(Context? Outer, TermNode Parent, TermNode[] Earlier, TermNode[] Later, int Index);
}

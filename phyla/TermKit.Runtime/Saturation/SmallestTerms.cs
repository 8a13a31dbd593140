using TermKit.Selecting;

namespace TermKit.Saturation;

/// <summary>
/// The smallest term of each class of a snapshot, by Knuth's form of Dijkstra's algorithm. Terms are built when they
/// are asked for, and kept for as long as they stay the smallest.
/// </summary>
internal sealed class SmallestTerms(TermGraph terms, Snapshot snapshot)
{
    private static readonly UInt128 Largest = UInt128.MaxValue / 2;

    private readonly Graph graph = terms.Graph;
    private readonly PriorityQueue<int, UInt128> queue = new();
    private Best[] classes = [];

    /// <summary>For each node, how many of its fields have no smallest term yet.</summary>
    private int[] waiting = [];

    /// <summary>The number of operators, counting each occurrence.</summary>
    public UInt128 SizeOf(int field) => field < 0 ? 0 : classes[field].Size;

    /// <summary>When the smallest term last changed, or may have.</summary>
    public int ChangeOf(int field) => field < 0 ? 0 : classes[field].Change;

    /// <summary>Follows the snapshot, which must be of the graph as it is now.</summary>
    public SmallestTerms Update()
    {
        Growing.Place(ref classes, snapshot.End);
        Growing.Place(ref waiting, snapshot.End);
        foreach (int node in snapshot.Nodes)
        {
            ref Best best = ref classes[snapshot.ClassOf(node)];
            (best.Candidate, best.IsFinal) = (Graph.None, false);
            ReadOnlySpan<int> fields = graph.FieldsOf(node);
            waiting[node] = 0;
            foreach (int field in fields)
            {
                waiting[node] += field > 0 ? 1 : 0;
            }
        }

        foreach (int node in snapshot.Nodes)
        {
            if (waiting[node] == 0 && snapshot.Has(node))
            {
                Offer(node);
            }
        }

        while (queue.TryDequeue(out int next, out _))
        {
            if (!classes[next].IsFinal)
            {
                Settle(next);
            }
        }

        return this;
    }

    public TermNode TermOf(int @class) => classes[@class].Term ?? Build(@class);

    /// <summary>A field as a factory takes it: a smallest term, a value, or an array of either.</summary>
    public object? ValueOf(int id, TermField field) =>
        field.IsArray ? field.Type.ToArray([.. snapshot.ElementsOf(id).ToArray().Select(ValueOf)]) : ValueOf(id);

    public object? ValueOf(int id) => id < 0 ? terms.ValueOf(id) : TermOf(id);

    private void Offer(int node)
    {
        UInt128 size = graph.KindOf(node) == Graph.Array ? 0 : UInt128.One;
        foreach (int field in snapshot.FieldsOf(node))
        {
            size = UInt128.Min(size + SizeOf(field), Largest);
        }

        ref Best best = ref classes[snapshot.ClassOf(node)];
        if (best.Candidate == Graph.None || (!best.IsFinal && size < best.Size))
        {
            (best.Candidate, best.Size) = (node, size);
            queue.Enqueue(snapshot.ClassOf(node), size);
        }
        else if (!best.IsFinal && size == best.Size && Compare(node, best.Candidate) < 0)
        {
            best.Candidate = node;
        }
    }

    private void Settle(int @class)
    {
        ref Best best = ref classes[@class];
        bool isChanged = best.Node != best.Candidate || snapshot.ChangeOf(best.Node) == snapshot.Time;
        (best.Node, best.IsFinal) = (best.Candidate, true);
        foreach (int field in snapshot.FieldsOf(best.Node))
        {
            isChanged |= ChangeOf(field) == snapshot.Time;
        }

        (best.Change, best.Term) = isChanged ? (snapshot.Time, null) : (best.Change, best.Term);
        foreach (int user in graph.UsersOf(@class))
        {
            if (snapshot.Has(user) && --waiting[user] == 0)
            {
                Offer(user);
            }
        }
    }

    /// <summary>
    /// <see cref="TermNode.CompareTo"/> for two nodes over smallest terms. Two classes never share a term, so the first
    /// fields that differ decide.
    /// </summary>
    private int Compare(int left, int right)
    {
        for (TermField? field = null; ;)
        {
            ReadOnlySpan<int> lefts = snapshot.FieldsOf(left);
            ReadOnlySpan<int> rights = snapshot.FieldsOf(right);
            if (graph.KindOf(left) != graph.KindOf(right))
            {
                return terms.OperatorOf(left).Index - terms.OperatorOf(right).Index;
            }

            int at = lefts.CommonPrefixLength(rights);
            if (at == Math.Min(lefts.Length, rights.Length))
            {
                return lefts.Length - rights.Length;
            }

            field = graph.KindOf(left) == Graph.Array ? field! : terms.OperatorOf(left).FieldAt(at);
            (int a, int b) = (lefts[at], rights[at]);
            if (a < 0 || b < 0)
            {
                return a == TermGraph.Null ? -1
                    : b == TermGraph.Null ? 1
                    : field.Type.Atom!.Compare(terms.ValueOf(a)!, terms.ValueOf(b)!);
            }

            (left, right) = (classes[a].Node, classes[b].Node);
        }
    }

    private TermNode Build(int root)
    {
        var work = new Stack<int>([root]);
        while (work.TryPeek(out int @class))
        {
            int node = classes[@class].Node;
            if (classes[@class].Term is not null || !PushMissing(snapshot.FieldsOf(node), work))
            {
                terms.Remember(classes[work.Pop()].Term ??= Create(node), @class);
            }
        }

        return classes[root].Term!;
    }

    private bool PushMissing(ReadOnlySpan<int> fields, Stack<int> work)
    {
        int before = work.Count;
        foreach (int field in fields)
        {
            if (field > 0 && graph.KindOf(classes[field].Node) == Graph.Array)
            {
                PushMissing(snapshot.ElementsOf(field), work);
            }
            else if (field > 0 && classes[field].Term is null)
            {
                work.Push(field);
            }
        }

        return work.Count > before;
    }

    private TermNode Create(int node)
    {
        OperatorInfo op = terms.OperatorOf(node);
        object?[] values = new object?[op.Arity];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = ValueOf(snapshot.FieldsOf(node)[i], op.FieldAt(i));
        }

        return op.Create(values);
    }

    private struct Best
    {
        public UInt128 Size;
        public TermNode? Term;
        public int Node;
        public int Change;
        public int Candidate;
        public bool IsFinal;
    }
}

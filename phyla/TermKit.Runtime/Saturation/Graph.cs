using System.Runtime.CompilerServices;
using TermKit.Selecting;

namespace TermKit.Saturation;

/// <summary>
/// Congruence closure over integers. A node is a kind and its fields. A field is a class, or, if it is negative, a
/// value. Nodes are numbered from 1, and a class has the number of the node that leads it.
/// </summary>
/// <remarks>
/// A union only notes which nodes use the class that gives way. <see cref="Rebuild"/> later renames their fields, and
/// unites those that have become the same (Willsey and others, POPL 2021).
/// </remarks>
internal sealed class Graph
{
    /// <summary>No node.</summary>
    public const int None = 0;

    /// <summary>The kind of a node whose fields are the elements of an array. It does not count as a node.</summary>
    public const int Array = -1;

    private const int MostStale = 4_096;

    private readonly NodeTable table;
    private readonly IAnalysis? analysis;
    private readonly Stack<int> stale = [];
    private int[] leaders = new int[16];
    private Node[] nodes = new Node[16];

    // A node's fields lie side by side. Each is also a link in the list of the uses of its class.
    private int[] fields = new int[16];
    private Use[] uses = new Use[16];
    private int fieldCount = 1;
    private int mostNodes = int.MaxValue;
    private long mostWords = long.MaxValue;

    public Graph(IAnalysis? analysis) => (this.analysis, table) = (analysis, new NodeTable(this));

    /// <summary>One more than the last node's number.</summary>
    public int End { get; private set; } = 1;

    /// <summary>The live nodes, without arrays.</summary>
    public int NodeCount { get; private set; }

    /// <summary>Goes up with each new node and each union.</summary>
    public long Changes { get; private set; }

    /// <summary>Whether a node has been refused, after which no other is made.</summary>
    public bool IsFull { get; private set; }

    /// <summary>Is told of each two nodes that <see cref="Rebuild"/> unites.</summary>
    public Action<int, int>? OnCongruence { get; set; }

    /// <summary>
    /// Bounds the live nodes. Dead nodes and long arrays take room too, and get a looser bound of their own.
    /// </summary>
    public void Limit(int nodeCount) => (mostNodes, mostWords) = (nodeCount, (64L * nodeCount) + (4L * Words));

    public int KindOf(int node) => nodes[node].Kind;

    public ReadOnlySpan<int> FieldsOf(int node) => fields.AsSpan(nodes[node].FirstField, nodes[node].Arity);

    /// <summary>Whether a node has turned out the same as another, which now stands for it.</summary>
    public bool IsDead(int node) => nodes[node].IsDead;

    /// <summary>The size of some term of a class, and mostly of a small one.</summary>
    public float SizeOf(int @class) => nodes[@class].Size;

    /// <summary>Whether a node's fields have changed since this was last asked.</summary>
    public bool TakeChange(int node)
    {
        bool wasChanged = nodes[node].IsChanged;
        nodes[node].IsChanged = false;
        return wasChanged;
    }

    /// <summary>The nodes, dead ones too, that have a class as a field; once for each such field.</summary>
    public Users UsersOf(int @class) => new(uses, nodes[@class].FirstUse);

    /// <summary>The class of a node. A value stays as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Find(int id) => id < 0 || leaders[id] == id ? id : Climb(id);

    /// <summary>
    /// The class of the node with these fields, which become classes; <see cref="None"/> without one.
    /// </summary>
    public int Find(int kind, Span<int> ids)
    {
        foreach (ref int id in ids)
        {
            id = Find(id);
        }

        return Find(table.Find(kind, ids));
    }

    /// <summary>The class of a node, which is made if need be; <see cref="None"/> if the graph is full.</summary>
    public int Add(int kind, Span<int> ids)
    {
        int found = Find(kind, ids);
        if (found == None && !HasRoomFor(kind, ids.Length) && stale.Count > 0)
        {
            Rebuild();
            found = Find(kind, ids);
        }

        IsFull |= found == None && !HasRoomFor(kind, ids.Length);
        return found != None || IsFull ? found : Create(kind, ids);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Add(int kind, int first, int second)
    {
        ref int member = ref table.Find(kind, Find(first), Find(second));
        return member != None ? member = Find(member) : AddNew(kind, first, second);
    }

    /// <summary>Unites the classes of two nodes, and says whether they were two.</summary>
    public bool Union(int first, int second)
    {
        (int winner, int loser) = (Find(first), Find(second));
        if (winner == loser)
        {
            return false;
        }

        if (nodes[winner].Weight < nodes[loser].Weight)
        {
            (winner, loser) = (loser, winner);
        }

        analysis?.Merge(winner, loser);
        nodes[winner].Weight += nodes[loser].Weight;
        nodes[winner].Size = Math.Min(nodes[winner].Size, nodes[loser].Size);
        leaders[loser] = winner;
        HandOverUses(loser, winner);
        Changes++;
        return true;
    }

    /// <summary>Makes every field a class again, and every node the only one with its kind and fields.</summary>
    public void Rebuild()
    {
        while (stale.TryPop(out int node))
        {
            ref Node own = ref nodes[node];
            (own.IsStale, own.IsChanged) = (false, true);
            if (own.Kind == Array)
            {
                foreach (int user in UsersOf(Find(node)))
                {
                    nodes[user].IsChanged = true;
                }
            }

            table.Remove(node);
            if (Find(own.Kind, fields.AsSpan(own.FirstField, own.Arity)) == None)
            {
                table.Add(node);
            }
            else
            {
                Retire(node, table.Find(own.Kind, FieldsOf(node)));
            }
        }
    }

    /// <summary>A stale node is not found, and so is made again. Too many of those cost more than rebuilding.</summary>
    public void RebuildIfDue()
    {
        if (stale.Count > MostStale)
        {
            Rebuild();
        }
    }

    private long Words => (2L * End) + fieldCount;

    private bool HasRoomFor(int kind, int arity) =>
        (kind == Array || NodeCount < mostNodes) && Words + arity < Math.Min(mostWords, int.MaxValue / 4);

    private int Climb(int id)
    {
        int[] up = leaders;
        while (up[id] != id)
        {
            id = up[id] = up[up[id]];
        }

        return id;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private int AddNew(int kind, int first, int second) => Add(kind, [first, second]);

    private int Create(int kind, ReadOnlySpan<int> ids)
    {
        int node = End++;
        Growing.Place(ref leaders, node) = node;
        Growing.Place(ref nodes, node) = new Node
        {
            Kind = kind,
            FirstField = fieldCount,
            Arity = ids.Length,
            Weight = 1,
            Size = 1,
        };
        foreach (int id in ids)
        {
            Growing.Place(ref fields, fieldCount) = id;
            if (id > 0)
            {
                Growing.Place(ref uses, fieldCount) = new Use(node, nodes[id].FirstUse);
                nodes[id].FirstUse = fieldCount;
                nodes[id].Weight++;
                nodes[node].Size += nodes[id].Size;
            }

            fieldCount++;
        }

        table.Add(node);
        analysis?.Make(node, kind);
        NodeCount += kind == Array ? 0 : 1;
        Changes++;
        return node;
    }

    private void HandOverUses(int loser, int winner)
    {
        for (int use = nodes[loser].FirstUse, next; use != None; use = next)
        {
            int user = uses[use].Node;
            next = uses[use].Next;
            if (nodes[user].IsDead)
            {
                continue;
            }

            uses[use] = new Use(user, nodes[winner].FirstUse);
            nodes[winner].FirstUse = use;
            if (!nodes[user].IsStale)
            {
                nodes[user].IsStale = true;
                stale.Push(user);
            }
        }
    }

    private void Retire(int node, int twin)
    {
        nodes[node].IsDead = true;
        NodeCount -= nodes[node].Kind == Array ? 0 : 1;
        if (Union(twin, node))
        {
            OnCongruence?.Invoke(twin, node);
        }
    }

    public struct Users(Use[] uses, int next)
    {
        public int Current { get; private set; }

        public readonly Users GetEnumerator() => this;

        public bool MoveNext()
        {
            (Current, next) = uses[next];
            return Current != None;
        }
    }

    public readonly record struct Use(int Node, int Next);

    private struct Node
    {
        public int Kind;
        public int FirstField;
        public int Arity;
        public bool IsDead;
        public bool IsStale;
        public bool IsChanged;

        // These are about the class, and hold while the node leads one. The weight counts members and uses.
        public int Weight;
        public float Size;
        public int FirstUse;
    }
}

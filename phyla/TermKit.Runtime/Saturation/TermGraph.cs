using System.Collections;
using System.Runtime.InteropServices;
using TermKit.CompilerServices;
using TermKit.Interning;

namespace TermKit.Saturation;

/// <summary>Translates between terms and the integers of a <see cref="Saturation.Graph"/>.</summary>
internal sealed class TermGraph
{
    /// <summary>The value of an absent field.</summary>
    public const int Null = -1;

    private readonly List<OperatorInfo> operators = [];
    private readonly Dictionary<OperatorInfo, int> kinds = [];
    private readonly List<object?> values = [null];
    private readonly Dictionary<object, int> valueIds = new(new SameValue());
    private readonly Dictionary<TermNode, int> entered = new(NodeIdentity.Comparer);

    /// <param name="first">The operators that have the first kinds.</param>
    /// <param name="analysis">What is kept about the classes.</param>
    public TermGraph(OperatorInfo[] first, IAnalysis? analysis)
    {
        Graph = new Graph(analysis);
        Array.ForEach(first, op => KindOf(op));
    }

    public Graph Graph { get; }

    public OperatorInfo OperatorOf(int node) => operators[Graph.KindOf(node)];

    public object? ValueOf(int id) => values[~id];

    public int KindOf(OperatorInfo op)
    {
        if (kinds.TryAdd(op, operators.Count))
        {
            operators.Add(op);
        }

        return kinds[op];
    }

    public int AddValue(object? value)
    {
        if (value is null)
        {
            return Null;
        }

        ref int id = ref CollectionsMarshal.GetValueRefOrAddDefault(valueIds, value, out bool exists);
        if (!exists)
        {
            id = ~values.Count;
            values.Add(value);
        }

        return id;
    }

    /// <summary>A node of a term's class, after adding what the graph lacks of the term.</summary>
    public int Add(TermNode? term) => term is null ? Null : Enter(term, entered, mayAdd: true);

    /// <summary>The class of a term, or <see cref="Graph.None"/> if the graph does not have it.</summary>
    public int Find(TermNode term) => Graph.Find(Enter(term, new(NodeIdentity.Comparer), mayAdd: false));

    /// <summary>Notes a term that is known to be in a class, so that adding a term over it need not walk it.</summary>
    public void Remember(TermNode term, int @class) => entered[term] = @class;

    /// <summary>Forgets the terms that were added. There may be far more of those than nodes.</summary>
    public void Forget() => entered.Clear();

    private int Enter(TermNode root, Dictionary<TermNode, int> known, bool mayAdd)
    {
        if (known.TryGetValue(root, out int id))
        {
            return id;
        }

        foreach (TermNode term in Traversal.LeavesFirst(root, child => !known.ContainsKey(child)))
        {
            OperatorInfo op = term.GetOperator();
            int[] ids = new int[op.Arity];
            for (int i = 0; i < ids.Length; i++)
            {
                TermField field = op.FieldAt(i);
                ids[i] = field.IsArray
                    ? Node(Graph.Array, [.. ((IEnumerable)term.FieldAt(i)!).Cast<object>().Select(e => Id(e, field))])
                    : Id(term.FieldAt(i), field);
            }

            known[term] = Node(KindOf(op), ids);
        }

        return known[root];

        int Node(int kind, Span<int> fields) => mayAdd ? Graph.Add(kind, fields) : Graph.Find(kind, fields);

        int Id(object? value, TermField field) =>
            value is null ? Null
            : field.Phylum is not null ? known[(TermNode)value]
            : mayAdd ? AddValue(value)
            : valueIds.GetValueOrDefault(value, Graph.None);
    }

    /// <summary>Boxed values as the factories compare them.</summary>
    private sealed class SameValue : IEqualityComparer<object>
    {
        public new bool Equals(object? x, object? y) => Values.Same(x, y);

        public int GetHashCode(object obj) => (int)ValueHash.Of(obj);
    }
}

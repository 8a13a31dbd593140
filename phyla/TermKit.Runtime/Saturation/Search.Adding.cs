using System.Runtime.CompilerServices;
using TermKit.Saturation;

namespace TermKit.CompilerServices;

// What a rule adds to the graph. Each method gives a class that the graph has now, which the snapshot may not know.
public sealed partial class Search
{
    private const int MostOnStack = 16;

    /// <summary>The class of a node with two fields.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Node(int kind, int first, int second) => graph.Add(kind, first, second);

    /// <summary>The class of any node.</summary>
    public int Node(int kind, ReadOnlySpan<int> fields)
    {
        Span<int> copy = fields.Length <= MostOnStack ? stackalloc int[fields.Length] : new int[fields.Length];
        fields.CopyTo(copy);
        return graph.Add(kind, copy);
    }

    /// <summary>The array with these elements.</summary>
    public int Pack(ReadOnlySpan<int> elements) => Node(Graph.Array, elements);

    /// <summary>The class of the list with these elements.</summary>
    public int List(int nil, int cons, ReadOnlySpan<int> elements)
    {
        int list = Node(nil, []);
        for (int i = elements.Length - 1; i >= 0; i--)
        {
            list = Node(cons, elements[i], list);
        }

        return list;
    }

    /// <summary>The class of a term.</summary>
    public int Term(TermNode? term) => graph.Find(terms.Add(term));

    /// <summary>The number of a value.</summary>
    public int Value<T>(T value) => terms.AddValue(value);

    /// <summary>The classes of some terms.</summary>
    public int[] Terms<T>(IEnumerable<T> elements)
        where T : TermNode => [.. elements.Select(Term)];

    /// <summary>The numbers of some values.</summary>
    public int[] Values<T>(IEnumerable<T> elements) => [.. elements.Select(Value)];

    /// <summary>
    /// Makes a right-hand side equal to what was matched, and says whether to call <see cref="Witness"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Equate(int matched, int result) => graph.Find(matched) != result && Unite(matched, result);

    /// <summary>Tells which instance of its rule the last firing was.</summary>
    public void Witness(TermNode before, TermNode after) => owner.Record(rule, before, after);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool Unite(int matched, int result)
    {
        token.ThrowIfCancellationRequested();
        bool isStep = result != Graph.None && graph.Find(matched) != graph.Find(result) && call.TakesStep(rule);
        if (isStep)
        {
            graph.Union(matched, result);
            owner.Count(rule);
            graph.RebuildIfDue();
        }

        isOver = owner.MustStop;
        return isStep && owner.Log is not null;
    }
}

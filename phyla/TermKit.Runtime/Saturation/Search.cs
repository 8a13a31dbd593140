using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Saturation;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: what a rule of a saturating view reads the graph with, and adds to it with.
/// </summary>
/// <remarks>
/// Classes, arrays and values are all numbers here. This part reads the graph as it was when the round began.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Search
{
    /// <summary>An absent field.</summary>
    public const int Null = TermGraph.Null;

    private readonly Saturator owner;
    private readonly TermGraph terms;
    private readonly Graph graph;
    private readonly Snapshot snapshot;
    private readonly SmallestTerms smallest;
    private readonly CancellationToken token;
    private readonly SaturationCall call;
    private int since;
    private int rule;

    /// <summary>While matches are only counted: how many more there may be.</summary>
    private long? allowance;

    /// <summary>Once this is set, every class looks empty, so that the rule's loops soon end.</summary>
    private bool isOver;

    /// <summary>While this is set, matches are only noted.</summary>
    private bool isProbing;

    private long probedMatches;

    internal Search(Saturator owner, SaturationCall call)
    {
        (this.owner, this.call, token) = (owner, call, call.Budget.Token);
        (terms, graph, snapshot, smallest) = (owner.Terms, owner.Terms.Graph, owner.Snapshot, owner.Smallest);
    }

    /// <summary>The classes that have a node of a kind.</summary>
    public ReadOnlySpan<int> Classes(int kind) => snapshot.ClassesWith(kind);

    /// <summary>The classes of a phylum.</summary>
    public IEnumerable<int> Classes<T>()
        where T : IPhylum =>
        snapshot.Classes.Where(each => terms.OperatorOf(snapshot.AnyNodeOf(each)).Phylum == T.Phylum);

    /// <summary>The nodes of a kind in a class; all, or only those that have changed since the rule last ran.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Rows Nodes(int @class, int kind, bool onlyNew = false)
    {
        token.ThrowIfCancellationRequested();
        return new Rows(snapshot.Cells, snapshot.RunOf(isOver ? Null : @class, kind), since, onlyNew);
    }

    /// <summary>The elements of an array.</summary>
    public ReadOnlySpan<int> Elements(int array) => snapshot.ElementsOf(array);

    /// <summary>
    /// The ways to take a front off a list, where it does not depend on the front whether the rest of the pattern
    /// matches. So that is first tried once at each class, and no way is taken that leads to no match.
    /// </summary>
    public IEnumerable<(List<int> Front, int Tail)> FreeSplits(int list, int cons)
    {
        (List<int> reached, Stack<int> work, bool isNested) = ([], [], isProbing);
        isProbing = true;
        foreach ((List<int> Front, int Tail) split in Splits(list, cons, needsFront: false))
        {
            long before = probedMatches;
            yield return split;
            reached.Add(split.Tail);
            if (probedMatches != before)
            {
                work.Push(split.Tail);
            }
        }

        isProbing = isNested;
        HashSet<int> useful = isNested ? [] : [.. work];
        ILookup<int, int> earlier = reached
            .SelectMany(each => snapshot.NodesOf(useful.Count == 0 ? Null : each, cons), (each, cell) => (each, cell))
            .ToLookup(step => snapshot.FieldsOf(step.cell)[1], step => step.each);
        while (work.TryPop(out int next))
        {
            earlier[next].Where(useful.Add).ToList().ForEach(work.Push);
        }

        foreach ((List<int> Front, int Tail) split in Splits(useful.Count == 0 ? Null : list, cons, true, useful))
        {
            yield return split;
        }
    }

    /// <summary>Each way to take elements off the front of a list, that passes no class twice.</summary>
    /// <param name="list">The class of the list.</param>
    /// <param name="cons">The kind of its cells.</param>
    /// <param name="needsFront">If not, one way to each class is enough.</param>
    public IEnumerable<(List<int> Front, int Tail)> Splits(int list, int cons, bool needsFront) =>
        Splits(list, cons, needsFront, within: null);

    private IEnumerable<(List<int> Front, int Tail)> Splits(int list, int cons, bool needsFront, HashSet<int>? within)
    {
        (List<int> front, HashSet<int> passed) = ([], [list]);
        var path = new Stack<(int Class, IEnumerator<int> Cells)>();
        for (int? next = list; !isOver && list != Null && (next is not null || path.Count > 0);)
        {
            token.ThrowIfCancellationRequested();
            if (next is int rest)
            {
                // The ways may be far more than the nodes, so they count as matches do.
                isOver = needsFront && --allowance < 0;
                yield return (front, rest);
                path.Push((rest, snapshot.NodesOf(rest, cons).GetEnumerator()));
                next = null;
            }
            else if (!path.Peek().Cells.MoveNext())
            {
                int left = path.Pop().Class;
                passed.Remove(needsFront ? left : Null);
                front.RemoveRange(Math.Max(0, front.Count - 1), Math.Min(1, front.Count));
            }
            else if (
                snapshot.FieldsOf(path.Peek().Cells.Current) is [int head, int tail]
                && within?.Contains(tail) != false
                && passed.Add(tail)
            )
            {
                front.Add(head);
                next = tail;
            }
        }
    }

    /// <summary>Whether the list with these elements is in a class.</summary>
    public bool HasList(int @class, int nil, int cons, ReadOnlySpan<int> elements)
    {
        int list = graph.Find(nil, []);
        for (int i = elements.Length - 1; i >= 0; i--)
        {
            list = graph.Find(cons, [elements[i], list]);
        }

        return list == graph.Find(@class);
    }

    /// <summary>Whether a class has a node that has changed since the rule last ran.</summary>
    public bool HasNewNode(int @class) => snapshot.LastChangeIn(@class) > since;

    /// <summary>Whether the smallest term of a class, or of an element, has changed since the rule last ran.</summary>
    public bool HasNewTerm(int id) => smallest.ChangeOf(id) > since;

    /// <summary>Whether a class that a condition has made was there when the round began, and so can be read.</summary>
    public bool IsKnown(int @class) => @class != Graph.None && @class < snapshot.End;

    /// <summary>The same for each element.</summary>
    public bool AreKnown(ReadOnlySpan<int> classes) =>
        !classes.Contains(Graph.None) && !classes.ContainsAnyInRange(snapshot.End, int.MaxValue);

    /// <summary>A value, or the smallest term of a class.</summary>
    public T Get<T>(int id) => (T)smallest.ValueOf(id)!;

    /// <summary>The same for each element.</summary>
    public TermArray<T> GetAll<T>(ReadOnlySpan<int> ids) => new(Array.ConvertAll(ids.ToArray(), Get<T>));

    /// <summary>Whether to go on with a match of the pattern.</summary>
    /// <param name="isNew">False if the rule has had this very match before.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Admits(bool isNew)
    {
        if (isProbing)
        {
            probedMatches++;
            return false;
        }

        if (isNew && allowance is not null)
        {
            isOver = --allowance < 0;
        }

        return isNew && allowance is null && !isOver;
    }

    /// <summary>Comes before a match's C#, which thus has all the steps of a call to itself.</summary>
    public void StartCode()
    {
        token.ThrowIfCancellationRequested();
        call.Refund();
    }

    /// <summary>Whether a rule has no more than so many matches that have changed since a time.</summary>
    internal bool HasAtMost(long matches, Equality equality, int time)
    {
        (allowance, since, isOver) = (matches, time, false);
        equality.Search(this);
        return !isOver;
    }

    /// <summary>Fires those matches.</summary>
    internal void Fire(Equality equality, int time)
    {
        (allowance, since, isOver, rule) = (null, time, false, equality.Rule);
        equality.Search(this);
    }
}

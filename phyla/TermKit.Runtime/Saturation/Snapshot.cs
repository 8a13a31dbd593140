using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TermKit.Selecting;

namespace TermKit.Saturation;

/// <summary>
/// A copy of the graph as it was when a round began, laid out for matching. Rules read this while they change the
/// graph, so no match has to be stored.
/// </summary>
/// <remarks>
/// Each node is a <em>row</em>: the time of its last change, its number, and its fields. The rows of one class and kind
/// lie together as a <em>run</em>, the newest last.
/// </remarks>
internal sealed class Snapshot(Graph graph)
{
    /// <summary>The cells of a row that come before its fields.</summary>
    public const int Header = 2;

    /// <summary>The live nodes, by the time of their last change.</summary>
    private readonly List<int> order = [];
    private readonly List<int> changed = [];
    private readonly List<int> classes = [];
    private List<int>?[] classesByKind = [];
    private Placement[] placements = [];
    private int[] firstRuns = [];
    private Run[] runs = new Run[1];
    private int runCount;

    public int[] Cells { get; private set; } = [];

    /// <summary>How many times a copy has been taken.</summary>
    public int Time { get; private set; }

    /// <summary>Nodes from this number on are younger than the copy.</summary>
    public int End { get; private set; } = 1;

    /// <summary>The classes, without those of arrays.</summary>
    public List<int> Classes => classes;

    public ReadOnlySpan<int> Nodes => CollectionsMarshal.AsSpan(order);

    public ReadOnlySpan<int> ClassesWith(int kind) => CollectionsMarshal.AsSpan(Growing.Read(classesByKind, kind));

    public int ClassOf(int node) => placements[node].Class;

    public int ChangeOf(int node) => placements[node].Change;

    /// <summary>Whether a node has a row: it is alive, and no constant hides it.</summary>
    public bool Has(int node) => placements[node].Run != 0;

    public ReadOnlySpan<int> FieldsOf(int node) =>
        Cells.AsSpan(placements[node].Row + Header, runs[placements[node].Run].Stride - Header);

    /// <summary>The elements of the array that a field holds.</summary>
    public ReadOnlySpan<int> ElementsOf(int array) => FieldsOf(AnyNodeOf(array));

    public int AnyNodeOf(int @class) => Cells[runs[firstRuns[@class]].Start + 1];

    /// <summary>The run of a class and a kind, which is empty if there is none or the field is a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref readonly Run RunOf(int field, int kind) => ref runs[field < 0 ? 0 : FindRun(field, kind)];

    public IEnumerable<int> NodesOf(int field, int kind)
    {
        Run run = RunOf(field, kind);
        for (int row = run.Start; row < run.End; row += run.Stride)
        {
            yield return Cells[row + 1];
        }
    }

    /// <summary>The time of the last change of any node of a class.</summary>
    public int LastChangeIn(int @class)
    {
        int time = 0;
        for (int run = firstRuns[@class]; run != 0; run = runs[run].Next)
        {
            time = Math.Max(time, Cells[runs[run].End - runs[run].Stride]);
        }

        return time;
    }

    /// <summary>Copies a graph that has been rebuilt.</summary>
    /// <param name="hiding">If given, a class with one of these constants shows nothing else.</param>
    public void Take(Constants? hiding)
    {
        Time++;
        Growing.Place(ref placements, graph.End);
        Growing.Place(ref firstRuns, graph.End);
        Reorder();
        Array.Clear(firstRuns);
        Array.ForEach(classesByKind, list => list?.Clear());
        classes.Clear();
        runCount = 1;
        foreach (int node in Nodes)
        {
            ref Placement place = ref placements[node];
            bool isHidden = hiding?.Of(place.Class) is not Graph.None and int only && only != node;
            place.Run = isHidden ? 0 : Count(node, place.Class);
        }

        Array.ForEach(classesByKind, SortBySize);
        Allot();
        foreach (int node in Nodes)
        {
            Write(node, ref placements[node]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FindRun(int @class, int kind)
    {
        int run = firstRuns[@class];
        while (run != 0 && runs[run].Kind != kind)
        {
            run = runs[run].Next;
        }

        return run;
    }

    /// <summary>
    /// Drops the dead nodes, and moves to the end those that are new, or have new fields or a new class.
    /// </summary>
    private void Reorder()
    {
        for (; End < graph.End; End++)
        {
            order.Add(End);
        }

        changed.Clear();
        Span<int> nodes = CollectionsMarshal.AsSpan(order);
        int kept = 0;
        foreach (int node in nodes)
        {
            ref Placement place = ref placements[node];
            int @class = graph.Find(node);
            if (graph.IsDead(node))
            {
                place = default;
            }
            else if (graph.TakeChange(node) || @class != place.Class)
            {
                (place.Class, place.Change) = (@class, Time);
                changed.Add(node);
            }
            else
            {
                nodes[kept++] = node;
            }
        }

        CollectionsMarshal.SetCount(order, kept);
        order.AddRange(changed);
    }

    private int Count(int node, int @class)
    {
        int kind = graph.KindOf(node);
        int run = FindRun(@class, kind);
        if (run == 0)
        {
            if (kind != Graph.Array)
            {
                (Growing.Place(ref classesByKind, kind) ??= []).Add(@class);
                classes.AddRange(firstRuns[@class] == 0 ? [@class] : (ReadOnlySpan<int>)[]);
            }

            Growing.Place(ref runs, run = runCount++) = new Run
            {
                Kind = kind,
                Next = firstRuns[@class],
                Stride = Header + graph.FieldsOf(node).Length,
            };
            firstRuns[@class] = run;
        }

        runs[run].End += runs[run].Stride;
        return run;
    }

    /// <summary>
    /// A rule that has been through the small classes finds there most parts of what it adds to the large ones. The
    /// other
    /// way round, it makes those parts as new classes, and all that it builds on them turns out a duplicate.
    /// </summary>
    private void SortBySize(List<int>? unsorted) =>
        unsorted?.ConvertAll(graph.SizeOf).ToArray().AsSpan().Sort(CollectionsMarshal.AsSpan(unsorted));

    /// <summary>Turns the length of each run into its place, with nothing written yet.</summary>
    private void Allot()
    {
        int end = 0;
        foreach (ref Run run in runs.AsSpan(1, runCount - 1))
        {
            (run.Start, run.End, end) = (end, end, end + run.End);
        }

        Cells = Cells.Length < end ? new int[end + (end / 2)] : Cells;
        runs[0].Stride = Header;
    }

    private void Write(int node, ref Placement place)
    {
        if (place.Run != 0)
        {
            ref Run run = ref runs[place.Run];
            (place.Row, run.End) = (run.End, run.End + run.Stride);
            (Cells[place.Row], Cells[place.Row + 1]) = (place.Change, node);
            graph.FieldsOf(node).CopyTo(Cells.AsSpan(place.Row + Header));
        }
    }

    public struct Run
    {
        public int Kind;
        public int Start;
        public int End;
        public int Stride;

        /// <summary>The next run of the same class.</summary>
        public int Next;
    }

    private struct Placement
    {
        public int Class;
        public int Change;
        public int Run;
        public int Row;
    }
}

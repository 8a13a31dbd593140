using static TermKit.CompilerServices.CoverPattern;

namespace TermKit.Saturation;

// Finds every way in which a tile fits the graph. It recurses by the operators of a pattern, never by a term's depth.
internal sealed partial class CheapestTerms
{
    /// <summary>The match so far, in preorder: a node for each operator, and the field itself for all else.</summary>
    private readonly List<(Shape Shape, int Id)> taken = [];
    private readonly Dictionary<Shape, int> fields = [];

    private void MatchEverywhere(Tile tile)
    {
        IEnumerable<int> classes =
            tile.Shape.Kind == PatternKind.Node
                ? snapshot.ClassesWith(tile.Shape.Number).ToArray()
                : snapshot.Classes.Where(each => grammar.Schema!.Knows(smallest.TermOf(each)));
        foreach (int @class in classes)
        {
            Extend(tile, @class, new Agenda(tile.Shape, @class, null));
        }
    }

    private void Extend(Tile tile, int @class, Agenda? agenda)
    {
        int mark = taken.Count;
        while (agenda is var (shape, id, rest) && shape.Kind != PatternKind.Node && Fits(shape, id))
        {
            taken.Add((shape, id));
            agenda = shape.Kind == PatternKind.Items ? Push(shape, snapshot.ElementsOf(id), rest) : rest;
        }

        if (agenda is null)
        {
            Record(tile, @class);
        }
        else if (agenda.Shape.Kind == PatternKind.Node && Fits(agenda.Shape, agenda.Id))
        {
            foreach (int node in snapshot.NodesOf(agenda.Id, agenda.Shape.Number))
            {
                taken.Add((agenda.Shape, node));
                Extend(tile, @class, Push(agenda.Shape, snapshot.FieldsOf(node), agenda.Rest));
                taken.RemoveAt(taken.Count - 1);
            }
        }

        taken.RemoveRange(mark, taken.Count - mark);
    }

    private static Agenda? Push(Shape whole, ReadOnlySpan<int> ids, Agenda? rest)
    {
        for (int i = ids.Length - 1; i >= 0; i--)
        {
            rest = new Agenda(whole.ItemAt(i), ids[i], rest);
        }

        return rest;
    }

    private bool Fits(Shape shape, int id)
    {
        fields[shape] = id;
        return (shape.Repeats is null || fields.GetValueOrDefault(shape.Repeats) == id)
            && (shape.Kind == PatternKind.Any || id != TermGraph.Null)
            && (shape.Kind != PatternKind.Items || shape.FitsLength(snapshot.ElementsOf(id).Length));
    }

    private void Record(Tile tile, int @class)
    {
        var match = new Match(
            tile,
            @class,
            [.. taken.Select(each => each.Id)],
            [
                .. taken
                    .Where(each => each.Shape.Kind == PatternKind.Goal)
                    .Select(each => LabelOf(each.Id, each.Shape.Number)),
            ],
            taken.Sum(each =>
                each.Shape.Kind switch
                {
                    PatternKind.Node => 1,
                    PatternKind.Any => (double)smallest.SizeOf(each.Id),
                    _ => 0,
                }
            )
        );
        Array.ForEach(match.Leaves, leaf => leaf.Users.Add(match));
        if (match.Leaves is [])
        {
            Price(match);
        }
    }

    /// <summary>The parts of a pattern that are still to be matched, each with its field.</summary>
    private sealed record Agenda(Shape Shape, int Id, Agenda? Rest);

    /// <summary>A tile at a class. Its size leaves out the subterms that are reduced, which are its leaves.</summary>
    private sealed record Match(Tile Tile, int Class, int[] Ids, Label[] Leaves, double Size)
    {
        public int Waiting { get; set; } = Leaves.Length;
    }
}

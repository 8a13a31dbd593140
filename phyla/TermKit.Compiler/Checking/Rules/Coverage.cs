using System.Collections.Concurrent;
using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>
/// Looks for a term that matches one shape and none of some others, by splitting unknowns where the others demand a
/// head. This is Maranget's usefulness check, done on shapes so that repeated variables count.
/// </summary>
internal sealed class Coverage(IEnumerable<Phylum> phyla)
{
    // The problem is NP-hard. Past this much work for one question, there is no answer, and so no warning.
    private const int MostWork = 200_000;

    private const int LargestExample = 500;
    private const int Fillings = 6;

    private readonly SmallestTerms smallest = new(phyla);
    private readonly ConcurrentDictionary<Phylum, List<Head>> operators = [];
    private int work;

    /// <summary>Whether the others are known to match all that a shape does.</summary>
    public bool IsCovered(Shape shape, List<Shape> others)
    {
        work = 0;
        return Search(shape, others) is null && work < MostWork;
    }

    /// <summary>
    /// Small terms that match the shape, first those that the others do not cover; there may be none.
    /// </summary>
    public IEnumerable<Shape> Examples(Shape shape, List<Shape> others)
    {
        work = 0;
        return Search(shape, others) is { } open
            ? Enumerable
                .Range(0, Fillings)
                .Select(step => Fill(open, step))
                .OrderBy(term => others.Exists(other => other.Subsumes(term)))
            : [];
    }

    /// <summary>A shape with a value for each unknown. With step 0 they are the smallest.</summary>
    public Shape Fill(Shape shape, int step = 0) => new Filler(this, step).Fill(shape);

    /// <summary>The nodes of a shape's smallest term; infinite if it has none.</summary>
    public double LeastSizeOf(Shape shape) =>
        shape.All()
            .Sum(part =>
                part.Head is not null ? (part.Head is Head.Op ? 1 : 0)
                : part.Slot is { IsOptional: false, Phylum: { } phylum }
                    ? smallest.OperatorFor(phylum) is { } op ? smallest.SizeOf(op) : double.PositiveInfinity
                : 0
            );

    /// <summary>Those of some shapes that have a term in common with one.</summary>
    public static List<Shape> Meeting(Shape shape, List<Shape> others) =>
        others.FindAll(other => !Excludes(shape, other) && new Unifier().Unify(shape, other));

    /// <summary>Splits a shape at the first unknown where another demands a head; null if none does.</summary>
    public IEnumerable<Shape>? Split(Shape shape, List<Shape> others)
    {
        List<(Shape Unknown, Head Head)> demands = [.. others.SelectMany(other => Demands(shape, other))];
        if (demands is not [(Shape unknown, _), ..])
        {
            return null;
        }

        HashSet<Head> demanded = [.. demands.Where(demand => demand.Unknown == unknown).Select(demand => demand.Head)];
        return Split(shape, unknown, demanded, others.Exists(other => other.HasRepeats));
    }

    /// <summary>
    /// A head that nobody asks for is the hardest to cover, so the smallest such stands for all the others; unless it
    /// may be just what a repeated variable needs. Then all are tried, or enough values that one is new to the shape.
    /// </summary>
    public IEnumerable<Shape> Split(Shape shape, Shape unknown, HashSet<Head> demanded, bool hasRepeats)
    {
        List<Head> heads =
        [
            .. HeadsOf(unknown.Slot)
                .Take(unknown.Slot.Atom is null ? int.MaxValue : demanded.Count + shape.All().Count() + 1),
        ];
        IEnumerable<Head> missing = heads.Except(demanded);
        return missing
            .Take(hasRepeats ? int.MaxValue : 1)
            .Union(heads.Where(demanded.Contains))
            .Select(head => Substitute(shape, unknown, head));
    }

    private static bool Excludes(Shape left, Shape right)
    {
        bool excludes = left.Head is not null && right.Head is not null && left.Head != right.Head;
        for (int i = 0; !excludes && i < Math.Min(left.Parts.Length, right.Parts.Length); i++)
        {
            excludes = Excludes(left.Parts[i], right.Parts[i]);
        }

        return excludes;
    }

    /// <summary>The unknowns of a shape at which another has a head, with that head.</summary>
    private static IEnumerable<(Shape Unknown, Head Head)> Demands(Shape shape, Shape other) =>
        from pair in Traversal.Tree((shape, other), each => each.Item1.Parts.Zip(each.Item2.Parts).Reverse())
        where pair is ({ Head: null }, { Head: not null })
        select (pair.Item1, pair.Item2.Head!);

    private Shape? Search(Shape shape, List<Shape> others)
    {
        work += 1 + others.Count;
        others = Meeting(shape, others);
        if (work >= MostWork || others.Exists(other => other.Subsumes(shape)))
        {
            return null;
        }

        // What is left without demands asks for equal parts, which cannot be relied on.
        return Split(shape, others) is { } parts
            ? parts.Select(part => Search(part, others)).FirstOrDefault(found => found is not null)
            : shape;
    }

    private static Shape Substitute(Shape shape, Shape unknown, Head head)
    {
        var unifier = new Unifier();
        unifier.Unify(unknown, Shape.Open(unknown.Slot, head));
        return unifier.Resolve(shape);
    }

    private IEnumerable<Head> HeadsOf(Slot slot)
    {
        IEnumerable<Head> heads = slot switch
        {
            { Phylum: { } phylum } => operators.GetOrAdd(phylum, each =>
                [.. each.Operators.Where(smallest.CanBeBuilt).OrderBy(smallest.SizeOf).Select(op => new Head.Op(op))]
            ),
            { Atom: { } atom } => Literals.Examples(atom),
            _ => [Head.Empty, Head.More],
        };
        return slot.IsOptional ? heads.Prepend(Head.Null) : heads;
    }

    /// <summary>
    /// Gives each unknown a small value. So as not to meet a repeated variable, values differ where they can; and with
    /// a step other than zero, so do operators.
    /// </summary>
    private sealed class Filler(Coverage owner, int step)
    {
        private readonly Dictionary<Shape, Shape> filled = [];
        private int values;

        public Shape Fill(Shape shape, bool isInvented = false)
        {
            if (shape.Head is not null)
            {
                return new Shape(shape.Slot, shape.Head, Array.ConvertAll(shape.Parts, part => Fill(part, isInvented)));
            }

            if (!filled.TryGetValue(shape, out Shape? value))
            {
                filled[shape] = shape;
                filled[shape] = value =
                    filled.Count < LargestExample
                    && (isInvented || step == 0 ? SmallestHead(shape.Slot) : NextHead(shape.Slot)) is { } head
                        ? Fill(Shape.Open(shape.Slot, head), isInvented: true)
                        : shape;
            }

            return value;
        }

        private Head? NextHead(Slot slot) =>
            owner.HeadsOf(slot).Take(LargestExample).ToList() is [_, ..] heads
                ? heads[values++ * step % heads.Count]
                : null;

        private Head? SmallestHead(Slot slot) =>
            slot switch
            {
                { IsOptional: true } => Head.Null,
                { Phylum: { } phylum } => owner.smallest.OperatorFor(phylum) is { } op ? new Head.Op(op) : null,
                { Atom: { } atom } => Literals.Examples(atom).Take(++values).Last(),
                _ => Head.Empty,
            };
    }
}

using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking;

/// <summary>
/// Knows the operator with which the smallest term of each phylum starts, by Knuth's form of Dijkstra's algorithm.
/// </summary>
internal sealed class SmallestTerms
{
    private readonly Dictionary<Phylum, (Operator Operator, double Size)> smallest = [];

    public SmallestTerms(IEnumerable<Phylum> phyla)
    {
        List<Operator> operators = [.. phyla.SelectMany(phylum => phylum.Operators)];
        ILookup<Phylum, Operator> users = operators
            .SelectMany(op => Needs(op).Distinct().Select(need => (need, op)))
            .ToLookup(use => use.need, use => use.op);
        var ready = new PriorityQueue<Operator, (double Size, int Index)>(operators.Where(CanBeBuilt).Select(Ranked));
        while (ready.TryDequeue(out Operator? op, out (double Size, int) rank))
        {
            if (smallest.TryAdd(op.Phylum, (op, rank.Size)))
            {
                ready.EnqueueRange(users[op.Phylum].Where(CanBeBuilt).Select(Ranked));
            }
        }
    }

    /// <summary>Null if the phylum has no finite term.</summary>
    public Operator? OperatorFor(Phylum phylum) => smallest.GetValueOrDefault(phylum).Operator;

    public bool CanBeBuilt(Operator op) => Needs(op).All(smallest.ContainsKey);

    public double SizeOf(Operator op) => 1 + Needs(op).Sum(need => smallest[need].Size);

    private static IEnumerable<Phylum> Needs(Operator op) =>
        op.Fields.Where(field => !field.Slot.IsOptional).Select(field => field.Slot.Phylum).OfType<Phylum>();

    private (Operator, (double, int)) Ranked(Operator op) => (op, (SizeOf(op), op.Index));
}

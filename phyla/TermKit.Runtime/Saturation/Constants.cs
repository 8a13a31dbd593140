using TermKit.Selecting;

namespace TermKit.Saturation;

/// <summary>Knows the <c>%constant</c> node of each class that has one.</summary>
internal sealed class Constants(int[] kinds) : IAnalysis
{
    private int[] nodes = new int[16];

    /// <summary>The first two constants that came to share a class.</summary>
    public (int First, int Second)? Conflict { get; private set; }

    public int Of(int @class) => @class < nodes.Length ? nodes[@class] : Graph.None;

    public void Make(int node, int kind)
    {
        if (kinds.Contains(kind))
        {
            Growing.Place(ref nodes, node) = node;
        }
    }

    public void Merge(int winner, int loser)
    {
        (int kept, int other) = (Of(winner), Of(loser));
        if (kept != Graph.None && other != Graph.None)
        {
            Conflict ??= (Math.Min(kept, other), Math.Max(kept, other));
        }
        else if (other != Graph.None)
        {
            Growing.Place(ref nodes, winner) = other;
        }
    }
}

namespace TermKit.Saturation;

/// <summary>Keeps a fact about each class of a <see cref="Graph"/> while that grows.</summary>
internal interface IAnalysis
{
    /// <summary>Is told of a new node, which leads a class of its own.</summary>
    void Make(int node, int kind);

    /// <summary>Is told that a class has taken in another.</summary>
    void Merge(int winner, int loser);
}

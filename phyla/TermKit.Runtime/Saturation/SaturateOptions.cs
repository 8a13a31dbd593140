namespace TermKit.Saturation;

/// <summary>Limits and counts for one saturation. Reaching a limit is no error.</summary>
public sealed record SaturateOptions
{
    internal static readonly SaturateOptions Default = new();

    /// <summary>How many nodes the rules may let the graph grow to: 100,000 by default.</summary>
    public int MaxNodes
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxNodes));
    } = 100_000;

    /// <summary>How many rounds there may be: 100 by default.</summary>
    public int MaxRounds
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxRounds));
    } = 100;

    /// <summary>Ends the saturation with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Each firing that tells the graph something new adds one to its rule's entry here.</summary>
    public IDictionary<RewriteRule, long>? Counts { get; init; }

    /// <summary>For the tool's progress: is told the number of each round, and of the nodes before it.</summary>
    internal Action<int, int>? OnRound { get; init; }

    /// <summary>For the tool's trace: is told of each firing that <see cref="Counts"/> counts.</summary>
    internal Action<RewriteStep>? Trace { get; init; }
}

/// <summary>Why a saturation ended.</summary>
public enum StopReason
{
    /// <summary>No rule can add anything.</summary>
    Saturated,

    /// <summary>A rule needed more nodes than <see cref="SaturateOptions.MaxNodes"/>.</summary>
    NodeLimit,

    /// <summary>The graph still grew in round <see cref="SaturateOptions.MaxRounds"/>.</summary>
    RoundLimit,
}

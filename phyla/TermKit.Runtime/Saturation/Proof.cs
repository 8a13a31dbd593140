namespace TermKit.Saturation;

/// <summary>Why two terms are equal.</summary>
public sealed class Proof
{
    private readonly Lazy<IReadOnlyList<ProofStep>> steps;

    internal Proof(List<Firing> log, TermNode from, TermNode to) =>
        steps = new(() => new Explainer(log, from, to).Steps().AsReadOnly());

    /// <summary>The way from the first term to the second; none if they are the same term.</summary>
    /// <exception cref="InvalidOperationException">
    /// There are more than a million, since a step inside a shared subterm is taken once for each occurrence.
    /// </exception>
    public IReadOnlyList<ProofStep> Steps => steps.Value;

    /// <summary>The first term, and then a line for each step with its result and its rule.</summary>
    public override string ToString() =>
        string.Join('\n', Steps.Take(1).Select(first => $"  {first.Before}").Concat(Steps.Select(step => $"{step}")));
}

/// <summary>One rule, used at one place of a term.</summary>
/// <param name="Before">The whole term before.</param>
/// <param name="After">The whole term after.</param>
/// <param name="Rule">The rule.</param>
/// <param name="IsBackward">Whether the rule leads from <paramref name="After"/> to <paramref name="Before"/>.</param>
public sealed record ProofStep(TermNode Before, TermNode After, RewriteRule Rule, bool IsBackward)
{
    /// <summary>The result and the rule's place, on one line.</summary>
    public override string ToString() => $"= {After}  by {Rule}{(IsBackward ? ", backward" : "")}";
}

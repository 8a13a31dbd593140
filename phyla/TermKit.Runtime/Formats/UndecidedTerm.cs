using TermKit.CompilerServices;

namespace TermKit.Formats;

/// <summary>
/// A term whose operator's name is that of several. Readers build from the leaves up, so it must wait until the field
/// that holds it says which is meant.
/// </summary>
internal sealed class UndecidedTerm(OperatorInfo[] candidates, Func<OperatorInfo, TermNode> build)
{
    private TermNode?[]? built;

    public OperatorInfo[] Candidates => candidates;

    /// <summary>The term in a phylum; or, if none of the operators has that, in another.</summary>
    public TermNode In(PhylumInfo? phylum)
    {
        OperatorInfo op = Expectation.Choose(candidates, phylum);
        built ??= new TermNode?[candidates.Length];
        return built[Array.IndexOf(candidates, op)] ??= DeepRecursion.IsNeeded
            ? DeepRecursion.Run(() => build(op))
            : build(op);
    }
}

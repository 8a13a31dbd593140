namespace TermKit.Saturation;

/// <summary>
/// The rules of a view have made two different <c>%constant</c> terms equal, so one of them is wrong.
/// </summary>
public sealed class UnsoundRulesException : Exception
{
    private const int MostLines = 40;

    internal UnsoundRulesException(RewriteView view, TermNode first, TermNode second, Proof? proof)
        : base($"The rules of view '{view}' make {first.DebuggerText} equal to {second.DebuggerText}.{Chain(proof)}") =>
        Proof = proof;

    /// <summary>
    /// The steps from one constant to the other; null if the rules' C# did not answer the same twice.
    /// </summary>
    public Proof? Proof { get; }

    private static string Chain(Proof? proof)
    {
        try
        {
            IReadOnlyList<ProofStep> steps = proof?.Steps ?? [];
            IEnumerable<string> lines = steps
                .Take(MostLines)
                .Select(step =>
                    $"\n  = {step.After.DebuggerText}  by {step.Rule}{(step.IsBackward ? ", backward" : "")}"
                );
            return steps is []
                ? ""
                : $"\n    {steps[0].Before.DebuggerText}{string.Concat(lines)}"
                    + (steps.Count > MostLines ? $"\n  and {steps.Count - MostLines} more steps" : "");
        }
        catch (InvalidOperationException tooLong)
        {
            return $" {tooLong.Message}";
        }
    }
}

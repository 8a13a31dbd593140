using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>
/// Reports duplicate rules, rules that never win, and overlaps that only the order of the rules decides.
/// </summary>
internal sealed class OverlapChecker(Specification spec, CaseShapes shapes, Diagnostics diagnostics)
{
    // A rule that overlaps with hundreds of others needs no hundreds of warnings.
    private const int MostOverlapsOfRule = 8;
    private const int MostPairsOfRule = 64;

    private readonly Coverage coverage = new(spec.Phyla);

    /// <param name="ordered">The cases of one group and one phylum, as they are tried.</param>
    /// <param name="written">The same, as they are written.</param>
    public void Check(List<Case> ordered, List<Case> written)
    {
        for (int i = 0; i < ordered.Count; i++)
        {
            Case rule = ordered[i];
            Operator? op = rule.Pattern.Operator;
            List<Case> rivals =
            [
                .. ordered
                    .Take(i)
                    .Where(other =>
                        (other.Pattern.Operator ?? op) == (op ?? other.Pattern.Operator)
                        && !other.Pattern.Excludes(rule.Pattern)
                        && shapes.Of(other) is not null
                    ),
            ];
            if (shapes.Of(rule) is not { } shape)
            {
                diagnostics.Warning(
                    Problem.RuleNeverWins,
                    rule.Span,
                    "This pattern matches no term: its repeated variables cannot be equal."
                );
            }
            else if (rivals.Count > 0 && !ReportDuplicate(rule, rivals) && !ReportNeverWins(rule, shape, rivals))
            {
                ReportOverlaps(rule, rivals, written);
            }
        }
    }

    private static string Describe(Case rule) => $"'{rule.Span.OneLine}' at {rule.Span}";

    private bool AreEquivalent(Case left, Case right) => shapes.Subsumes(left, right) && shapes.Subsumes(right, left);

    private List<Shape> Unguarded(IEnumerable<Case> rules) =>
        [.. rules.Where(rule => rule.Guard is null).Select(rule => shapes.Of(rule)!)];

    private bool ReportDuplicate(Case rule, List<Case> rivals)
    {
        if (
            rivals.Find(other => AreEquivalent(other, rule) && new Agreement(shapes, other, rule).HaveSameGuard)
            is not { } first
        )
        {
            return false;
        }

        string message = $"This rule matches the same terms as {Describe(first)}, which always wins.";

        // Kimwitu++ only warns, so a project that still has its C++ must pass.
        if (spec.IsLeftmost || spec.HasCpp || (first.Rule == rule.Rule && first.Span != rule.Span))
        {
            diagnostics.Warning(Problem.DuplicateRule, rule.Span, message, first.Span);
        }
        else
        {
            diagnostics.Error(Problem.DuplicateRule, rule.Span, message);
        }

        return true;
    }

    private bool ReportNeverWins(Case rule, Shape shape, List<Case> rivals)
    {
        // A rule for every phylum is a fallback, and is meant to lose wherever there is another.
        if (rule.Span.Text is "*" or "_" or "default" || !coverage.IsCovered(shape, Unguarded(rivals)))
        {
            return false;
        }

        List<Case> winners = rivals.FindAll(other => other.Guard is null);
        string more = winners.Count > 3 ? $" and {winners.Count - 3} more" : "";
        string named = string.Join(" or ", winners.Take(3).Select(Describe));
        diagnostics.Warning(
            Problem.RuleNeverWins,
            rule.Span,
            $"This rule never wins: every term that it matches goes to {named}{more}."
        );
        return true;
    }

    private void ReportOverlaps(Case loser, List<Case> rivals, List<Case> written)
    {
        int reported = 0;
        foreach (
            (int i, Case winner) in rivals
                .Index()
                .Where(rival => !shapes.Subsumes(rival.Item, loser) && !shapes.Subsumes(loser, rival.Item))
                .Take(MostPairsOfRule)
        )
        {
            var agreement = new Agreement(shapes, winner, loser);
            if (
                reported < MostOverlapsOfRule
                && agreement.Overlap is { } overlap
                && !agreement.HaveSameResult
                && coverage.Example(overlap, Unguarded(rivals.Take(i))) is { } example
            )
            {
                reported++;
                bool isWinnerFirst = written.IndexOf(winner) < written.IndexOf(loser);
                (Case here, Case other) = isWinnerFirst ? (loser, winner) : (winner, loser);
                string verdict =
                    (isWinnerFirst ? "That rule wins" : "This rule wins")
                    + (winner.Guard is null ? "" : " if its guard holds");
                diagnostics.Warning(
                    Problem.AmbiguousOverlap,
                    here.Span,
                    $"{example} matches both this rule and {Describe(other)}, and neither is more specific. {verdict}.",
                    other.Span
                );
            }
        }
    }
}

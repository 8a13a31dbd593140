using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Reports duplicate rules, rules that never win, and overlaps where the order of the rules matters.</summary>
internal sealed class OverlapChecker(RuleScope scope)
{
    // A rule that overlaps with hundreds of others needs no hundreds of warnings.
    private const int MostOverlapsOfRule = 8;
    private const int MostPairsOfForm = 64;

    /// <summary>Trying a pair takes time by the number of rules. A view gets no more than this.</summary>
    private const int MostWork = 1_000_000;

    private readonly Specification spec = scope.Spec;
    private readonly CaseShapes shapes = scope.Shapes;
    private readonly Diagnostics diagnostics = scope.Diagnostics;

    /// <summary>For each written rule, the earlier ones that it has had a warning about.</summary>
    private readonly Dictionary<Span, HashSet<Span>> reported = [];

    private readonly Dictionary<Case, int> outlines = [];
    private int work;

    /// <param name="ordered">The cases of one group, as they are tried.</param>
    /// <param name="views">The views that they are written for; none if they may overlap.</param>
    /// <param name="mayRepeat">Whether a view fires them all, so that a duplicate is no error.</param>
    public void Check(List<Case> ordered, List<View> views, bool mayRepeat = false)
    {
        Dictionary<Case, List<Case>> rivals = RivalsIn(ordered);
        work = 0;
        foreach (List<Case> written in Case.ByRule(ordered))
        {
            List<Case> forms = written.FindAll(form => shapes.Of(form) is not null);
            if (forms is [])
            {
                const string Message = "This pattern matches no term: its repeated variables cannot be equal.";
                diagnostics.Warning(Problem.RuleNeverWins, written[0].Span, Message);
            }
            else if (!ReportDuplicate(forms, rivals, mayRepeat) && !ReportNeverWins(forms, rivals) && views is not [])
            {
                forms.ForEach(form => ReportOverlaps(form, rivals[form], views));
            }
        }
    }

    /// <summary>For each case, those ahead of it that may match the same term.</summary>
    private Dictionary<Case, List<Case>> RivalsIn(List<Case> ordered) =>
        ordered
            .GroupBy(each => each.Phylum, (_, cases) => cases.ToList())
            .SelectMany(cases =>
                cases.Select((rule, i) => (rule, cases.Take(i).Where(other => MayMeet(other, rule)).ToList()))
            )
            .ToDictionary();

    private bool MayMeet(Case other, Case rule) =>
        (other.Pattern.Operator ?? rule.Pattern.Operator) == (rule.Pattern.Operator ?? other.Pattern.Operator)
        && !other.Pattern.Excludes(rule.Pattern)
        && shapes.Of(other) is not null;

    /// <summary>A hash of what a case asks beyond its shape, without names. Duplicates have the same.</summary>
    private int OutlineOf(Case rule)
    {
        if (!outlines.TryGetValue(rule, out int outline))
        {
            bool hasSegments = rule.Pattern.All().Exists(part => part.Sequence is not null);
            IEnumerable<object?> parts =
            [
                .. rule.Patterns.Skip(hasSegments ? 0 : 1).SelectMany(each => each.All(), (_, part) => part.Head),
                .. rule.Conditions.SelectMany(each => each.Terms).OfType<Term.Constant>().Select(each => each.Value),
                .. rule.Conditions.SelectMany(each => each.AllCode)
                    .SelectMany(code => code.Tokens, (_, token) => token.Text)
                    .Where(text => !rule.Variables.ContainsKey(text)),
            ];
            outlines[rule] = outline = parts.Aggregate(0, HashCode.Combine);
        }

        return outline;
    }

    private List<Shape> Unguarded(IEnumerable<Case> rules) =>
        [.. rules.Where(rule => !rule.IsGuarded).Select(rule => shapes.Of(rule)!)];

    private bool ReportDuplicate(List<Case> forms, Dictionary<Case, List<Case>> rivals, bool mayRepeat)
    {
        if (!forms.TrueForAll(form => TwinOf(form) is not null))
        {
            return false;
        }

        (Case rule, Case first) = (forms[0], TwinOf(forms[0])!);
        string message = first.Span == rule.Span && !ReferenceEquals(first.Rule, rule.Rule)
            ? "This rule matches the same terms for two rows of its loop, and the first always wins."
            : $"This rule matches the same terms as {first.Label}, which always wins.";

        // Kimwitu++ only warns, so a project that still has its C++ must pass.
        mayRepeat |= spec.IsLeftmost || spec.HasCpp;
        if (mayRepeat || (ReferenceEquals(first.Rule, rule.Rule) && first.Span != rule.Span))
        {
            diagnostics.Warning(Problem.DuplicateRule, rule.Span, message, first.Span);
        }
        else
        {
            diagnostics.Error(Problem.DuplicateRule, rule.Span, message);
        }

        return true;

        Case? TwinOf(Case form) =>
            rivals[form].Find(other =>
                OutlineOf(other) == OutlineOf(form)
                && !other.IsFormOf(form)
                && shapes.Subsumes(other, form)
                && shapes.Subsumes(form, other)
                && new Agreement(shapes, other, form).HaveSameGuard
            );
    }

    private bool ReportNeverWins(List<Case> forms, Dictionary<Case, List<Case>> rivals)
    {
        // A rule for every phylum is a fallback, and is meant to lose wherever there is another.
        if (
            forms[0].Span.Text is "*" or "_" or "default"
            || !forms.TrueForAll(form =>
                rivals[form] is [_, ..] && scope.Coverage.IsCovered(shapes.Of(form)!, Unguarded(rivals[form]))
            )
        )
        {
            return false;
        }

        List<Case> winners =
        [
            .. forms
                .SelectMany(form => rivals[form])
                .Where(other => !other.IsGuarded && !other.IsFormOf(forms[0]))
                .DistinctBy(other => other.Span),
        ];
        string more = winners.Count > 3 ? $" and {winners.Count - 3} more" : "";
        string named = string.Join(" or ", winners.Take(3).Select(each => each.Label));
        diagnostics.Warning(
            Problem.RuleNeverWins,
            forms[0].Span,
            $"This rule never wins: every term that it matches goes to {named}{more}."
        );
        return true;
    }

    private void ReportOverlaps(Case loser, List<Case> rivals, List<View> views)
    {
        foreach (
            (int i, Case winner) in rivals
                .Index()
                .TakeWhile(_ => work < MostWork)
                .Where(rival => !ReferenceEquals(rival.Item.Rule, loser.Rule))
                .Where(rival => spec.WantsOverlaps || !(rival.Item.IsGuarded || loser.IsGuarded))
                .Where(rival => !shapes.Subsumes(rival.Item, loser) && !shapes.Subsumes(loser, rival.Item))
                .Take(MostPairsOfForm)
        )
        {
            bool isWinnerFirst = IsWrittenBefore(winner.Span, loser.Span);
            (Case here, Case other) = isWinnerFirst ? (loser, winner) : (winner, loser);
            reported.TryAdd(here.Rule.Span, []);
            HashSet<Span> others = reported[here.Rule.Span];
            if (
                others.Count < MostOverlapsOfRule
                && !others.Contains(other.Rule.Span)
                && Evidence(winner, loser, rivals[..i], views) is var (term, won, lost)
            )
            {
                others.Add(other.Rule.Span);
                (Shape? own, Shape? theirs) = isWinnerFirst ? (lost, won) : (won, lost);
                string outcome = own is null
                    ? ", and neither is more specific"
                    : $". This rule leads to {own}, and that one to {theirs}";
                string verdict =
                    (isWinnerFirst ? "That rule wins" : "This rule wins")
                    + (winner.IsGuarded ? " if its guard holds" : "");
                diagnostics.Warning(
                    Problem.AmbiguousOverlap,
                    here.Span,
                    $"{term} matches both this rule and {other.Label}{outcome}. {verdict}.",
                    other.Span
                );
            }
        }

        static bool IsWrittenBefore(Span a, Span b) =>
            a.Source == b.Source ? a.Start <= b.Start : string.CompareOrdinal(a.Source.FullPath, b.Source.FullPath) < 0;
    }

    /// <summary>
    /// A term on which two cases disagree, with the normal form that each leads to, if those are known.
    /// </summary>
    private (Shape Term, Shape? Won, Shape? Lost)? Evidence(Case winner, Case loser, List<Case> ahead, List<View> views)
    {
        var agreement = new Agreement(shapes, winner, loser);
        if (agreement.Overlap is not { } overlap || agreement.HaveSameResult)
        {
            return null;
        }

        work += ahead.Count + views.Sum(view => view.Cases[winner.Phylum].Count());
        List<Shape> examples = [.. scope.Coverage.Examples(overlap, Unguarded(ahead))];
        foreach (View view in views.Where(view => view.Reduces))
        {
            foreach (Shape example in examples)
            {
                if (new Evaluation(view).Outcomes(example, winner, loser) is var (won, lost))
                {
                    return (example, won, lost);
                }
            }
        }

        return examples is [var first, ..] && (winner.Result is null || spec.WantsOverlaps)
            ? (first, null, null)
            : null;
    }
}

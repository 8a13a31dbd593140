using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>A step of matching. Steps come in sequences: when one finds no rule, the next is tried.</summary>
internal abstract record Decision
{
    /// <summary>If all these tests pass, go on with more steps.</summary>
    public sealed record When(IReadOnlyList<Test> Tests, IReadOnlyList<Decision> Then) : Decision;

    /// <summary>Go on according to the head at one place.</summary>
    public sealed record Choose(Position At, IReadOnlyList<(Head Head, IReadOnlyList<Decision> Then)> Branches)
        : Decision;

    /// <summary>
    /// The heads have matched. The rule wins if the places of each variable hold equal values, the lists with segments
    /// match, and its conditions hold.
    /// </summary>
    public sealed record Attempt(Case Rule, PatternTests Plan) : Decision
    {
        public bool IsCertain => Plan.Sequences is [] && Rule.ConditionsAlwaysHold && Rule.RepeatedNames.Count == 0;
    }
}

/// <summary>
/// The one pattern compiler, for all the rules of the term language. Its result must agree with trying the rules in
/// order.
/// Rules that test the same place share the test. Unlike in a pure decision tree, a branch may fail into the next step,
/// so each rule's code appears once and the size is linear in the patterns.
/// </summary>
internal static class DecisionTree
{
    /// <summary>The steps for a term whose operator is known.</summary>
    public static (Position Root, IReadOnlyList<Decision> Steps) Build(Operator op, IEnumerable<Case> ordered)
    {
        var root = new Position(new Slot(op.Phylum));
        return (root, Compile([.. ordered.Select(rule => RowOf(rule, root))]));
    }

    private static Row RowOf(Case rule, Position root)
    {
        var plan = new PatternTests(rule.Pattern, root);
        return new Row(new Decision.Attempt(rule, plan), plan.Tests.FindAll(test => test.At != root));
    }

    private static List<Decision> Compile(List<Row> rows)
    {
        var steps = new List<Decision>();
        while (rows is [Row first, ..])
        {
            if (first.Tests is [])
            {
                steps.Add(first.Attempt);
                rows = first.Attempt.IsCertain ? [] : rows[1..];
            }
            else if (rows is [Row only])
            {
                steps.Add(new Decision.When(only.Tests, [only.Attempt]));
                rows = [];
            }
            else
            {
                // Of the places that can be looked at now, take the one that sorts out most rules at once.
                HashSet<Position> untested = [.. first.Tests.Select(test => test.At)];
                (Position at, List<Row> group) = first
                    .Tests.Where(test => !untested.Contains(test.At.Parent!))
                    .Select(test => (test.At, Rows: GroupAt(test.At, rows)))
                    .MaxBy(candidate => candidate.Rows.Count);
                steps.Add(Branch(at, group));
                rows = [.. rows.Except(group)];
            }
        }

        return steps;
    }

    /// <summary>
    /// The rows that test a place, as far as they can go ahead of those that do not without changing the winner.
    /// </summary>
    private static List<Row> GroupAt(Position at, List<Row> rows)
    {
        var group = new List<Row>();
        var passed = new List<Row>();
        foreach (Row row in rows)
        {
            bool joins =
                row.HeadAt(at) is not null
                && passed.TrueForAll(other => other.Attempt.Rule.Pattern.Excludes(row.Attempt.Rule.Pattern));
            (joins ? group : passed).Add(row);
        }

        return group;
    }

    private static Decision Branch(Position at, List<Row> group)
    {
        List<(Head Head, IReadOnlyList<Decision> Then)> branches =
        [
            .. group
                .GroupBy(row => row.HeadAt(at)!)
                .Select(rows =>
                    (
                        rows.Key,
                        Compile([.. rows.Select(row => new Row(row.Attempt, row.Tests.FindAll(test => test.At != at)))])
                    )
                ),
        ];
        return branches switch
        {
            [(Head head, [Decision.When inner])] => inner with { Tests = [new Test(at, head), .. inner.Tests] },
            [(Head head, var then)] => new Decision.When([new Test(at, head)], then),
            _ => new Decision.Choose(at, branches),
        };
    }

    /// <summary>A rule with the tests that it has still to pass, parents first.</summary>
    private sealed class Row(Decision.Attempt attempt, List<Test> tests)
    {
        public Decision.Attempt Attempt => attempt;

        public List<Test> Tests => tests;

        public Head? HeadAt(Position at) => tests.Find(test => test.At == at)?.Head;
    }
}

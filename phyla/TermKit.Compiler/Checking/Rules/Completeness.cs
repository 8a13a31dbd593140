using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Finds a smallest term that no rule is sure to take, by splitting the smallest open shape first.</summary>
internal sealed class Completeness(RuleScope scope)
{
    private const int MostWork = 5_000_000;

    private readonly Coverage coverage = scope.Coverage;

    /// <summary>
    /// Such a term and its description, or null if there is none. What cannot be decided in good time counts as
    /// missing.
    /// </summary>
    public (Shape Shape, string Text)? Missing(Shape whole, IEnumerable<Case> cases)
    {
        List<Shape> sure = [.. cases.Select(SurePatternOf).OfType<Pattern>().Select(CaseShapes.Of).OfType<Shape>()];
        var open = new PriorityQueue<(Shape Shape, List<Shape> Rules), (double Size, int Order)>();
        (int order, int work) = (0, 0);
        Add([whole], sure);
        while (open.TryDequeue(out (Shape Shape, List<Shape> Rules) next, out _))
        {
            List<Shape> rules = Coverage.Meeting(next.Shape, next.Rules);
            if (rules.Exists(rule => rule.Subsumes(next.Shape)))
            {
                continue;
            }

            if ((work += next.Rules.Count + next.Shape.All().Count()) > MostWork)
            {
                Shape guess = coverage.Fill(next.Shape);
                return (guess, $"{guess}, as far as a search in good time can tell");
            }

            IEnumerable<Shape>? parts = coverage.Split(next.Shape, rules);
            if (parts is null && coverage.Fill(next.Shape) is var term && !rules.Exists(rule => rule.Subsumes(term)))
            {
                return (term, term.ToString());
            }

            // Otherwise only repeated names decide, and the smallest values happen to be equal.
            Add(parts ?? coverage.Split(next.Shape, next.Shape.All().Last(part => part.Head is null), [], true), rules);
        }

        return null;

        void Add(IEnumerable<Shape> shapes, List<Shape> rules) =>
            open.EnqueueRange(
                from shape in shapes
                let size = coverage.LeastSizeOf(shape)
                where double.IsFinite(size)
                select ((shape, rules), (size, order++))
            );
    }

    /// <summary>What a case matches whatever its guards say; null if that is nothing.</summary>
    private static Pattern? SurePatternOf(Case rule) =>
        rule.ConditionsAlwaysHold ? WithoutSegments(rule.Pattern, rule) : null;

    private static Pattern? WithoutSegments(Pattern pattern, Case rule)
    {
        if (pattern.Sequence is not { } items)
        {
            List<Pattern?> parts = [.. pattern.Parts.Select(part => WithoutSegments(part, rule))];
            return parts.Contains(null) ? null : pattern with { Parts = parts! };
        }

        Pattern longEnough = items
            .Where(item => !item.IsSegment)
            .Aggregate(Pattern.Any(pattern.Slot.Required), (rest, item) => rest.Prepend(item.Pattern));
        return items.All(item => rule.IsNewName(item.Pattern)) ? longEnough with { Names = pattern.Names } : null;
    }
}

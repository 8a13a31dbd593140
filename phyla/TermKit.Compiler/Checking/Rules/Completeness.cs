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
        List<Shape> sure = SureShapes(Case.ByRule(cases).SelectMany(SurePatternsOf));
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

    /// <summary>Whether a condition is a <c>where</c> that one of its written choices always matches.</summary>
    public bool AlwaysHolds(Condition condition, IEnumerable<Case> forms) =>
        condition is Condition.Where { Term: { Slot: not null } and not Term.Map { MayFail: true } } asked
        && coverage.IsCovered(
            ShapeOf(asked.Term),
            SureShapes(
                from form in forms
                from choice in form.Conditions.OfType<Condition.Where>()
                where choice.Span == asked.Span && NamesNothingTwice(choice.Pattern, form)
                select WithoutSegments(choice.Pattern, form)
            )
        );

    private static List<Shape> SureShapes(IEnumerable<Pattern?> patterns) =>
        [.. patterns.OfType<Pattern>().Select(CaseShapes.Of).OfType<Shape>()];

    private static bool NamesNothingTwice(Pattern pattern, Case rule) =>
        !pattern.All().SelectMany(part => part.Names).Any(name => rule.RepeatedNames.Contains(name.Text));

    /// <summary>What is known of the value of a term that is built as it is written.</summary>
    private static Shape ShapeOf(Term term) =>
        term switch
        {
            Term.Construct { Operator: var op } construct => new Shape(
                term.Slot!,
                new Head.Op(op),
                [.. construct.Fields.Zip(op.Fields, (part, field) => ShapeIn(field.Slot, part))]
            ),
            Term.Use { Variable.Operator: { } op } => Shape.Open(term.Slot!, new Head.Op(op)),
            Term.Array array when !array.Elements.Any(each => each.IsSpread) => array.Elements.Reverse().Aggregate(
                new Shape(term.Slot!, Head.Empty),
                (rest, each) => new Shape(term.Slot!, Head.More, ShapeIn(term.Slot!.Single, each.Term), rest)
            ),
            _ => new Shape(term.Slot!),
        };

    private static Shape ShapeIn(Slot slot, Term term) =>
        term.Slot?.Type == slot.Type ? ShapeOf(term) : new Shape(slot);

    /// <summary>What the forms of one written rule match whatever their conditions say.</summary>
    private IEnumerable<Pattern?> SurePatternsOf(List<Case> forms) =>
        from form in forms
        let alike = forms.FindAll(other => other.Conditions.Count > 0 && scope.Shapes.Subsumes(other, form))
        where form.Conditions.All(condition => AlwaysHolds(condition, alike))
        select WithoutSegments(form.Pattern, form);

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

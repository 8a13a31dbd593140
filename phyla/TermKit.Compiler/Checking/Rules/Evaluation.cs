using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>
/// Rewrites small terms under a view while the spec is checked. It gives up wherever the answer depends on a guard or
/// on C#, or takes long; so what it does find is certain.
/// </summary>
internal sealed class Evaluation(View view)
{
    private int fuel = 600;

    /// <summary>
    /// The results that two rules lead to from a term, if it is one at which rewriting has to choose between them.
    /// </summary>
    public (Shape First, Shape Second)? Outcomes(Shape term, Case winner, Case loser)
    {
        bool isChoice =
            term.All().All(part => part.Head is not null)
            && Array.TrueForAll(term.Parts, part => AreSame(Run(part), part))
            && FirstMatch(view.Cases[winner.Phylum], term) == winner
            && FirstMatch(view.Cases[loser.Phylum].Where(loser.IsFormOf), term) == loser;
        return
            isChoice
            && (Finish(winner, term), Finish(loser, term)) is var (first, second)
            && !AreSame(first, second)
            && fuel > 0
            ? (first, second)
            : null;
    }

    private static Shape Append(Shape first, Shape second) =>
        first.Parts is [var head, var tail] ? new Shape(first.Slot, first.Head, head, Append(tail, second)) : second;

    private static Shape WithParts(Shape term, Converter<Shape, Shape> change) =>
        new(term.Slot, term.Head, Array.ConvertAll(term.Parts, change));

    /// <summary>What the view makes of a term.</summary>
    private Shape Run(Shape term)
    {
        if (--fuel <= 0)
        {
            return term;
        }

        if (view.Strategy is Marks.Once or Marks.Outermost)
        {
            return StepOutermost(term) is { } next ? view.Strategy == Marks.Once ? next : Run(next) : term;
        }

        term = view.Strategy == Marks.TopDown ? term : WithParts(term, Run);
        return Finish(WinnerAt(term), term);
    }

    /// <summary>What the view makes of a term at which it applies this rule, or none.</summary>
    private Shape Finish(Case? rule, Shape term) =>
        (view.Strategy, Step(rule, term)) switch
        {
            (Marks.TopDown, var next) => WithParts(next ?? term, Run),
            (Marks.None or Marks.Outermost, { } next) => Run(next),
            (_, var next) => next ?? term,
        };

    /// <summary>The right-hand side, unless that is the term again.</summary>
    private Shape? Step(Case? rule, Shape term)
    {
        Dictionary<string, Shape> values = [];
        Shape next = rule is not null && Matches(rule.Pattern, term, values) && fuel > 0
            ? Build(rule.Result!, term.Slot, values)
            : term;
        return fuel <= 0 || AreSame(next, term) ? null : next;
    }

    private Shape? StepOutermost(Shape term)
    {
        Shape? next = --fuel > 0 ? Step(WinnerAt(term), term) : null;
        for (int i = 0; next is null && fuel > 0 && i < term.Parts.Length; i++)
        {
            next = StepOutermost(term.Parts[i]) is { } part
                ? new Shape(term.Slot, term.Head, [.. term.Parts[..i], part, .. term.Parts[(i + 1)..]])
                : null;
        }

        return next;
    }

    private Case? WinnerAt(Shape term) =>
        term.Head is Head.Op op ? FirstMatch(view.Cases[op.Operator.Phylum], term) : null;

    private Case? FirstMatch(IEnumerable<Case> rules, Shape term)
    {
        Case? first = rules.FirstOrDefault(rule =>
            (rule.Pattern.Head ?? term.Head) == term.Head && Matches(rule.Pattern, term, [])
        );
        fuel = first is { IsGuarded: true } ? 0 : fuel;
        return fuel > 0 ? first : null;
    }

    private bool Matches(Pattern pattern, Shape term, Dictionary<string, Shape> values) =>
        (pattern.Head is null || HasHead(term, pattern.Head))
        && pattern.Parts.Zip(term.Parts).All(pair => Matches(pair.First, pair.Second, values))
        && pattern.Names.All(name => values.TryAdd(name.Text, term) || AreSame(values[name.Text], term));

    private bool AreSame(Shape left, Shape right) =>
        HasHead(left, right.Head) && left.Parts.Zip(right.Parts).All(pair => AreSame(pair.First, pair.Second));

    private bool HasHead(Shape term, Head? head)
    {
        // Two constants of a %type may be two spellings of one value.
        bool isUnknown = term.Slot.Atom is { Runtime: null } && term.Head is Head.Literal && head is Head.Literal;
        fuel = term.Head != head && isUnknown ? 0 : fuel;
        return term.Head == head;
    }

    private Shape Build(Term term, Slot slot, Dictionary<string, Shape> values)
    {
        switch (term)
        {
            case Term.Use use when use.Slot!.Type == slot.Type:
                return values[use.Variable.Name];
            case Term.Constant constant:
                return new Shape(slot, constant.Value);
            case Term.Construct { Operator: var op } construct:
                Shape[] fields = [.. construct.Fields.Zip(op.Fields, (part, field) => Build(part, field.Slot, values))];
                return new Shape(slot, new Head.Op(op), fields);
            case Term.Concat concat:
                return Append(Build(concat.First, slot, values), Build(concat.Second, slot, values));
            case Term.Array array:
                return Enumerable.Reverse(array.Elements).Aggregate(new Shape(slot, Head.Empty), (rest, each) =>
                    each.IsSpread
                        ? Append(Build(each.Term, slot, values), rest)
                        : new Shape(slot, Head.More, Build(each.Term, slot.Single, values), rest)
                );
            default:
                fuel = 0;
                return new Shape(slot);
        }
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>
/// Compares two cases on the terms that match both. C# counts as the same if it is, but for the names of variables.
/// </summary>
internal sealed class Agreement
{
    private readonly CaseShapes shapes;
    private readonly Case left;
    private readonly Case right;
    private readonly Unifier unifier = new();

    /// <summary>An unknown for each distinct piece of C#, so that right-hand sides can be compared as shapes.</summary>
    private readonly List<(string Text, Shape[] Arguments, Shape Value)> computed = [];

    public Agreement(CaseShapes shapes, Case left, Case right)
    {
        (this.shapes, this.left, this.right) = (shapes, left, right);
        Overlap = unifier.Unify(shapes.Of(left)!, shapes.Of(right)!) ? unifier.Resolve(shapes.Of(left)!) : null;
    }

    /// <summary>The terms that match both, if there are any.</summary>
    public Shape? Overlap { get; }

    public bool HaveSameGuard => GuardOf(left) == GuardOf(right);

    public bool HaveSameResult =>
        left.Result is not null
            ? ValueOf(left, left.Result).IsSame(ValueOf(right, right.Result!))
            : ValueOf(left, left.Items) == ValueOf(right, right.Items);

    /// <summary>All that a case demands beyond its shape.</summary>
    private Shape GuardOf(Case rule) =>
        Computed(
            "guard",
            [
                .. rule.Pattern.All().Exists(part => part.Sequence is not null)
                    ? [ValueOf(rule, rule.Pattern)]
                    : (Shape[])[],
                .. rule.Conditions.Select(condition =>
                    condition is Condition.Where where
                        ? Computed("where", [ValueOf(rule, where.Pattern), ValueOf(rule, where.Term)])
                        : ValueOf(rule, ((Condition.Provided)condition).Code)
                ),
            ]
        );

    private Shape ValueOf(Case rule, Pattern pattern) =>
        Computed(
            $"pattern {pattern.Head} {string.Concat(pattern.Sequence?.Select(item => item.IsSegment) ?? [])}",
            pattern
                .Inner.Select(part => ValueOf(rule, part))
                .Concat(pattern.Names.Select(name => ValueOf(rule, name.Text)))
        );

    /// <summary>A variable that the shape does not have goes by its position among such.</summary>
    private Shape ValueOf(Case rule, string variable)
    {
        IEnumerable<string> earlier = rule.Variables.Keys.TakeWhile(name => name != variable);
        return shapes.VariableOf(rule, variable) is { } known
            ? unifier.Resolve(known)
            : Computed($"local {earlier.Count(name => shapes.VariableOf(rule, name) is null)}", []);
    }

    private Shape ValueOf(Case rule, Term term) =>
        term switch
        {
            Term.Use use => ValueOf(rule, use.Variable.Name),
            Term.Construct construct => new Shape(
                term.Slot!,
                new Head.Op(construct.Operator),
                [.. construct.Fields.Select(field => ValueOf(rule, field))]
            ),
            Term.Constant constant => new Shape(constant.Type, constant.Value),
            Term.Array array => Enumerable
                .Reverse(array.Elements)
                .Aggregate(new Shape(rule.Pattern.Slot, Head.Empty), (rest, each) =>
                    Prepend(ValueOf(rule, each.Term), each.IsSpread, rest)
                ),
            Term.Host host => ValueOf(rule, host.Code),
            Term.Call call => Computed(
                $"call {call.Member} {call.Target is null} {call.Arguments is null} {string.Join(' ', call.Labels)}",
                (call.Arguments ?? []).Prepend(call.Target).OfType<Term>().Select(each => ValueOf(rule, each))
            ),
            Term.Concat concat => Computed("concat", [ValueOf(rule, concat.First), ValueOf(rule, concat.Second)]),
            Term.Rewrite rewrite => Computed($"rewrite {rewrite.View?.Name}", [ValueOf(rule, rewrite.Target)]),
            _ => Computed($"function {term.Callee?.Name}", term.Parts.Select(part => ValueOf(rule, part))),
        };

    private Shape Prepend(Shape first, bool isSpread, Shape rest) =>
        !isSpread ? new Shape(rest.Slot, Head.More, first, rest)
        : rest.Head == Head.Empty ? first
        : Computed("concat", [first, rest]);

    private Shape ValueOf(Case rule, IEnumerable<Item> items) =>
        Computed(
            "items",
            items.Select(item =>
                item switch
                {
                    Item.Print print => ValueOf(rule, print.Operand),
                    Item.Statements statements => Computed("statements", [ValueOf(rule, statements.Code)]),
                    Item.Expression expression => ValueOf(rule, expression.Code),
                    Item.Wrapped wrapped => Computed(
                        $"{wrapped.Kind} {wrapped.Blanks}",
                        [ValueOf(rule, wrapped.Items)]
                    ),
                    Item.Join join => Computed("join", [ValueOf(rule, join.List), ValueOf(rule, join.Between)]),
                    Item.InLanguage only => Computed(
                        $"in {string.Join(',', only.Languages)}",
                        [ValueOf(rule, [only.Item])]
                    ),
                    Item.ViewVariable variable => Computed(
                        $"{(variable.Value is null ? "new" : "let")} {variable.View.Name} {variable.Name}",
                        (variable.Arguments ?? variable.Value) is { } code ? [ValueOf(rule, code)] : []
                    ),
                    _ => Computed(item.ToString(), []),
                }
            )
        );

    private Shape ValueOf(Case rule, Operand operand) =>
        Computed(
            $"print {operand.View?.Name} {operand.ViewVariable}",
            [operand.Call is { } call ? ValueOf(rule, call) : ValueOf(rule, operand.Code)]
        );

    private Shape ValueOf(Case rule, Code code)
    {
        bool[] isVariable =
        [
            .. code.Tokens.Select((token, i) => code.IsFreeName(i) && rule.Variables.ContainsKey(token.Text)),
        ];
        return Computed(
            "code " + string.Join(' ', code.Tokens.Select((token, i) => isVariable[i] ? "$" : token.Text)),
            code.Tokens.Where((_, i) => isVariable[i])
                .Select(token => ValueOf(rule, token.Text))
        );
    }

    private Shape Computed(string text, IEnumerable<Shape> arguments)
    {
        Shape[] given = [.. arguments];
        int known = computed.FindIndex(each =>
            each.Text == text
            && each.Arguments.Length == given.Length
            && each.Arguments.Zip(given).All(pair => pair.First.IsSame(pair.Second))
        );
        if (known < 0)
        {
            computed.Add((text, given, new Shape(left.Pattern.Slot)));
        }

        return computed[known < 0 ? ^1 : known].Value;
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Works out parentheses for one unparse rule. Each method is told the loosest level that may stand next to the
/// operator on its left, and next to that on its right. A rule is open on a side if a subterm comes first, or last. It
/// needs parentheses exactly if it is open towards an operator that binds tighter, and would take that subterm from it.
/// </summary>
internal sealed class Operands
{
    private readonly Item? first;
    private readonly Item? last;
    private readonly (int Level, Associativity Kind)? precedence;

    public Operands(View view, Operator op, IReadOnlyList<Item> items)
    {
        List<Item> printing = [.. Flatten(items)];
        (first, last) = (printing.FirstOrDefault(), printing.LastOrDefault());
        bool hasOperator = printing is not ([] or [Item.Print]);
        precedence =
            hasOperator && view.Precedence.TryGetValue(op, out (int, Associativity) declared) ? declared : null;
    }

    /// <summary>The condition for parentheses, or null if there are never any.</summary>
    public string? NeedsParentheses =>
        precedence is (int level, _)
            ? (IsOperand(first), IsOperand(last)) switch
            {
                (true, true) => $"_left > {level} || _right > {level}",
                (true, false) => $"_left > {level}",
                (false, true) => $"_right > {level}",
                _ => null,
            }
            : null;

    /// <summary>The level that an operand after this operator must have.</summary>
    public string AfterOperator => LevelFor(Associativity.Right, Associativity.Prefix);

    /// <summary>The level that an operand before this operator must have.</summary>
    public string BeforeOperator => LevelFor(Associativity.Left, Associativity.Postfix);

    public bool IsAtEdge(Item item) => ReferenceEquals(item, first) || ReferenceEquals(item, last);

    /// <summary>What an item is told of its neighbours. One that is enclosed by the rule's own text has none.</summary>
    public (string Left, string Right) Around(Item item) =>
        (
            ReferenceEquals(item, first) ? "_left"
            : ReferenceEquals(item, last) ? AfterOperator
            : "0",
            ReferenceEquals(item, last) ? "_right"
            : ReferenceEquals(item, first) ? BeforeOperator
            : "0"
        );

    private static bool IsOperand(Item? item) =>
        ((item as Item.Print)?.Operand ?? (item as Item.Join)?.List) is { } operand
        && operand.Variable?.Slot.Type is not Atom;

    private static IEnumerable<Item> Flatten(IEnumerable<Item> items) =>
        items.SelectMany(item =>
            item switch
            {
                Item.Wrapped wrapped => Flatten(wrapped.Items),
                Item.InLanguage only => Flatten([only.Item]),
                Item.Text text when string.IsNullOrWhiteSpace(text.Value) => [],
                Item.Statements statements when !statements.Code.Names.Contains(UnparseViewTemplate.Printer) => [],
                Item.Line or Item.ViewVariable => [],
                _ => [item],
            }
        );

    private string LevelFor(Associativity same, Associativity unary) =>
        precedence is (int level, Associativity kind) ? $"{(kind == same || kind == unary ? level : level + 1)}" : "0";
}

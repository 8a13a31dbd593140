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
    private readonly View view;
    private readonly Operator op;
    private readonly List<ItemRun> runs;
    private readonly bool hasOperator;

    /// <summary>The operators inside the pattern that the rule prints too, as in <c>a " + " b " * " c</c>.</summary>
    private readonly List<Pattern> inner;

    public Operands(View view, Operator op, Case rule)
    {
        (this.view, this.op) = (view, op);
        runs = ItemRun.AllOf(rule.Items);
        hasOperator = runs.Exists(run => run.Items is not ([] or [Item.Print]));
        inner = [.. rule.Pattern.Parts.Where(part => part.Parts is [var a, var b] && IsPrinted(a) && IsPrinted(b))];
    }

    /// <summary>The condition for parentheses, or null if there are never any.</summary>
    public string? NeedsParentheses =>
        hasOperator
        && view.Precedence.TryGetValue(op, out (int Level, Associativity) own)
        && runs.SelectMany(run => OpenSides(run, own.Level)).Distinct().ToList() is [_, ..] conditions
            ? string.Join(" || ", conditions)
            : null;

    /// <summary>The level that an operand after this operator must have.</summary>
    public string AfterOperator => hasOperator ? After(op) : "0";

    /// <summary>The level that an operand before this operator must have.</summary>
    public string BeforeOperator => hasOperator ? Before(op) : "0";

    public bool IsAtEdge(Item item) => runs.Exists(run => run.StartsWith(item) || run.EndsWith(item));

    /// <summary>
    /// What an item is told of its neighbours: the strictest of all the ways in which the rule can run.
    /// </summary>
    public (string Left, string Right) Around(Item item)
    {
        Pattern? parent = inner.Find(pattern => pattern.Parts.Any(part => Prints(item, part)));
        List<string> lefts = [],
            rights = [];
        foreach (ItemRun run in runs.Where(run => run.Has(item)))
        {
            // An item between two pieces of the rule's own text is enclosed by them, and has no neighbours.
            bool isEnclosed = parent is null && !run.StartsWith(item) && !run.EndsWith(item);
            lefts.Add(
                run.StartsWith(item) ? "_left"
                : isEnclosed ? "0"
                : AfterOperator
            );
            rights.Add(
                run.EndsWith(item) ? "_right"
                : isEnclosed ? "0"
                : BeforeOperator
            );
        }

        if (parent?.Operator is { } nested)
        {
            bool isFirst = Prints(item, parent.Parts[0]);
            (isFirst ? rights : lefts).Add(isFirst ? Before(nested) : After(nested));
        }

        return (Strictest(lefts), Strictest(rights));
    }

    private static string Strictest(List<string> levels) =>
        levels
            .Distinct()
            .Where(level => level != "0")
            .DefaultIfEmpty("0")
            .Aggregate((a, b) => $"sys::Math.Max({a}, {b})");

    private static bool Prints(Item item, Pattern pattern) =>
        item is Item.Print { Operand.Variable.Name: var printed } && pattern.Names.Any(name => name.Text == printed);

    private static bool IsOperand(Item item) =>
        ((item as Item.Print)?.Operand ?? (item as Item.Join)?.List) is { } operand
        && operand.Variable?.Slot.Type is not Atom;

    private bool IsPrinted(Pattern pattern) => runs.Exists(run => run.Items.Exists(item => Prints(item, pattern)));

    private IEnumerable<string> OpenSides(ItemRun run, int level)
    {
        string when =
            runs.TrueForAll(each => each.Language is null) ? ""
            : run.Language is { } language ? $" && {UnparseViewTemplate.Printer}.Speaks(\"{language}\")"
            : string.Concat(
                runs.Select(each => each.Language)
                    .OfType<string>()
                    .Distinct()
                    .Select(other => $" && !{UnparseViewTemplate.Printer}.Speaks(\"{other}\")")
            );
        if (run.Items is [var first, ..] && IsOperand(first))
        {
            yield return $"_left > {level}{when}";
        }

        if (run.Items is [.., var last] && IsOperand(last))
        {
            yield return $"_right > {level}{when}";
        }
    }

    private string After(Operator neighbour) => LevelFor(neighbour, Associativity.Right, Associativity.Prefix);

    private string Before(Operator neighbour) => LevelFor(neighbour, Associativity.Left, Associativity.Postfix);

    private string LevelFor(Operator neighbour, Associativity same, Associativity unary) =>
        view.Precedence.TryGetValue(neighbour, out (int Level, Associativity Kind) own)
            ? $"{(own.Kind == same || own.Kind == unary ? own.Level : own.Level + 1)}"
            : "0";
}

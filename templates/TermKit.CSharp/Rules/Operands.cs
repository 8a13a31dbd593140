using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Works out parentheses for one unparse rule. Each method is told the loosest level that may stand next to the
/// operator on its left, and next to that on its right. A rule is open on a side if an operand comes first, or last. It
/// needs parentheses exactly if it is open towards an operator that binds tighter, and would take that operand from it.
/// </summary>
internal sealed class Operands(View view, Operator op, Case rule)
{
    private readonly List<ItemRun> runs = rule.Runs;
    private readonly bool hasOperator = rule.Runs.Exists(run => run.HasOperator);

    /// <summary>The condition for parentheses, or null if there are never any.</summary>
    public string? NeedsParentheses =>
        hasOperator
        && view.Precedence.TryGetValue(op, out (int Level, Associativity Kind) own)
        && runs.SelectMany(run => OpenSides(run, own.Level, own.Kind)).Distinct().ToList() is [_, ..] conditions
            ? string.Join(" || ", conditions)
            : null;

    /// <summary>The level that an operand after this operator must have, by the table of its own view.</summary>
    public string AfterOperator(Item item) => $"{(hasOperator ? After(op, TableOf(item)) : 0)}";

    /// <summary>The same before this operator.</summary>
    public string BeforeOperator(Item item) => $"{(hasOperator ? Before(op, TableOf(item)) : 0)}";

    public bool IsAtEdge(Item item) => runs.Exists(run => run.StartsWith(item) || run.EndsWith(item));

    /// <summary>
    /// What an item is told of its neighbours: the strictest of all the ways in which the rule can run.
    /// </summary>
    public (string Left, string Right) Around(Item item)
    {
        View table = TableOf(item);
        Pattern? parent = rule.InnerOperators.FirstOrDefault(pattern => pattern.Parts.Any(item.Prints));
        (List<string> lefts, List<string> rights) = ([], []);
        foreach (ItemRun run in runs.Where(run => run.Has(item)))
        {
            // An item between two pieces of the rule's own text is enclosed by them, and has no neighbours.
            bool isEnclosed = parent is null && !run.StartsWith(item) && !run.EndsWith(item);
            lefts.Add(
                run.StartsWith(item) ? HandedOn("_left", table, After)
                : isEnclosed ? "0"
                : AfterOperator(item)
            );
            rights.Add(
                run.EndsWith(item) ? HandedOn("_right", table, Before)
                : isEnclosed ? "0"
                : BeforeOperator(item)
            );
        }

        if (parent?.Operator is { } nested)
        {
            bool isFirst = item.Prints(parent.Parts[0]);
            (isFirst ? rights : lefts).Add($"{(isFirst ? Before(nested, table) : After(nested, table))}");
        }

        return (Strictest(lefts), Strictest(rights));
    }

    private static string Strictest(List<string> levels) =>
        levels
            .Distinct()
            .Where(level => level != "0")
            .DefaultIfEmpty("0")
            .Aggregate((a, b) => $"sys::Math.Max({a}, {b})");

    private static int After(Operator neighbour, View table) =>
        LevelFor(neighbour, table, Associativity.Right, Associativity.Prefix);

    private static int Before(Operator neighbour, View table) =>
        LevelFor(neighbour, table, Associativity.Left, Associativity.Postfix);

    private static int LevelFor(Operator neighbour, View table, Associativity same, Associativity unary) =>
        !table.Precedence.TryGetValue(neighbour, out (int Level, Associativity Kind) own) ? 0
        : own.Kind == same || own.Kind == unary ? own.Level
        : own.Level + 1;

    private View TableOf(Item item) => item.Printed?.View ?? view;

    /// <summary>What this rule was told of a neighbour, in the levels of another view.</summary>
    private string HandedOn(string level, View table, Func<Operator, View, int> levelOf)
    {
        var levels = view
            .Precedence.Keys.GroupBy(each => levelOf(each, view), each => levelOf(each, table))
            .Select(same => (From: same.Key, To: same.Max()))
            .Order()
            .ToList();
        return levels.TrueForAll(each => each.To == 0) ? "0"
            : levels.TrueForAll(each => each.From == each.To) ? level
            : $"{level} switch {{ {string.Concat(levels.Select(each => $"{each.From} => {each.To}, "))}_ => 0 }}";
    }

    private IEnumerable<string> OpenSides(ItemRun run, int level, Associativity kind)
    {
        string when =
            runs.TrueForAll(each => each.Language is null) ? ""
            : run.Language is { } language ? $" && {View.Printer}.Speaks(\"{language}\")"
            : string.Concat(
                runs.Select(each => each.Language)
                    .OfType<string>()
                    .Distinct()
                    .Select(other => $" && !{View.Printer}.Speaks(\"{other}\")")
            );
        if (run.IsOpenLeft(kind))
        {
            yield return $"_left > {level}{when}";
        }

        if (run.IsOpenRight(kind))
        {
            yield return $"_right > {level}{when}";
        }
    }
}

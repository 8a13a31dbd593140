using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Works out parentheses for one unparse rule. Each method is told the loosest level that may stand next to the
/// operator on its left, and next to that on its right. A rule is open on a side if an operand comes first, or last. It
/// needs parentheses exactly if it is open towards an operator that binds tighter, and would take that operand from it.
/// </summary>
/// <param name="view">The view.</param>
/// <param name="op">The operator that is printed.</param>
/// <param name="rule">Its rule.</param>
/// <param name="rankIn">A call that finds the term's entry in the table of a view.</param>
internal sealed class Operands(View view, Operator op, Case rule, Func<View, string> rankIn)
{
    private readonly List<ItemRun> runs = rule.Runs;
    private readonly bool hasOperator = rule.Runs.Exists(run => run.HasOperator);

    /// <summary>The condition for parentheses, or null if there are never any.</summary>
    public string? NeedsParentheses =>
        ByRank(view, own =>
            own is not null && runs.SelectMany(run => OpenSides(run, own)).Distinct().ToList() is [_, ..] conditions
                ? string.Join(" || ", conditions)
                : "false"
        ) is not "false" and var condition
            ? condition
            : null;

    /// <summary>The level that an operand after this operator must have, by the table of its own view.</summary>
    public string AfterOperator(Item item) => hasOperator ? LevelIn(TableOf(item), After) : "0";

    /// <summary>The same before this operator.</summary>
    public string BeforeOperator(Item item) => hasOperator ? LevelIn(TableOf(item), Before) : "0";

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

        if (parent?.Operator is not null)
        {
            bool isFirst = item.Prints(parent.Parts[0]);
            (isFirst ? rights : lefts).Add(
                $"{table.RanksOf(parent).Max(rank => isFirst ? Before(rank) : After(rank))}"
            );
        }

        return (Strictest(lefts), Strictest(rights));
    }

    private static string Strictest(List<string> levels) =>
        levels
            .Distinct()
            .Where(level => level != "0")
            .DefaultIfEmpty("0")
            .Aggregate((a, b) => $"sys::Math.Max({a}, {b})");

    private static int After(Rank? neighbour) => LevelFor(neighbour, Associativity.Right, Associativity.Prefix);

    private static int Before(Rank? neighbour) => LevelFor(neighbour, Associativity.Left, Associativity.Postfix);

    private static int LevelFor(Rank? neighbour, Associativity same, Associativity unary) =>
        neighbour is null ? 0
        : neighbour.Kind == same || neighbour.Kind == unary ? neighbour.Level
        : neighbour.Level + 1;

    private View TableOf(Item item) => item.Printed?.View ?? view;

    /// <summary>The guards of an imported table cannot be asked, so there the strictest entry counts.</summary>
    private string LevelIn(View table, Func<Rank?, int> levelOf) =>
        table.Home == view.Home ? ByRank(table, rank => $"{levelOf(rank)}")
        : table.Precedence.Contains(op) ? $"{RanksIn(table).Max(levelOf)}"
        : ByRank(view, own => $"{Across(levelOf(own), table)}");

    /// <summary>
    /// An imported table cannot list one's own operators, so one's own table says which of its are looser.
    /// </summary>
    private int Across(int level, View table) =>
        view.Precedence.SelectMany(ranks => ranks)
            .Where(rank => rank.Level < level)
            .SelectMany(rank => table.RanksOf(rank.Case.Pattern))
            .Max(rank => rank?.Level + 1) ?? 0;

    private List<Rank?> RanksIn(View table) =>
        table.RanksOf(rule.Pattern.Operator is null ? Pattern.Of(op) : rule.Pattern);

    /// <summary>
    /// A value that depends on the term's entry in a table. Mostly the rule's pattern settles which that is.
    /// </summary>
    private string ByRank(View table, Func<Rank?, string> valueFor)
    {
        List<Rank?> ranks = RanksIn(table);
        string otherwise = valueFor(ranks[^1]);
        string arms = string.Concat(
            from rank in ranks
            where valueFor(rank) != otherwise
            select $"{RankTemplate.NumberOf(rank!.Case, table)} => {valueFor(rank)}, "
        );
        return arms is "" ? otherwise : $"{rankIn(table)} switch {{ {arms}_ => {otherwise} }}";
    }

    /// <summary>What this rule was told of a neighbour, in the levels of another view.</summary>
    private string HandedOn(string level, View table, Func<Rank?, int> levelOf)
    {
        var levels = view
            .Precedence.SelectMany(ranks => ranks)
            .GroupBy(levelOf, each =>
                table.Precedence == view.Precedence ? levelOf(each) : table.RanksOf(each.Case.Pattern).Max(levelOf)
            )
            .Select(same => (From: same.Key, To: same.Max()))
            .Order()
            .ToList();
        return levels.TrueForAll(each => each.To == 0) ? "0"
            : levels.TrueForAll(each => each.From == each.To) ? level
            : $"{level} switch {{ {string.Concat(levels.Select(each => $"{each.From} => {each.To}, "))}_ => 0 }}";
    }

    private IEnumerable<string> OpenSides(ItemRun run, Rank own)
    {
        (_, int level, Associativity kind, _) = own;
        bool isValue = run.IsValueOf(own);
        string when =
            runs.TrueForAll(each => each.Language is null) ? ""
            : run.Language is { } language ? $" && {View.Printer}.Speaks(\"{language}\")"
            : string.Concat(
                runs.Select(each => each.Language)
                    .OfType<string>()
                    .Distinct()
                    .Select(other => $" && !{View.Printer}.Speaks(\"{other}\")")
            );
        if ((hasOperator || isValue) && run.IsOpenLeft(kind))
        {
            yield return $"_left > {level}{when}";
        }

        if ((hasOperator || isValue) && run.IsOpenRight(kind))
        {
            yield return $"_right > {level}{when}";
        }
    }
}

using Planner;

string sql =
    args.Length > 0
        ? string.Join(' ', args)
        : "select name, title from customers, orders, items "
            + "where id = customer and item = code and 7 = city and price between 10 and 20";
try
{
    Relation written = Terms.Bind(new Parser(sql).ParseQuery());
    Relation optimized = written.Rewrite(Views.Optimize);
    var selector = new PhysicalSelector();
    Console.WriteLine(
        $"As written, at cost {selector.CostOf(written, PhysicalSelector.Goal.Rows)}:\n{written.Print(Views.Show)}\n"
    );
    Console.WriteLine(
        $"Optimized, at cost {selector.CostOf(optimized, PhysicalSelector.Goal.Rows)}:\n{optimized.Print(Views.Show)}\n"
    );
    Console.WriteLine(selector.ReduceRows(optimized));
    return 0;
}
catch (QueryException fault)
{
    Console.Error.WriteLine($"{sql}\n{"^".PadLeft(fault.Position)} {fault.Message}");
    return 1;
}

using Planner;
using TermKit.Saturation;

string sql =
    args.Length > 0
        ? string.Join(' ', args)
        : "select name, title from orders, items, customers, cities "
            + "where id = customer and item = code and city = zip and 7 = town and price between 10 and 20";
try
{
    Relation written = Terms.Bind(new Parser(sql).ParseQuery()).Rewrite(Views.Place);
    var selector = new PhysicalSelector();
    EGraph<Relation> orders = written.Saturate(Views.Reorder);

    // The selector is complete, so every plan has a cover.
    Relation best = orders.Cheapest(selector, PhysicalSelector.Goal.Rows)!;
    foreach ((string title, Relation plan) in new[] { ("As written", written), ("Optimized", best) })
    {
        Console.WriteLine($"{title}, at cost {selector.CostOf(plan, PhysicalSelector.Goal.Rows)}:");
        Console.WriteLine($"{plan.Print(Views.Show)}\n{selector.ReduceRows(plan)}\n");
    }

    Console.WriteLine(orders);
    return 0;
}
catch (QueryException fault)
{
    Console.Error.WriteLine($"{sql}\n{"^".PadLeft(fault.Position)} {fault.Message}");
    return 1;
}

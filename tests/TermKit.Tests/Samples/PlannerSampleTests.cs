namespace TermKit.Tests.Samples;

public class PlannerSampleTests
{
    private const string Program = """
        using Planner; using TermKit.Saturation; using static Planner.Terms;
        var random = new Random(1);
        var selector = new PhysicalSelector();
        int improved = 0;
        for (int i = 0; i < 90; i++)
        {
            string[] tables = [.. Catalog.Tables.Keys.OrderBy(_ => random.Next()).Take(2 + (i % 6))];
            string Column(string table) => random.GetItems(Catalog.Tables[table].Columns, 1)[0];
            IEnumerable<string> links = tables.Index().Skip(1).Where(_ => random.Next(6) > 0)
                .Select(each => $"{Column(each.Item)} = {Catalog.Tables[tables[random.Next(each.Index)]].Columns[0]}");
            IEnumerable<string> filters =
                random.GetItems(tables, 2).Select(table => $"{Column(table)} {"=<"[random.Next(2)]} 7");
            string sql = $"select {Column(tables[0])} from {string.Join(", ", tables)} "
                + $"where {string.Join(" and ", links.Concat(filters))}";
            var written = (Project)Bind(new Parser(sql).ParseQuery()).Rewrite(Views.Place);
            long cost = CostOf(written.Saturate(Views.Reorder).Cheapest(selector)!);
            long least = Plans(written.Scans, (1 << tables.Length) - 1, []).Min(CostOf);
            improved += cost != least ? throw new InvalidOperationException($"{sql}: {cost}, not {least}")
                : cost < CostOf(written) ? 1 : 0;
        }

        Console.Write(improved);

        long CostOf(Relation plan) => selector.CostOf(plan, PhysicalSelector.Goal.Rows)!.Value;

        // Every bushy tree over up to four tables; of larger sets, every split, and then the cheapest.
        List<Relation> Plans(Scan[] scans, int set, Dictionary<int, List<Relation>> known)
        {
            if (int.IsPow2(set)) return [scans[int.Log2(set)]];
            if (known.TryGetValue(set, out var plans)) return plans;
            plans = [.. from left in Enumerable.Range(1, set - 1) where (left & set) == left
                from a in Plans(scans, left, known) from b in Plans(scans, set - left, known) select Join(a, b)];
            return known[set] = int.PopCount(set) < 4 ? plans : [plans.MinBy(CostOf)!];
        }
        """;

    [Fact]
    public void The_plan_costs_what_an_exhaustive_search_finds()
    {
        var spec = new Spec();
        foreach (
            string name in (string[])
                ["Algebra.k", "Bind.k", "Syntax.k", "Physical.burg", "Catalog.cs", "QueryException.cs"]
        )
        {
            spec.With(name, Repository.Read($"samples/Planner/{name}"));
        }

        // The SDK's generator of regular expressions does not run here.
        spec.With("Parser.cs", Repository.Read("samples/Planner/Parser.cs"))
            .With("Token.cs", """
                using System.Text.RegularExpressions;
                namespace Planner;
                partial class Parser { private static partial Regex Token() => new(@"\w+|[<>]=?|\S"); }
                """);
        Assert.InRange(int.Parse(spec.Run(Program), null), 60, 90);
    }
}

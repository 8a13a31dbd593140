namespace TermKit.Benchmarks.Reports;

/// <summary>What a function costs beside plain C#, and what depth costs it.</summary>
internal sealed class FunctionReport(Bench bench)
{
    private static readonly string[] Functions = ["evaluate", "lower", "shift"];

    public void Run()
    {
        Table.Start("Functions, in times the same recursion by hand", ["Nodes in a term", .. Functions]);
        foreach (string size in (string[])["20", "200", "2000", "100000"])
        {
            var runs = Series.Of(bench.Worker("functions", size));
            Table.Row([size, .. Functions.Select(name => Table.Times(runs.Over(runs, name, $"{name}ByHand")))]);
        }

        Table.Start("On a million nodes", "Workload", "Deep", "Balanced", "Times as long");
        Series?[] shapes = Series.TurnAbout(bench.Worker("function", "deep"), bench.Worker("function", "balanced"));
        (Series deep, Series balanced) = (shapes[0]!, shapes[1]!);
        foreach (string name in deep.Names)
        {
            Table.Row(
                name,
                Table.Ms(deep.Median(name)),
                Table.Ms(balanced.Median(name)),
                Table.Times(deep.Over(balanced, name))
            );
        }
    }
}

namespace TermKit.Benchmarks.Reports;

/// <summary>The workloads that need no peer: threads, memory, edits and growth.</summary>
internal sealed class TableReport(Bench bench)
{
    public void Sharing()
    {
        Table.Start("The table of terms", "Workload", "Figure");
        Series?[] threads = Series.TurnAbout(
            Series.ManyRuns,
            bench.Worker("threads", "1"),
            bench.Worker("threads", "2")
        );
        double gain = threads[0]!.Over(threads[1]!, "threads");
        Table.Row("Throughput of build on two threads", Table.Times(gain));

        double peak = Series.Of(bench.Worker("churn")).Median("churn");
        Table.Row(
            "Peak working set over 20 million short-lived nodes",
            $"{peak:0} MB"
        );

        var memory = Series.Of(bench.Worker("memory"));
        (double bytes, double hits) = (memory.Median("memory"), memory.Median("hits"));
        Table.Row(
            "A live binary node in the index, with its handle",
            $"{bytes:0} bytes"
        );
        Table.Row("Allocated by a million hits", $"{hits:0} bytes");

        var edit = Series.Of(bench.Worker("edit"));
        gain = edit.Over(edit, "first", "again");
        Table.Row(
            "Rewrite and label after one edit, beside the first pass",
            Table.Times(gain)
        );
    }

    public void Growth()
    {
        foreach (string shape in (string[])["balanced", "deep"])
        {
            Series?[] runs = Series.TurnAbout(Operations(shape, "100000"), Operations(shape, "1000000"));
            (Series small, Series large) = (runs[0]!, runs[1]!);
            Table.Start(
                $"A {shape} term of a million nodes, beside one of 100,000",
                "Operation",
                "Time",
                "Times as long",
                "Times the bytes"
            );
            foreach (string name in large.Names)
            {
                // A constant few kilobytes would otherwise decide the ratio for what allocates next to nothing.
                double memory = (large.Median(name, 2) + 1e5) / (small.Median(name, 2) + 1e5);
                double time = large.Over(small, name);
                Table.Row(
                    name,
                    Table.Ms(large.Median(name)),
                    Table.Times(time),
                    Table.Times(memory)
                );
            }
        }
    }

    private Func<string> Operations(string shape, string nodes) =>
        () => bench.Worker("growth", shape, nodes)() + bench.Worker("growth", shape, nodes, "label")();
}

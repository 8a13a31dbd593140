namespace TermKit.Benchmarks.Reports;

/// <summary>What it costs that the phyla belong to another specification.</summary>
internal sealed class ImportReport(Bench bench)
{
    public void Run()
    {
        Table.Start("Over imported phyla", "Workload", "Imported", "Own", "Share of the speed");
        Series?[] runs = Series.TurnAbout(bench.Worker("rewrite", "imported"), bench.Worker("rewrite", "own"));
        Compare("rewrite", "5870178");
        runs = Series.TurnAbout(bench.Worker("selection", "imported"), bench.Worker("selection", "late"));
        Compare("label", "3366364330");
        Compare("reduce", "2530061");

        void Compare(string name, string checksum)
        {
            (Series imported, Series own) = (runs[0]!, runs[1]!);
            imported.Check(name, checksum);
            own.Check(name, checksum);
            Table.Row(
                name,
                Table.Ms(imported.Median(name)),
                Table.Ms(own.Median(name)),
                Table.Times(own.Over(imported, name))
            );
        }
    }
}

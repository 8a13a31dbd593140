using TermKit.Benchmarks.Workloads;

namespace TermKit.Benchmarks.Reports;

/// <summary>Saturation beside egg, if Peers/egg_sum_driver.rs is on the PATH as <c>egg-sum</c>.</summary>
internal sealed class SaturateReport(Bench bench)
{
    public void Run()
    {
        Series?[] runs = Series.TurnAbout(
            bench.Worker("saturate"),
            Bench.Has("egg-sum") ? () => bench.Run("egg-sum", $"{SaturateWorkload.Leaves}") : null
        );
        Table.Start("Saturation, beside egg", PeerReport.Columns);
        PeerReport.Compare("saturate", "173063", runs[0]!, runs[1]);
        Console.WriteLine($"\nTermKit's process peaks at {runs[0]!.Median("memory"):F0} MB.");
    }
}

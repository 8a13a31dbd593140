using Sums;
using TermKit.Saturation;
using static Sums.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>Finds every way to write a sum of different leaves.</summary>
internal static class SaturateWorkload
{
    public const int Leaves = 11;

    public static void Run()
    {
        Clock.WarmUp(seed => Saturate(5 + (int)(seed % 3)));
        EGraph<Sum>? graph = null;
        double time = Clock.Milliseconds(() => graph = Saturate(Leaves));
        Clock.Report("saturate", time, graph!.StopReason == StopReason.Saturated ? graph.NodeCount : graph.StopReason);
        Clock.Report("memory", System.Diagnostics.Process.GetCurrentProcess().PeakWorkingSet64 / 1e6, 0);
    }

    private static EGraph<Sum> Saturate(int leaves) =>
        Enumerable
            .Range(1, leaves - 1)
            .Aggregate((Sum)Leaf(leaves), (rest, i) => Add(Leaf(leaves - i), rest))
            .Saturate(Views.Regroup, new SaturateOptions { MaxNodes = int.MaxValue });
}

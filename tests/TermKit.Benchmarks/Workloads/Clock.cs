using System.Diagnostics;

namespace TermKit.Benchmarks.Workloads;

/// <summary>Times work in a worker process, and reports it as the peers' drivers do: name, figure, checksum.</summary>
internal static class Clock
{
    public static double Milliseconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    public static void Report(string name, double figure, object checksum) =>
        Console.WriteLine(FormattableString.Invariant($"{name} {figure:R} {checksum}"));

    /// <summary>Runs small rounds, each with its own seed, until the JIT has done its last tier.</summary>
    public static void WarmUp(Action<uint> round)
    {
        for (uint seed = 1; seed <= 60; seed++)
        {
            round(seed);

            // Collecting keeps the table small, so that the timed pass pays for its growth.
            GC.Collect();
            Thread.Sleep(15);
        }
    }
}

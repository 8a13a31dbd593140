using System.Diagnostics;
using Arith;
using static Arith.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>What the table does with threads and with memory.</summary>
internal static class TableWorkloads
{
    /// <summary>The trees of build, split evenly between some threads, each with its own seed.</summary>
    public static void Threads(int count)
    {
        Clock.WarmUp(seed => TermWorkloads.Forest(new Xorshift(seed), 50));
        var forests = new Expr[2][];
        Thread[] threads =
        [
            .. Enumerable
                .Range(0, count)
                .Select(first => new Thread(() =>
                {
                    for (int half = first; half < forests.Length; half += count)
                    {
                        forests[half] = TermWorkloads.Forest(
                            new Xorshift(Xorshift.WorkloadSeed + (uint)half),
                            TermWorkloads.Trees / 2
                        );
                    }
                })),
        ];
        double time = Clock.Milliseconds(() =>
        {
            Array.ForEach(threads, thread => thread.Start());
            Array.ForEach(threads, thread => thread.Join());
        });
        Clock.Report("threads", time, forests.Sum(forest => forest.Length));
    }

    /// <summary>The peak working set, in megabytes, over 20 million distinct nodes that nobody keeps.</summary>
    public static void Churn()
    {
        const int Nodes = 20_000_000;
        for (int i = 0; i < Nodes / 2; i++)
        {
            Add(Num(i), Var(0));
        }

        Clock.Report("churn", Process.GetCurrentProcess().PeakWorkingSet64 / 1e6, Nodes);
    }

    /// <summary>The bytes of a live binary node: the managed heap, and a weak handle.</summary>
    public static void Memory()
    {
        const int Side = 1_000;
        Expr[] leaves = [.. Enumerable.Range(0, Side).Select(Num)];
        var nodes = new Expr[Side * Side];
        long before = GC.GetTotalMemory(forceFullCollection: true);
        Fill();
        Clock.Report(
            "memory",
            ((GC.GetTotalMemory(forceFullCollection: true) - before) / (double)nodes.Length) + nint.Size,
            nodes.Length
        );
        long allocated = GC.GetAllocatedBytesForCurrentThread();
        Fill();
        allocated = GC.GetAllocatedBytesForCurrentThread() - allocated;
        Clock.Report("hits", allocated, nodes.Length);

        void Fill()
        {
            for (int i = 0; i < nodes.Length; i++)
            {
                nodes[i] = Add(leaves[i / Side], leaves[i % Side]);
            }
        }
    }
}

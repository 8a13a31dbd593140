using System.Globalization;

namespace TermKit.Benchmarks.Workloads;

/// <summary>Runs one workload in this process, which is fresh, as a peer's is.</summary>
internal static class Worker
{
    public static void Run(string[] arguments)
    {
        Action work = arguments switch
        {
            ["terms"] => () => TermWorkloads.Run<SharedTrees, Arith.Expr>(rebuilds: true),
            ["total", "shared"] => () => TermWorkloads.Run<SharedTrees, Arith.Expr>(rebuilds: false),
            ["total", "unshared"] => () => TermWorkloads.Run<UnsharedTrees, Unshared.Expr>(rebuilds: false),
            ["total", "records"] => () => TermWorkloads.Run<RecordTrees, RecordTrees.E>(rebuilds: false),
            ["llvm", var kind] => () => LlvmWorkload.Run(usesRecords: kind == "records"),
            ["sort"] => SortWorkload.Run,
            ["saturate"] => SaturateWorkload.Run,
            ["selection"] => SelectionWorkloads.Run,
            ["selection", "late"] => SelectionWorkloads.RunLate,
            ["selection", "guarded"] => SelectionWorkloads.RunGuarded,
            ["selection", "imported"] => ImportWorkloads.Select,
            ["rewrite", var home] => () => ImportWorkloads.Rewrite(home == "imported"),
            ["threads", var count] => () => TableWorkloads.Threads(int.Parse(count, CultureInfo.InvariantCulture)),
            ["functions", var size] => () => FunctionWorkloads.Run(int.Parse(size, CultureInfo.InvariantCulture)),
            ["function", var shape] => () => FunctionWorkloads.Deep(shape == "deep"),
            ["churn"] => TableWorkloads.Churn,
            ["memory"] => TableWorkloads.Memory,
            ["edit"] => EditWorkload.Run,
            ["growth", var shape, var nodes] => () =>
                GrowthWorkloads.Run(shape == "deep", int.Parse(nodes, CultureInfo.InvariantCulture)),
            ["growth", var shape, var nodes, "label"] => () =>
                GrowthWorkloads.Label(shape == "deep", int.Parse(nodes, CultureInfo.InvariantCulture)),
            _ => throw new ArgumentException($"There is no workload '{string.Join(' ', arguments)}'."),
        };
        work();
    }
}

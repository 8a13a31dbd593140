using Mixed;
using static Mixed.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>
/// Every operation on one term of a given number of nodes: its time, and the bytes that it allocates.
/// </summary>
internal static class GrowthWorkloads
{
    private const int FirstLeaf = 1 << 20;

    public static void Run(bool isDeep, int nodes)
    {
        WarmUp(isDeep);
        Pass(isDeep, nodes, FirstLeaf, Measure);
    }

    /// <summary>Labels a term that was made before any selector ran; later, the factories would do it.</summary>
    public static void Label(bool isDeep, int nodes)
    {
        Expr term = Build(isDeep, FirstLeaf, nodes / 2);
        WarmUp(isDeep);
        Measure("label", () => new MixedSelector().CostOf(term, MixedSelector.Goal.Reg));
    }

    private static void WarmUp(bool isDeep) =>
        Clock.WarmUp(seed => Pass(isDeep, 400, (int)seed << 12, (_, work) => work()));

    private static void Measure(string name, Action work)
    {
        GC.Collect();
        long before = GC.GetTotalAllocatedBytes(precise: true);
        Clock.Report(name, Clock.Milliseconds(work), GC.GetTotalAllocatedBytes(precise: true) - before);
    }

    private static Expr Build(bool isDeep, int from, int leaves) =>
        isDeep
            ? Enumerable.Range(from + 1, leaves - 1).Aggregate((Expr)Var(from), (chain, i) => Sub(chain, Var(i)))
            : EditWorkload.Balanced(from, leaves);

    private static void Pass(bool isDeep, int nodes, int from, Action<string, Action> measure)
    {
        Expr term = Num(0);
        var selector = new MixedSelector();
        measure("build", () => term = Build(isDeep, from, nodes / 2));
        measure("rewrite", () => term.Rewrite(Views.Simplify));
        measure("print", () => term.Print(Views.Infix, TextWriter.Null));
        measure("pretty", () => term.Pretty());
        measure("reduce", () => selector.ReduceReg(term));
        measure("explain", () => selector.Explain(term, MixedSelector.Goal.Reg));
        measure("descendants", () => _ = term.Descendants().Count());
        measure("transform", () => term.Transform((Var leaf) => Num(leaf.Value)));
        foreach (TermFormat format in Enum.GetValues<TermFormat>())
        {
            using var stored = new MemoryStream();
            term.Write(stored, format);
            stored.Position = 0;
            measure($"write-{format}", () => term.Write(Stream.Null, format));
            if (format != TermFormat.Dot)
            {
                measure($"read-{format}", () => Expr.Read(stored));
            }
        }
    }
}

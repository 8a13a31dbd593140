using BenchmarkDotNet.Attributes;
using Mixed;
using static Mixed.Terms;

namespace TermKit.Benchmarks;

/// <summary>The costs that are too small for a stopwatch.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
[InProcess]
[IterationCount(15)]
public class SmallCosts
{
    private readonly MixedSelector selector = new();
    private readonly Add kept = Add(Var(1), Neg(Var(2)));
    private int next;

    [Benchmark]
    public TermNode Hit() => Add(kept.Expr1, kept.Expr2);

    [Benchmark]
    public TermNode Miss() => Num(next++);

    [Benchmark]
    public bool Match() => kept is Add(Var(1), Neg(Var(_)));

    /// <summary>A miss for a leaf and one for its parent, which the next two build on.</summary>
    [Benchmark]
    public TermNode Fresh() => Add(Num(next++), kept);

    [Benchmark]
    public long? LabelFresh() => selector.CostOf(Fresh(), MixedSelector.Goal.Reg);

    [Benchmark]
    public TermNode RewriteFresh() => ((Expr)Fresh()).Rewrite(Views.Simplify);

    [Benchmark]
    public long? LabelKnown() => selector.CostOf(kept, MixedSelector.Goal.Reg);
}

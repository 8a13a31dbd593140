using Llvm.Optimizing;

namespace Llvm;

/// <summary>The phases, in order. Each takes a term and gives a term.</summary>
internal sealed class Compiler(Statistics? statistics)
{
    public string ToAssembly(Unit unit) =>
        Rewrite(Lower(unit).Transform<Function>(SelectInstructions), Views.Peephole).Print(Views.Gas);

    public string ToLlvm(Unit unit)
    {
        Unit optimized = Optimize(unit).Transform<Function>(Scheduler.IntoInstructions);
        return optimized.Print(new LlvmIr(optimized));
    }

    public string ToDot(Function function) =>
        X86Selector.CoverOf((Function)Lower(Unit([function])).Definitions[0]).ToDot();

    private Unit Optimize(Unit unit) =>
        Rewrite(Rewrite(unit, Views.Expand).Transform<Function>(ValueNumbering.Run), Views.Fold);

    private Unit Lower(Unit unit) => Rewrite(Optimize(unit), Views.Lower).Transform<Function>(Scheduler.IntoTrees);

    private Routine SelectInstructions(Function function)
    {
        statistics?.Count(X86Selector.CoverOf(function));
        return X86Selector.Compile(function);
    }

    private Unit Rewrite(Unit unit, RewriteView view) => unit.Rewrite(view, new() { Counts = statistics?.Rewrites });
}

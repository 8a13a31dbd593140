using Llvm.Optimizing;

namespace Llvm;

/// <summary>What any back end does first. Each pass takes a module and gives a module.</summary>
/// <param name="options">For every rewriting.</param>
public sealed class Passes(RewriteOptions options)
{
    /// <summary>The optimized module as LLVM IR.</summary>
    public string ToLlvm(Unit unit)
    {
        Unit optimized = Optimize(unit).Transform<Function>(Scheduler.IntoInstructions);
        return optimized.Print(new LlvmIr(optimized));
    }

    /// <summary>The optimized module in a machine's widths, as trees for a selector.</summary>
    public Unit Lower(Unit unit) =>
        Optimize(unit).Rewrite(Views.Lower, options).Transform<Function>(Scheduler.IntoTrees);

    /// <summary>Finds the common subexpressions of an expanded module, and folds them.</summary>
    public Unit Simplify(Unit unit) => unit.Transform<Function>(ValueNumbering.Run).Rewrite(Views.Fold, options);

    private Unit Optimize(Unit unit) => Simplify(unit.Rewrite(Views.Expand, options));
}

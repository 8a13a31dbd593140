using Llvm.X86;

namespace Llvm;

/// <summary>The phases, in order. Each takes a term and gives a term.</summary>
internal sealed class Compiler(Statistics? statistics)
{
    private RewriteOptions Options => new() { Counts = statistics?.Rewrites };

    private Passes Passes => new(Options);

    public string ToAssembly(Unit unit) =>
        Listing([.. Passes.Lower(unit).Definitions.Select(SelectInstructions)])
            .Rewrite(X86.Views.Peephole, Options)
            .Print(X86.Views.Gas);

    public string ToLlvm(Unit unit) => Passes.ToLlvm(unit);

    public string ToDot(Function function) =>
        X86Selector.CoverOf((Function)Passes.Lower(Unit([function])).Definitions[0]).ToDot();

    private Entry SelectInstructions(Definition definition)
    {
        if (definition is not Function function)
        {
            return Passive(definition);
        }

        statistics?.Count(X86Selector.CoverOf(function));
        return X86Selector.Compile(function);
    }
}

namespace Llvm;

/// <summary>The command line.</summary>
internal sealed record Options(string? Input, string? Output, bool EmitLlvm, string? DotFunction, bool ShowStatistics)
{
    public const string Usage = """
        Compiles textual LLVM IR to x86-64 assembly.

        usage: Llvm FILE.ll [-o FILE] [--stats] [--emit-llvm | --dot FUNCTION]
          -o FILE         write to FILE instead of standard output
          --stats         list the rules that fired, on standard error
          --emit-llvm     write the optimized module as LLVM IR instead
          --dot FUNCTION  draw the covers of a function for Graphviz instead
        """;

    /// <summary>Gives null if the arguments are not as <see cref="Usage"/> says.</summary>
    public static Options? Parse(string[] arguments) => new Options(null, null, false, null, false).Read(arguments);

    private Options? Read(ReadOnlySpan<string> arguments) =>
        arguments switch
        {
            [] => Input is null || (EmitLlvm && DotFunction is not null) ? null : this,
            ["-o", [_, ..] path, .. var rest] => (this with { Output = path == "-" ? null : path }).Read(rest),
            ["--stats", .. var rest] => (this with { ShowStatistics = true }).Read(rest),
            ["--emit-llvm", .. var rest] => (this with { EmitLlvm = true }).Read(rest),
            ["--dot", [not '-', ..] name, .. var rest] => (this with { DotFunction = name.TrimStart('@') }).Read(rest),
            [[not '-', ..] path, .. var rest] when Input is null => (this with { Input = path }).Read(rest),
            _ => null,
        };
}

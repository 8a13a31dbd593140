using System.CommandLine;
using TermKit.Compiler.Driving;

namespace TermKit.Tool.Commands;

internal sealed class CheckCommand : SpecCommand
{
    private readonly Option<bool> strict = new("--strict") { Description = "Fail on warnings too." };

    public CheckCommand(Terminal terminal)
        : base("check", "Report what is wrong with a spec, without compiling its C#.", "grammar/ --strict", terminal) =>
        Add(strict);

    protected override int Run(ParseResult call)
    {
        Generation generation = Generate(call, output: null);
        return Show(generation) && !(call.GetValue(strict) && generation.Diagnostics.Count > 0)
            ? CommandLine.Done
            : CommandLine.Fault;
    }
}

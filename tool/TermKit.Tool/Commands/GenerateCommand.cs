using System.CommandLine;
using TermKit.Compiler.Driving;
using TermKit.CSharp;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

internal sealed class GenerateCommand : SpecCommand
{
    private readonly Option<string> output = OutputOption(
        "Where to write the C#. Only files that TermKit wrote are replaced or removed."
    );

    public GenerateCommand(Terminal terminal)
        : base("generate", "Write the C# for a spec.", "Calc.k X86.burg -o Generated --namespace Calc", terminal) =>
        Add(output);

    protected override int Run(ParseResult call)
    {
        string directory = call.GetRequiredValue(output) is [_, ..] given
            ? given
            : throw new UsageException("The output folder has no name.");
        Generation generation = Generate(call, new Emitter(Path.GetFullPath(directory, Terminal.Directory)));
        return Show(generation)
            ? Save(directory, path => OutputFolder.Update(path, generation.Files))
            : CommandLine.Fault;
    }
}

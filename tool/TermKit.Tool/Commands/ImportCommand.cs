using System.CommandLine;
using TermKit.Compiler.Driving;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

internal sealed class ImportCommand : ToolCommand
{
    private readonly Argument<string> file = new("FILE")
    {
        Description = "An iburg or burg grammar, or an lcc machine description.",
    };
    private readonly Option<string> output = OutputOption(
        "Where to write <stem>.k and <stem>.burg. A file that is there is never replaced."
    );

    public ImportCommand(Terminal terminal)
        : base(
            "import",
            "Turn an iburg grammar or an lcc machine description into a spec.",
            "x86linux.md -o backend",
            terminal
        )
    {
        Add(file);
        Add(output);
    }

    protected override int Run(ParseResult call)
    {
        var loader = new DiskLoader(Terminal.Directory);
        Generation generation = Generator.Import(FaultException.Reading(call.GetRequiredValue(file), loader.Load));
        return Show(generation)
            ? Save(call.GetRequiredValue(output), path => OutputFolder.Add(path, generation.Files))
            : CommandLine.Fault;
    }
}

using System.CommandLine;
using TermKit.Tool.Compiling;
using TermKit.Tool.Yaml;

namespace TermKit.Tool.Commands;

internal sealed class ConvertCommand : TermCommand
{
    private readonly Option<string> to = new("--to") { Description = "The format to write.", Required = true };

    public ConvertCommand(Terminal terminal)
        : base(
            "convert",
            "Write each term in another format.",
            "Calc.k --input term.json --to binary > term.tkb",
            terminal
        ) => Add(to.AcceptOnlyFromAmong([.. Readable, "dot"]));

    protected override Action<TermNode> Prepare(ParseResult call, LoadedSpec spec)
    {
        string format = call.GetRequiredValue(to);
        var yaml = new YamlTermWriter(Terminal.Results);
        return format == Yaml
            ? term => yaml.Write(term, Origin)
            : term => term.Write(Terminal.Output, Enum.Parse<TermFormat>(format, ignoreCase: true));
    }
}

using System.CommandLine;
using TermKit.Formats;
using TermKit.Tool.Compiling;
using TermKit.Tool.Yaml;

namespace TermKit.Tool.Commands;

/// <summary>A command that does something with each term of its input.</summary>
internal abstract class TermCommand : InputCommand
{
    protected const string Yaml = "yaml";

    private readonly Option<string> phylum = new("--phylum")
    {
        Description = "The phylum of the terms, where no operator shows it.",
        HelpName = "P",
    };

    protected TermCommand(string name, string description, string example, Terminal terminal)
        : base(name, description, example, terminal) => Add(phylum);

    /// <summary>Checks the rest of the call against the spec, and gives what to do with each term.</summary>
    protected abstract Action<TermNode> Prepare(ParseResult call, LoadedSpec spec);

    /// <summary>The name of the input's format, or null to recognise it.</summary>
    protected virtual string? InputFormat(ParseResult call) => null;

    protected override Action<Stream, string> Start(ParseResult call, LoadedSpec spec)
    {
        Expectation expectation = spec.Expect(call.GetValue(phylum));
        Action<TermNode> process = Prepare(call, spec);
        return (stream, name) =>
        {
            foreach (TermNode term in Read(stream, name, expectation, InputFormat(call)))
            {
                Current = () => term.DebuggerText;
                process(term);
                Current = null;
                Terminal.Results.Flush();
            }
        };
    }

    private static IEnumerable<TermNode> Read(Stream stream, string name, Expectation expectation, string? format) =>
        format == Yaml || (format is null && Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML")
            ? YamlTermReader.ReadAll(stream, expectation)
            : TermStorage.ReadAll(
                stream,
                expectation,
                format is null ? null : Enum.Parse<TermFormat>(format, ignoreCase: true)
            );
}

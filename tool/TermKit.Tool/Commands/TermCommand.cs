using System.CommandLine;
using TermKit.Formats;
using TermKit.Tool.Compiling;

namespace TermKit.Tool.Commands;

/// <summary>A command that does something with each term of its input.</summary>
internal abstract class TermCommand : InputCommand
{
    private readonly Option<string> phylum = new("--phylum")
    {
        Description = "The phylum of the terms, where no operator shows it.",
        HelpName = "P",
    };

    protected TermCommand(string name, string description, string example, Terminal terminal)
        : base(name, description, example, terminal) => Add(phylum);

    /// <summary>The input of the latest term and its place there, for a message.</summary>
    protected string Origin { get; private set; } = "";

    /// <summary>Checks the rest of the call against the spec, and gives what to do with each term.</summary>
    protected abstract Action<TermNode> Prepare(ParseResult call, LoadedSpec spec);

    protected override Action<Stream, string> Start(ParseResult call, LoadedSpec spec)
    {
        Expectation expectation = spec.Expect(call.GetValue(phylum));
        Action<TermNode> process = Prepare(call, spec);
        return (stream, name) =>
        {
            ITermReader reader = ReaderOf(stream, name, expectation, call);
            while (!reader.IsAtEnd())
            {
                Origin = Locate(name, reader.Place.Line, reader.Place.Column);
                TermNode term = reader.Next()!;
                Current = () => term.DebuggerText;
                process(term);
                Current = null;
                Terminal.Results.Flush();
            }
        };
    }
}

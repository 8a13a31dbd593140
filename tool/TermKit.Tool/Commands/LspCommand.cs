using System.CommandLine;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Commands;

internal sealed class LspCommand : ToolCommand
{
    // Some clients pass this to every server.
    public LspCommand(Terminal terminal)
        : base("lsp", "Serve an editor, by the Language Server Protocol on standard input and output.", "", terminal) =>
        Add(new Option<bool>("--stdio") { Hidden = true });

    protected override int Run(ParseResult call) =>
        LanguageServer.ServeAsync(Terminal.Input, Terminal.Output, Terminal.Errors).GetAwaiter().GetResult();
}

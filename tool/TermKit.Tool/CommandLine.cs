using System.CommandLine;
using System.CommandLine.Invocation;
using TermKit.Tool.Commands;
using TermKit.Tool.Reporting;

namespace TermKit.Tool;

/// <summary>Parses a call, runs its command, and turns whatever goes wrong into a message and an exit code.</summary>
internal static class CommandLine
{
    public const int Done = 0;
    public const int Fault = 1;
    public const int WrongCall = 2;

    /// <summary>What a shell reports for Ctrl-C.</summary>
    public const int Interrupted = 130;

    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand(
            "Generates C# from phyla, rewrite rules, unparse rules and selectors, and runs them."
        )
        {
            new GenerateCommand(terminal),
            new CheckCommand(terminal),
            new RewriteCommand(terminal),
            new CallCommand(terminal),
            new PrintCommand(terminal),
            new SelectCommand(terminal),
            new ProveCommand(terminal),
            new ConvertCommand(terminal),
            new ImportCommand(terminal),
            new LspCommand(terminal),
        };
        HelpWithExample.Install(root);
        try
        {
            // A path may start with @, which must not be taken for a file of arguments.
            ParseResult call = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
            int code =
                call.Action is ParseErrorAction
                    ? throw new UsageException(string.Join("\n", call.Errors.Select(error => error.Message)))
                    : call.Invoke(
                        new InvocationConfiguration
                        {
                            Output = terminal.Results,
                            Error = terminal.Errors,
                            EnableDefaultExceptionHandler = false,
                        }
                    );
            terminal.Results.Flush();
            return code;
        }
        catch (Exception fault)
        {
            return Explain(
                fault,
                root.Subcommands.FirstOrDefault(command => command.Name == arguments.FirstOrDefault()),
                terminal
            );
        }
    }

    private static int Explain(Exception fault, Command? command, Terminal terminal)
    {
        switch (fault)
        {
            case UsageException:
                terminal.Errors.WriteLine(
                    $"termkit: {fault.Message}\n"
                        + $"See 'dotnet termkit {(command is null ? "" : command.Name + " ")}--help'."
                );
                return WrongCall;
            case FaultException reported:
                reported.Reports.ForEach(report => report.Show(terminal));
                return Fault;
            case var _ when Terminal.IsClosedPipe(fault):
                return Done;
            default:
                terminal.Errors.WriteLine(
                    fault switch
                    {
                        OutOfMemoryException => "termkit: There is not enough memory for this input.",
                        IOException or UnauthorizedAccessException => $"termkit: {fault.Message}",
                        _ => $"termkit: This is a fault in TermKit itself. {fault.GetType().Name}: {fault.Message}",
                    }
                );
                return Fault;
        }
    }
}

using System.CommandLine;
using System.Runtime.InteropServices;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

/// <summary>A command of the tool, whose help ends with an example.</summary>
internal abstract class ToolCommand : Command
{
    protected ToolCommand(string name, string description, string example, Terminal terminal)
        : base(name, description)
    {
        Terminal = terminal;
        Example = $"dotnet termkit {name} {example}";
        SetAction(Run);
    }

    public string Example { get; }

    protected Terminal Terminal { get; }

    protected static Option<string> OutputOption(string description) =>
        new("--output", "-o")
        {
            Description = description,
            HelpName = "DIR",
            Required = true,
        };

    protected abstract int Run(ParseResult call);

    /// <summary>Shows the diagnostics, and says whether there were no errors.</summary>
    protected bool Show(Generation generation)
    {
        foreach (Diagnostic diagnostic in generation.Diagnostics)
        {
            Report.Of(diagnostic).Show(Terminal);
        }

        return !generation.HasErrors;
    }

    /// <summary>Writes files, putting off Ctrl-C for that moment so that no temporary one stays behind.</summary>
    protected int Save(string directory, Action<string> write)
    {
        bool isInterrupted = false;
        using PosixSignalRegistration interruption = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
            signal.Cancel = isInterrupted = true
        );
        try
        {
            write(Path.GetFullPath(directory, Terminal.Directory));
            return isInterrupted ? CommandLine.Interrupted : CommandLine.Done;
        }
        catch (Exception fault) when (DiskLoader.IsFileFault(fault))
        {
            throw new FaultException(Report.Error(directory, Problem.UnwritableOutput, fault.Message));
        }
    }
}

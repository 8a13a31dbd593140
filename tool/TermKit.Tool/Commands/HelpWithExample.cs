using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace TermKit.Tool.Commands;

/// <summary>The standard help, followed by an example of the command, or of each command.</summary>
internal sealed class HelpWithExample(HelpAction standard) : SynchronousCommandLineAction
{
    public override bool ClearsParseErrors => true;

    public static void Install(RootCommand root)
    {
        foreach (Option option in root.Options)
        {
            option.Action = option.Action is HelpAction standard ? new HelpWithExample(standard) : option.Action;
        }
    }

    public override int Invoke(ParseResult parseResult)
    {
        int code = standard.Invoke(parseResult);
        Command command = parseResult.CommandResult.Command;
        TextWriter output = parseResult.InvocationConfiguration.Output;
        output.WriteLine(command is ToolCommand ? "Example:" : "Examples:");
        foreach (ToolCommand each in command.Subcommands.Prepend(command).OfType<ToolCommand>())
        {
            output.WriteLine($"  {each.Example}");
        }

        output.WriteLine(
            command is TermCommand ? "\nThis compiles and runs the C# in the spec, with your rights." : ""
        );
        return code;
    }
}

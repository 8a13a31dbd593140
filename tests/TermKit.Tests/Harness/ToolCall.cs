using System.Text;
using TermKit.Tool;

namespace TermKit.Tests.Harness;

/// <summary>Calls <c>dotnet termkit</c> in this process.</summary>
internal sealed record ToolCall(string Directory)
{
    public static string Assembly => Repository.Built("tool/TermKit.Tool", "dotnet-termkit");

    public byte[] Input { get; init; } = [];

    public string Cache { get; init; }

    public bool IsInteractive { get; init; }

    public bool HasColor { get; init; }

    public ToolCall Reading(string text) => this with { Input = Encoding.UTF8.GetBytes(text) };

    /// <summary>The words of <paramref name="line"/> come first, then the arguments that have blanks in them.</summary>
    public Outcome Run(string line, params string[] more)
    {
        using var output = new MemoryStream();
        using var errors = new StringWriter { NewLine = "\n" };
        using var terminal = new Terminal(new MemoryStream(Input), output, errors, Directory)
        {
            CacheDirectory = Cache,
            IsInteractive = IsInteractive,
            HasColor = HasColor,
        };
        int code = CommandLine.Run([.. line.Split(' ', StringSplitOptions.RemoveEmptyEntries), .. more], terminal);
        terminal.Results.Flush();
        return new Outcome(code, output.ToArray(), errors.ToString());
    }
}

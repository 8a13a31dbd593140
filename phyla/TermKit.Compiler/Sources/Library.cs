using System.Text;

namespace TermKit.Compiler.Sources;

/// <summary>A specification as another assembly offers it: its declarations, in the term language.</summary>
/// <param name="Namespace">Its name; empty if the assembly could not be read at all.</param>
/// <param name="Assembly">The simple name of the assembly.</param>
/// <param name="Lines">The declarations.</param>
internal sealed record Library(string Namespace, string Assembly, IReadOnlyList<string> Lines)
{
    /// <summary>The version of the form that is written, and the newest that can be read.</summary>
    public const int Version = 1;

    public bool IsPublic { get; init; } = true;

    /// <summary>Whether its <c>%type</c>s have their full names, as they do once it is compiled.</summary>
    public bool IsResolved { get; init; }

    /// <summary>Why it cannot be used, as the rest of a sentence about the assembly.</summary>
    public string? Fault { get; init; }

    /// <summary>The file that it was read from.</summary>
    public string Path { get; init; } = "";

    /// <summary>FNV-1a of the UTF-8, with a line feed after each line.</summary>
    public static uint ChecksumOf(params IEnumerable<string> lines) =>
        lines
            .SelectMany(line => Encoding.UTF8.GetBytes(line + "\n"))
            .Aggregate(2166136261, (sum, b) => (sum ^ b) * 16777619);
}

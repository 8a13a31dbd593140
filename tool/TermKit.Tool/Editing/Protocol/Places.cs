using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.Text;
using TermKit.Compiler.Sources;
using SourceText = TermKit.Compiler.Sources.SourceText;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>
/// Translates paths and positions. A source has one kind of line end, but the same lines and columns.
/// </summary>
internal static partial class Places
{
    /// <summary>The path as a source has it; null for a document that is no file.</summary>
    public static string? PathOf(string uri)
    {
        Match parts = FileUri().Match(uri);
        (string host, string path) = (parts.Groups["host"].Value, Uri.UnescapeDataString(parts.Groups["path"].Value));
        if (!parts.Success || path.Contains('\0', StringComparison.Ordinal))
        {
            return null;
        }

        bool isLocal = ((string[])["", "localhost", "127.0.0.1", Environment.MachineName]).Contains(
            host,
            StringComparer.OrdinalIgnoreCase
        );
        return !OperatingSystem.IsWindows() ? (isLocal ? Normal(path) : null)
            : host is [_, ':'] ? Normal(host + path)
            : Normal(path is ['/', _, ':', ..] ? path[1..] : isLocal ? path : $"//{host}{path}");
    }

    public static string Normal(string path)
    {
        string full = Path.GetFullPath(path).Replace(Path.DirectorySeparatorChar, '/');
        return full is [var drive, ':', .. var rest] ? $"{char.ToUpperInvariant(drive)}:{rest}" : full;
    }

    public static string UriOf(string path)
    {
        string escaped = string.Join('/', Normal(path).Split('/').Select(Uri.EscapeDataString));
        return escaped.StartsWith("//", StringComparison.Ordinal)
            ? $"file:{escaped}"
            : $"file:///{escaped.TrimStart('/')}";
    }

    public static int OffsetOf(this SourceText source, Position position) =>
        source.OffsetOf(
            Math.Clamp(position.Line, 0, int.MaxValue - 1) + 1,
            Math.Clamp(position.Character, 0, int.MaxValue - 1) + 1
        );

    public static string With(this SourceText source, IEnumerable<TextEdit> edits) =>
        edits
            .OrderByDescending(edit => source.OffsetOf(edit.Range.Start))
            .Aggregate(source.Text, (text, edit) =>
                text[..source.OffsetOf(edit.Range.Start)] + edit.NewText + text[source.OffsetOf(edit.Range.End)..]
            );

    public static TextRange ToRange(this Span span) => new(At(span.Source, span.Start), At(span.Source, span.End));

    public static TextRange ToRange(this LinePositionSpan span) =>
        new(new(span.Start.Line, span.Start.Character), new(span.End.Line, span.End.Character));

    // The Uri class would take a host, even this one, for a Windows share, and rejects a single slash.
    [GeneratedRegex("^file:(//(?<host>[^/]*))?(?<path>/.*?)([?#][^/]*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex FileUri();

    private static Position At(SourceText source, int offset)
    {
        (int line, int column) = source.PositionOf(offset);
        return new Position(line - 1, column - 1);
    }
}

using System.Globalization;
using System.Text;
using TermKit.Compiler.Sources;

namespace TermKit.CSharp.Writing;

/// <summary>A line of generated C#.</summary>
/// <param name="Indentation">The blanks before it.</param>
/// <param name="Text">It may have pieces of the user's in it; see <see cref="LineDirectives.Locate"/>.</param>
/// <param name="IsBetweenRules">Whether it is a call that must not be blamed on the rule before it.</param>
internal readonly record struct Line(string Indentation, string Text, bool IsBetweenRules = false);

/// <summary>
/// Maps the user's pieces of C#, and the rules, back to the spec. What follows a piece is hidden, so that a debugger
/// steps over it, and a stack trace shows the piece.
/// </summary>
/// <param name="directory">What the paths in <c>#line</c> are relative to; null for full paths.</param>
internal sealed class LineDirectives(string? directory)
{
    // Templates are plain strings, so a piece of the user's stands in them as its number between two of these.
    public const char PieceMark = '\u0001';

    // The largest line and column that #line takes.
    private const int LastLine = 16_000_000;
    private const int LastColumn = 65_000;

    private const string Default = "#line default\n";
    private const string Hidden = "#line hidden\n";

    private readonly List<(Span Span, string Code)> pieces = [];
    private readonly Dictionary<SourceText, string?> paths = [];

    public string Locate(Span span, string code)
    {
        pieces.Add((span.Written, code));
        return $"{PieceMark}{pieces.Count - 1}{PieceMark}";
    }

    public string TextOf(List<Line> lines)
    {
        var text = new StringBuilder();
        string current = Default;
        foreach ((string indentation, string line, bool isBetweenRules) in lines)
        {
            string[] parts = line.Split(PieceMark);
            string before = indentation + parts[0];
            if (parts.Length == 1)
            {
                // After a directive without columns, a hidden line would still count as one of the spec.
                bool hasColumns = current.StartsWith("#line (", StringComparison.Ordinal);
                string wanted = !isBetweenRules && (hasColumns || current == Hidden) ? Hidden : Default;
                text.Append(wanted == current ? "" : wanted).Append(before).Append('\n');
                current = wanted;
            }

            for (int i = 1; i < parts.Length; i += 2)
            {
                // The user's lines after the first go out untouched: indenting would change columns and raw strings.
                (Span span, string code) = pieces[int.Parse(parts[i], CultureInfo.InvariantCulture)];
                current = DirectiveFor(span, before.Length);
                text.Append(current).Append(before).Append(code).Append(parts[i + 1]).Append('\n');
                before = indentation + "    ";
            }
        }

        return text.ToString();
    }

    private string DirectiveFor(Span span, int offset)
    {
        (int line, int column) = span.Source.PositionOf(span.Start);
        (int endLine, int endColumn) = span.Source.PositionOf(span.End);
        return PathOf(span.Source) is not { } path || endLine > LastLine ? Default
            : Math.Max(offset, Math.Max(column, endColumn)) > LastColumn || span.Start == span.End
                ? $"#line {line} \"{path}\"\n"
            : $"#line ({line},{column})-({endLine},{endColumn}){(offset > 0 ? $" {offset}" : "")} \"{path}\"\n";
    }

    /// <summary>A path has no escapes in <c>#line</c>, so one with a quote or a line end cannot be named.</summary>
    private string? PathOf(SourceText source)
    {
        if (!paths.TryGetValue(source, out string? path))
        {
            path = directory is null
                ? source.FullPath
                : Path.GetRelativePath(directory, source.FullPath).Replace(Path.DirectorySeparatorChar, '/');
            paths[source] = path = path.Any(c => c is '"' or '\u2028' or '\u2029' || char.IsControl(c)) ? null : path;
        }

        return path;
    }
}

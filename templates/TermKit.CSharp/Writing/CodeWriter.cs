using System.Globalization;
using System.Text;
using TermKit.Compiler.Sources;

namespace TermKit.CSharp.Writing;

/// <summary>Writes indented C#, and maps the user's pieces in it back to the spec with <c>#line</c>.</summary>
/// <param name="directory">What the paths in <c>#line</c> are relative to; null for full paths.</param>
internal class CodeWriter(string? directory)
{
    // Templates are plain strings, so a piece of the user's stands in them as its number between two of these.
    private const char PieceMark = '\u0001';

    // The largest line and column that #line takes.
    private const int LastLine = 16_000_000;
    private const int LastColumn = 65_000;

    private const int DeepestIndentation = 40;
    public const string Generated = """[sys::CodeDom.Compiler.GeneratedCode("TermKit", null)]""";

    private readonly StringBuilder text = new();
    private readonly List<(Span Span, string Code)> pieces = [];
    private Span? region;
    private int depth;
    private bool wantsGap;
    private bool isAtBlockStart = true;
    private bool isInPartialType;

    private string Indentation => new(' ', 4 * Math.Min(depth, DeepestIndentation));

    /// <summary>Writes lines at the current indentation.</summary>
    public void Write(string lines)
    {
        foreach (string line in lines.Split('\n'))
        {
            text.Append(wantsGap && !isAtBlockStart ? "\n" : "");
            (wantsGap, isAtBlockStart) = (false, false);
            if (StartsGeneratedMember(line))
            {
                WriteLine(Generated);
            }

            WriteLine(line.TrimEnd('\r'));
        }
    }

    /// <summary>Writes lines with a blank one before them, unless they start a block.</summary>
    public void Paragraph(string lines)
    {
        wantsGap = true;
        Write(lines);
    }

    /// <summary>Writes a heading, if any, and then a body in braces.</summary>
    public void Block(string? heading, Action body, string closer = "}", string opener = "{")
    {
        Open(heading, opener);
        body();
        Close(closer);
    }

    public void Open(string? heading, string opener = "{")
    {
        Write(heading is null ? opener : $"{heading}\n{opener}");
        isAtBlockStart = true;
        depth++;
    }

    public void Close(string closer = "}")
    {
        depth--;
        wantsGap = false;
        Write(closer);
    }

    /// <summary>Writes a body, and then before it the line that has turned out to be needed there, if any.</summary>
    public void Precede(Action body, Func<string?> line)
    {
        int start = text.Length;
        body();
        text.Insert(start, line() is { } needed ? $"{Indentation}{needed}\n" : "");
    }

    /// <summary>Writes a body, and then before it the lines that depend on what it has used.</summary>
    public void Precede(Action body, Action head)
    {
        int start = text.Length;
        body();
        string written = text.ToString(start, text.Length - start);
        text.Length = start;
        head();
        text.Append(written);
    }

    /// <summary>A block with a blank line before it.</summary>
    public void Member(string heading, Action body, string closer = "}")
    {
        wantsGap = true;
        Block(heading, body, closer);
    }

    /// <summary>
    /// Stands, in a template, for some code whose errors and breakpoints belong to a place in the spec.
    /// </summary>
    public string Locate(Span span, string code)
    {
        pieces.Add((span.Written, code));
        return $"{PieceMark}{pieces.Count - 1}{PieceMark}";
    }

    /// <summary>Writes the code of a rule, so that a debugger and a stack trace show the rule.</summary>
    public void Region(Span rule, Action body)
    {
        Span? outer = region;
        region = rule;
        body();
        region = outer;
    }

    public override string ToString() => text.Replace("#line default\n#line ", "#line ").ToString();

    /// <summary>
    /// Coverage tools leave out what is marked. A partial class is the user's too, so there each member is marked
    /// instead. Only a declaration starts with a letter at the depth of types and members.
    /// </summary>
    private bool StartsGeneratedMember(string line)
    {
        if (depth == 0 && line.Split(' ') is ["public" or "internal", .. var words])
        {
            isInPartialType = words.Contains("partial");
            return !isInPartialType;
        }

        bool isUsers =
            line.StartsWith("partial ", StringComparison.Ordinal)
            || (line.StartsWith($"internal {PieceMark}", StringComparison.Ordinal) && line.EndsWith(PieceMark));
        return depth == 1
            && isInPartialType
            && line is [>= 'a' and <= 'z', ..]
            && !isUsers
            && !line.StartsWith("extension(", StringComparison.Ordinal);
    }

    /// <summary>
    /// Only a call or a return is worth a stop. But optimized code blames an exception on some earlier statement, so
    /// where nobody can open the C#, every statement is mapped.
    /// </summary>
    private bool IsMapped(string line) =>
        line.EndsWith(';')
        && !line.Contains(PieceMark, StringComparison.Ordinal)
        && (directory is null || line is [.., ')', ';'] || line.StartsWith("return", StringComparison.Ordinal));

    private void WriteLine(string line)
    {
        string indentation = line.Length == 0 ? "" : Indentation;
        string[] parts = (region is { } rule && IsMapped(line) ? Locate(rule, line) : line).Split(PieceMark);
        string before = indentation + parts[0];
        for (int i = 1; i < parts.Length; i += 2)
        {
            // The user's lines after the first go out untouched: indenting them would change columns and raw strings.
            (Span span, string code) = pieces[int.Parse(parts[i], CultureInfo.InvariantCulture)];
            text.Append(Directive(span, before.Length)).Append(before).Append(code).Append(parts[i + 1]).Append('\n');
            before = indentation + "    ";
        }

        text.Append(parts.Length == 1 ? before : "#line default").Append('\n');
    }

    private string Directive(Span span, int offset)
    {
        string full = span.Source.FullPath;
        string path = directory is null
            ? full
            : Path.GetRelativePath(directory, full).Replace(Path.DirectorySeparatorChar, '/');
        (int line, int column) = span.Source.PositionOf(span.Start);
        (int endLine, int endColumn) = span.Source.PositionOf(span.End);

        // A path has no escapes in #line, so one with a quote or a line end cannot be named.
        return path.Any(c => c is '"' or '\u2028' or '\u2029' || char.IsControl(c)) || endLine > LastLine ? ""
            : Math.Max(offset, Math.Max(column, endColumn)) > LastColumn || span.Start == span.End
                ? $"#line {line} \"{path}\"\n"
            : $"#line ({line},{column})-({endLine},{endColumn}){(offset > 0 ? $" {offset}" : "")} \"{path}\"\n";
    }
}

using TermKit.Compiler.Sources;
using static TermKit.CSharp.Writing.LineDirectives;

namespace TermKit.CSharp.Writing;

/// <summary>Writes indented C#.</summary>
/// <param name="directory">What the paths in <c>#line</c> are relative to; null for full paths.</param>
internal class CodeWriter(string? directory)
{
    public const string Generated = """[__Generated("TermKit", null)]""";

    private const int DeepestIndentation = 40;

    private readonly LineDirectives directives = new(directory);
    private readonly List<Line> lines = [];
    private Span? rule;
    private bool wantsStop;
    private bool isAfterRule;
    private int depth;
    private bool wantsGap;
    private bool isAtBlockStart = true;
    private bool isInPartialType;

    private string Indentation => new(' ', 4 * Math.Min(depth, DeepestIndentation));

    /// <summary>Writes lines at the current indentation.</summary>
    public void Write(string text)
    {
        foreach (string line in text.Split('\n'))
        {
            if (wantsGap && !isAtBlockStart)
            {
                WriteLine("");
            }

            (wantsGap, isAtBlockStart) = (false, false);
            WriteLine((StartsGeneratedMember(line) ? $"{Generated} {line}" : line).TrimEnd('\r'));
        }
    }

    /// <summary>Writes lines with a blank one before them, unless they start a block.</summary>
    public void Paragraph(string text)
    {
        wantsGap = true;
        Write(text);
    }

    /// <summary>Writes a heading, if any, and then a body in braces.</summary>
    public void Block(string? heading, Action body, string closer = "}", string opener = "{")
    {
        Open(heading, opener);
        body();
        Close(closer);
    }

    /// <summary>Writes statements under a condition, with braces only if there are several.</summary>
    public void If(string condition, string statements)
    {
        if (statements.Count(';'.Equals) > 1)
        {
            Block($"if ({condition})", () => Write(statements));
        }
        else
        {
            Write($"if ({condition}) {statements}");
        }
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
        int start = lines.Count;
        body();
        if (line() is { } needed)
        {
            lines.Insert(start, new Line(Indentation, needed));
        }
    }

    /// <summary>Writes a body, and then before it the lines that depend on what it has used.</summary>
    public void Precede(Action body, Action head)
    {
        int start = lines.Count;
        body();
        List<Line> written = lines[start..];
        lines.RemoveRange(start, written.Count);
        head();
        lines.AddRange(written);
    }

    /// <summary>A block with a blank line before it.</summary>
    public void Member(string heading, Action body, string closer = "}")
    {
        wantsGap = true;
        Block(heading, body, closer);
    }

    /// <summary>A member whose body is a switch expression.</summary>
    public void Switch(string heading, IEnumerable<string> arms, string otherwise) =>
        Member($"{heading} switch", () => Write(string.Join(",\n", arms.Append($"_ => {otherwise},"))), "};");

    /// <summary>
    /// Stands, in a template, for some code whose errors and breakpoints belong to a place in the spec.
    /// </summary>
    public string Locate(Span span, string code) => directives.Locate(span, code);

    /// <summary>Writes the code of a rule, so that a debugger and a stack trace show the rule.</summary>
    public void Region(Span span, Action body)
    {
        Span? outer = rule;
        (rule, wantsStop) = (span, true);
        body();
        (rule, isAfterRule) = (outer, true);
    }

    /// <summary>Lets a debugger stop once more in the rule at hand, at its next call or return.</summary>
    public void Stop() => wantsStop = true;

    public override string ToString() => directives.TextOf(lines);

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
    /// where nobody can open the C#, any statement is.
    /// </summary>
    private bool IsStop(string line) =>
        line is [not '/', .., ';']
        && (directory is null || line[^2] == ')' || line.StartsWith("return", StringComparison.Ordinal));

    private void WriteLine(string line)
    {
        if (rule is { } span && wantsStop && IsStop(line))
        {
            line = line.Contains(PieceMark, StringComparison.Ordinal) ? line : Locate(span, line);
            wantsStop = false;
        }

        isAfterRule &= depth > 1;
        lines.Add(new Line(line is "" ? "" : Indentation, line, rule is null && isAfterRule && line is [.., ')', ';']));
    }
}

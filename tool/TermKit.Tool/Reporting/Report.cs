using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Text;

namespace TermKit.Tool.Reporting;

/// <summary>A diagnostic of TermKit or of the C# compiler, ready to be shown.</summary>
/// <param name="Place">As <c>path(line,column)</c>.</param>
/// <param name="IsError">Whether it is an error or a warning.</param>
/// <param name="Code">Such as TK1002 or CS0103.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Excerpt">The source line, and under it the caret; or nothing.</param>
internal sealed record Report(string Place, bool IsError, string Code, string Message, string Excerpt = "")
{
    private const int WidestExcerpt = 160;

    public static Report Of(Diagnostic diagnostic) =>
        At(diagnostic.Span, diagnostic.IsError, diagnostic.Code, diagnostic.Message);

    public static Report Error(string place, Problem problem, string message) =>
        new(place, true, Diagnostic.CodeOf(problem), message);

    public static Report At(Span span, bool isError, string code, string message)
    {
        string line = string.Concat(
            span.Source.LineAt(span.Start).Select(c => char.IsControl(c) && c != '\t' ? ' ' : c)
        );
        int column = span.Column - 1;
        if (string.IsNullOrWhiteSpace(line) || line.Length > WidestExcerpt || span.Source.Origin != (1, 1))
        {
            return new Report($"{span}", isError, code, message);
        }

        string indentation = string.Concat(line.Take(column).Select(c => c == '\t' ? c : ' '));
        string carets = new('^', Math.Max(1, Math.Min(span.End - span.Start, line.Length - column)));
        return new Report($"{span}", isError, code, message, $"    {line}\n    {indentation}{carets}");
    }

    public void Show(Terminal terminal)
    {
        string label = $"{(IsError ? "error" : "warning")} {Code}";
        terminal.Errors.WriteLine(
            terminal.HasColor
                ? $"\e[1m{Place}:\e[0m \e[1;{(IsError ? 31 : 33)}m{label}:\e[0m {Message}"
                : $"{Place}: {label}: {Message}"
        );
        if (terminal.IsInteractive && Excerpt.Length > 0)
        {
            terminal.Errors.WriteLine(Excerpt);
        }
    }
}

/// <summary>A spec or an input is at fault: exit code 1.</summary>
internal sealed class FaultException(params IEnumerable<Report> reports) : Exception
{
    public List<Report> Reports { get; } = [.. reports];

    public static FaultException Unreadable(string path, string reason) =>
        new(Report.Error($"{path}(1,1)", Problem.UnreadableFile, reason));

    public static T Reading<T>(string path, Func<string, T> read)
    {
        try
        {
            return read(path);
        }
        catch (Exception fault) when (DiskLoader.IsFileFault(fault))
        {
            throw Unreadable(path, DiskLoader.Reason(fault));
        }
    }
}

/// <summary>The call is wrong: exit code 2.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    public static UsageException Unknown(string what, string name, IReadOnlyCollection<string> known) =>
        new(
            $"The spec has no {what} '{Characters.Excerpt(name)}'."
                + (
                    Spelling.Hint(name, known) is [_, ..] hint ? hint
                    : known.Count is > 0 and <= 12 ? $" It has {string.Join(", ", known)}."
                    : ""
                )
        );
}

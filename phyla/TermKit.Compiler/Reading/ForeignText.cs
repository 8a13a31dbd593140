using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Reading;

/// <summary>Reports a file that is in a code page which cannot be read.</summary>
internal static class ForeignText
{
    /// <summary>
    /// Says whether the file can still be used, which it can if only its comments are lost. That is then a warning.
    /// </summary>
    public static bool Check(SourceText source, bool isYaml, Diagnostics diagnostics) =>
        Check(source, span => isYaml && IsYamlComment(span), diagnostics);

    /// <summary>The same, for a language that has other comments beside those of C.</summary>
    public static bool Check(SourceText source, Func<Span, bool> isComment, Diagnostics diagnostics)
    {
        if (!source.IsForeign)
        {
            return true;
        }

        if (FirstOutsideComments(source, isComment) is { } place)
        {
            diagnostics.Error(Problem.ForeignText, place, CodePages.Advice);
            diagnostics.Damage(new Code(new Span(source, 0, source.Text.Length)).Names);
            return false;
        }

        int first = source.Text.IndexOf(CodePages.Unreadable, StringComparison.Ordinal);
        diagnostics.Warning(Problem.ForeignText, new Span(source, first, first + 1), CodePages.Advice);
        return true;
    }

    private static Span? FirstOutsideComments(SourceText source, Func<Span, bool> isComment) =>
        new CodeLexer(source, 0, source.Text.Length)
            .Tokens()
            .Where(token => token.Text.Contains(CodePages.Unreadable, StringComparison.Ordinal))
            .Select(token => (Span?)token.Span)
            .FirstOrDefault(span => !isComment(span!.Value));

    private static bool IsYamlComment(Span span) =>
        span.Source.LineAt(span.Start)[..(span.Column - 1)] is var before
        && (before.Contains('#', StringComparison.Ordinal) || before.Contains("doc:", StringComparison.Ordinal));
}

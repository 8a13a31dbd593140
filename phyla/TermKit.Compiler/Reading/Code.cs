using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Reading;

/// <summary>A piece of the user's C#. TermKit does not parse it, and only looks at its tokens.</summary>
internal sealed class Code(Span span)
{
    private HashSet<string>? names;

    public Span Span => span;

    public string Text => span.Text;

    public IReadOnlyList<CodeToken> Tokens => field ??= [.. new CodeLexer(span.Source, span.Start, span.End).Tokens()];

    /// <summary>The tokens with one blank between them, for comparing two pieces.</summary>
    public string Canonical => field ??= string.Join(' ', Tokens.Select(token => token.Text));

    /// <summary>The names, without any <c>@</c>, and the <c>$n</c>, that do not follow a dot or an arrow.</summary>
    public IReadOnlySet<string> Names =>
        names ??= [.. Tokens.Where((_, i) => IsFreeName(i)).Select(token => token.Text.TrimStart('@'))];

    /// <summary>
    /// The names that may be new locals, as in <c>is int k</c>, <c>is { } k</c>, <c>out var k</c> and
    /// <c>is var (j, k)</c>.
    /// </summary>
    public IEnumerable<string> Declared =>
        Tokens.SkipWhile(token => token.Text is not ("is" or "out")).Select(token => token.Text).Where(Names.Contains);

    public bool IsFreeName(int index) =>
        Tokens[index].Kind is CodeTokenKind.Name or CodeTokenKind.Dollar
        && !(index > 0 && Tokens[index - 1].Is("->"))
        && !(index > 0 && Tokens[index - 1].Is(".") && !(index > 1 && Tokens[index - 2].Is(".")));

    public override string ToString() => span.OneLine;
}

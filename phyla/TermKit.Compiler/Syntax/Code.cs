using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Syntax;

/// <summary>A piece of the user's C#. TermKit does not parse it, and only looks at its tokens.</summary>
internal sealed class Code(Span span)
{
    private HashSet<string>? names;

    public Span Span => span;

    /// <summary>The names that may be variables of the rule.</summary>
    public IReadOnlySet<string> Visible { get => field ?? Names; private init; }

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

    /// <summary>
    /// Those that surely are new locals, as in <c>is int k</c>, <c>is { } k</c> and <c>out var k</c>.
    /// </summary>
    public IEnumerable<string> Locals =>
        Tokens
            .SkipWhile(token => token.Text is not ("is" or "out"))
            .Zip(Tokens.SkipWhile(token => token.Text is not ("is" or "out")).Skip(1))
            .Where(pair => IsPlainName(pair.Second) && (IsPlainName(pair.First) || pair.First.Is("}")))
            .Select(pair => pair.Second.Text);

    /// <summary>A name as a piece of C#.</summary>
    public static Code Of(Name name)
    {
        var splicer = new Splicer(name.Span.Source);
        splicer.Put(name.Text, name.Span);
        return new Code(name.Text == name.Span.Text ? name.Span : splicer.Finish());
    }

    /// <summary>This code, seeing only some of the names around it.</summary>
    public Code Seeing(IEnumerable<string> visible) => new(span) { Visible = Names.Intersect(visible).ToHashSet() };

    public bool IsFreeName(int index) =>
        Tokens[index].Kind is CodeTokenKind.Name or CodeTokenKind.Dollar
        && !(index > 0 && Tokens[index - 1].Is("->"))
        && !(index > 0 && Tokens[index - 1].Is(".") && !(index > 1 && Tokens[index - 2].Is(".")));

    public override string ToString() => span.OneLine;

    private static bool IsPlainName(CodeToken token) =>
        token.Kind == CodeTokenKind.Name
        && token.Text
            is not ("is" or "out" or "as" or "not" or "and" or "or" or "when" or "new" or "with" or "switch" or "in")
                and not ("ref" or "throw" or "return" or "from" or "select" or "where" or "_");
}

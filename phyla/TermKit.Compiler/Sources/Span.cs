using TermKit.Text;

namespace TermKit.Compiler.Sources;

/// <summary>A stretch of an input.</summary>
internal readonly record struct Span(SourceText Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public int Line => Source.PositionOf(Start).Line;

    public int Column => Source.PositionOf(Start).Column;

    /// <summary>The text with each run of white space made one blank, and cut short if it is long.</summary>
    public string OneLine =>
        Characters.Excerpt(string.Join(' ', Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)), 200);

    public bool Contains(Span other) => Source == other.Source && Start <= other.Start && other.Start < End;

    public override string ToString() => $"{Source.Path}({Line},{Column})";
}

/// <summary>An identifier and where it stands.</summary>
internal sealed record Name(string Text, Span Span)
{
    public override string ToString() => Text;
}

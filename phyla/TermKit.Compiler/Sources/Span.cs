using TermKit.Text;

namespace TermKit.Compiler.Sources;

/// <summary>A stretch of an input.</summary>
internal readonly record struct Span(SourceText Source, int Start, int End)
{
    public string Text => Source.Text[Start..End];

    public int Line => Written.Source.PositionOf(Written.Start).Line;

    public int Column => Written.Source.PositionOf(Written.Start).Column;

    /// <summary>The stretch of the user's file that this stands for, or that its first part does.</summary>
    public Span Written
    {
        get
        {
            if (Source.StandIn is { } import)
            {
                return import;
            }

            int start = Start;
            if (Array.FindLast(Source.Splices, each => each.Start <= start) is not { Written.Source: not null } splice)
            {
                return this;
            }

            (int offset, Span whole) = splice;
            return whole with
            {
                Start = Math.Min(whole.Start + Start - offset, whole.End),
                End = Math.Min(whole.Start + End - offset, whole.End),
            };
        }
    }

    /// <summary>The text with each run of white space made one blank, and cut short if it is long.</summary>
    public string OneLine =>
        Characters.Excerpt(string.Join(' ', Text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)), 200);

    /// <summary>This span, cut wherever its text goes on from another place.</summary>
    public IEnumerable<Span> Parts()
    {
        Span rest = this;
        foreach ((int cut, _) in Source.Splices)
        {
            if (cut > rest.Start && cut < rest.End)
            {
                yield return rest with { End = cut };
                rest = rest with { Start = cut };
            }
        }

        yield return rest;
    }

    public bool Contains(Span other) => Source == other.Source && Start <= other.Start && other.Start < End;

    public override string ToString() => $"{Written.Source.Path}({Line},{Column})";
}

/// <summary>An identifier and where it stands.</summary>
internal sealed record Name(string Text, Span Span)
{
    /// <summary>What messages call it, if that is not its text: a pattern's own names are made unique.</summary>
    public string? Spelling { get; init; }

    public override string ToString() => Spelling ?? Text;
}

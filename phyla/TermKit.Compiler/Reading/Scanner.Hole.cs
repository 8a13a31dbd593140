using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

// Half-written text: see Hole. None of this has any effect on a whole file.
internal sealed partial class Scanner
{
    /// <summary>Whether the word that is being typed has been read.</summary>
    public bool IsPastHole => source.Hole is not null && IsAtEnd;

    /// <summary>Says what the next name is, in case it is being typed.</summary>
    public void Offer(Region region, IEnumerable<string>? keywords = null)
    {
        if (source.Hole is not null && LookAhead(() => SkipDottedName() && IsAtEnd))
        {
            source.Hole.Note(region, Position, keywords);
        }
    }

    /// <summary>Says that C# runs from a place to the end of the text.</summary>
    public void OfferCode(Region region, int start)
    {
        if (
            source.Hole is not null
            && new CodeLexer(source, start, text.Length).Tokens().LastOrDefault() is { Kind: CodeTokenKind.Name } last
            && last.Span.End == text.Length
        )
        {
            source.Hole.Note(region, start);
        }
    }

    /// <summary>Comes after the fields of a call, or the elements of a list, in case the word is among them.</summary>
    public void NoteBracket(Name? head, IEnumerable<Name?> labels)
    {
        if (IsPastHole)
        {
            source.Hole!.Around.Add(new(head, [.. labels]));
        }
    }

    /// <summary>A name for a field that has been left empty for now.</summary>
    public Name? FillGap() => source.Hole is not null && Peek() is ',' or ')' ? new Name("_", Here) : null;

    private bool IsForgiven(string symbol) => IsPastHole || (source.Hole is not null && symbol == ";" && IsOnNewLine);

    private bool IsClosedByHole(string symbol) => IsPastHole && symbol is ")" or "]" or "}" or "$}" or ">" or ";";
}

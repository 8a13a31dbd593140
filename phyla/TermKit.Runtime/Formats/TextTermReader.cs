using static TermKit.Formats.TermAssembler;

namespace TermKit.Formats;

/// <summary>Reads term text.</summary>
internal sealed class TextTermReader(TextCursor text, Expectation expectation) : BracketReader(text, expectation)
{
    protected override void ReadPiece()
    {
        Place place = Text.Place;
        if (Text.TryRead('['))
        {
            Assembler.Open(Bracket.List, place);
        }
        else if (Text.Peek() is '"' or '\'')
        {
            Assembler.Add(new Quoted(Text.ReadQuoted()), place);
        }
        else
        {
            ReadWordOrOperator(place);
        }
    }

    private void ReadWordOrOperator(Place place)
    {
        string word = ReadWord("a term or a value");
        Text.SkipTrivia();
        if (Text.TryRead('('))
        {
            // Looked up now, so that faults are reported in the order in which they stand.
            Assembler.Open(Bracket.Application, place);
            Expectation.Operators(word, place);
            Assembler.Add(word, place);
        }
        else
        {
            Assembler.Add(word == "null" ? null : word, place);
        }
    }
}

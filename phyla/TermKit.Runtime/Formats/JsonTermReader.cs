using static TermKit.Formats.TermAssembler;

namespace TermKit.Formats;

/// <summary>
/// Reads JSON terms. It shares its tokens with term text rather than using <c>Utf8JsonReader</c>, which refuses
/// lone surrogates, reads only UTF-8, and gives no line for a token that is well-formed but does not fit the phyla.
/// </summary>
internal sealed class JsonTermReader(TextCursor text, Expectation expectation) : BracketReader(text, expectation)
{
    protected override void ReadPiece()
    {
        if (Assembler.Innermost == Bracket.Object)
        {
            ReadKey();
        }

        Place place = Text.Place;
        if (Text.Peek() is '{' or '[')
        {
            Assembler.Open(Text.Read() == '{' ? Bracket.Object : Bracket.List, place);
        }
        else if (Text.Peek() == '"')
        {
            Assembler.Add(new Quoted(Text.ReadQuoted()), place);
        }
        else
        {
            Assembler.Add(ReadWord("a JSON value") is not "null" and string word ? word : null, place);
        }
    }

    private void ReadKey()
    {
        Place place = Text.Place;
        Assembler.Add(Text.Peek() == '"' ? Text.ReadQuoted() : throw Text.Expected("a key in quotes"), place);
        Text.SkipTrivia();
        if (!Text.TryRead(':'))
        {
            throw Text.Expected("':'");
        }

        Text.SkipTrivia();
    }
}

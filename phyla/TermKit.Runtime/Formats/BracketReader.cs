using TermKit.Text;
using static TermKit.Formats.TermAssembler;

namespace TermKit.Formats;

/// <summary>Reads term text and JSON: pieces in brackets, with commas between them.</summary>
/// <remarks>
/// <c>Utf8JsonReader</c> refuses lone surrogates, reads only UTF-8, and gives no line for a token that is well-formed
/// but does not fit the phyla.
/// </remarks>
internal sealed class BracketReader(TextCursor text, Expectation expectation, bool isJson = false) : ITermReader
{
    private readonly TermAssembler assembler = new(expectation);

    public Place Place => text.Place;

    private char Closer =>
        assembler.Innermost switch
        {
            Bracket.List => ']',
            Bracket.Object => '}',
            _ => ')',
        };

    public bool IsAtEnd()
    {
        text.SkipTrivia();
        return text.Peek() == TextCursor.End;
    }

    public TermNode? Next()
    {
        if (IsAtEnd())
        {
            return null;
        }

        ReadWhole();
        return assembler.Finish();
    }

    public object? Next(TermField field)
    {
        ReadWhole();
        return assembler.Finish(field);
    }

    /// <summary>Reads a value, or opens a bracket.</summary>
    private void ReadPiece()
    {
        if (assembler.Innermost == Bracket.Object)
        {
            ReadKey();
        }

        (Place place, int next) = (text.Place, text.Peek());
        if (next == '[' || (isJson && next == '{'))
        {
            assembler.Open(text.Read() == '{' ? Bracket.Object : Bracket.List, place);
        }
        else if (next == '"' || (!isJson && next == '\''))
        {
            assembler.Add(new Quoted(text.ReadQuoted()), place);
        }
        else
        {
            ReadWordOrOperator(place);
        }
    }

    private void ReadWordOrOperator(Place place)
    {
        string word = text.ReadWhile(c => Characters.ContinuesName(c) || c is '-' or '+' or '.') is [_, ..] found
            ? found
            : throw text.Expected(isJson ? "a JSON value" : "a term or a value");
        if (isJson || !TrySkip('('))
        {
            assembler.Add(word == "null" ? null : word, place);
            return;
        }

        // Looked up now, so that faults are reported in the order in which they stand.
        assembler.Open(Bracket.Application, place);
        expectation.Operators(word, place);
        assembler.Add(word, place);
    }

    private void ReadKey()
    {
        Place place = text.Place;
        assembler.Add(text.Peek() == '"' ? text.ReadQuoted() : throw text.Expected("a key in quotes"), place);
        if (!TrySkip(':'))
        {
            throw text.Expected("':'");
        }

        text.SkipTrivia();
    }

    private bool TrySkip(char symbol)
    {
        text.SkipTrivia();
        return text.TryRead(symbol);
    }

    private void ReadWhole()
    {
        bool needsPiece;
        do
        {
            int depth = assembler.Depth;
            text.SkipTrivia();
            ReadPiece();
            needsPiece = (assembler.Depth > depth && !IsAtCloser()) || ReadsComma();
        } while (needsPiece);
    }

    private bool IsAtCloser()
    {
        text.SkipTrivia();
        return text.Peek() == Closer;
    }

    /// <summary>Closes brackets up to the next comma. False if the term ends first.</summary>
    private bool ReadsComma()
    {
        while (assembler.Depth > 0)
        {
            if (!IsAtCloser())
            {
                return text.TryRead(',') ? true : throw text.Expected($"',' or '{Closer}'");
            }

            text.Read();
            assembler.Close();
        }

        return false;
    }
}

using TermKit.Text;
using static TermKit.Formats.TermAssembler;

namespace TermKit.Formats;

/// <summary>The loop that term text and JSON share: pieces in brackets, with commas between them.</summary>
internal abstract class BracketReader(TextCursor text, Expectation expectation) : ITermReader
{
    public Place Place => Text.Place;

    protected TextCursor Text => text;

    protected Expectation Expectation { get; } = expectation;

    protected TermAssembler Assembler { get; } = new(expectation);

    private char Closer =>
        Assembler.Innermost switch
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
        return Assembler.Finish();
    }

    public object? Next(TermField field)
    {
        ReadWhole();
        return Assembler.Finish(field);
    }

    /// <summary>Reads a value, or opens a bracket.</summary>
    protected abstract void ReadPiece();

    /// <summary>Reads a name or a number.</summary>
    protected string ReadWord(string expected) =>
        text.ReadWhile(c => Characters.ContinuesName(c) || c is '-' or '+' or '.') is [_, ..] word
            ? word
            : throw text.Expected(expected);

    private void ReadWhole()
    {
        bool needsPiece;
        do
        {
            int depth = Assembler.Depth;
            text.SkipTrivia();
            ReadPiece();
            needsPiece = (Assembler.Depth > depth && !IsAtCloser()) || ReadsComma();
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
        while (Assembler.Depth > 0)
        {
            if (!IsAtCloser())
            {
                return text.TryRead(',') ? true : throw text.Expected($"',' or '{Closer}'");
            }

            text.Read();
            Assembler.Close();
        }

        return false;
    }
}

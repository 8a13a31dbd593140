using System.Globalization;
using System.Text;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>
/// Streams characters with look-ahead, counts lines of any ending, and reads the tokens that formats share.
/// </summary>
internal sealed class TextCursor(TextReader reader)
{
    public const int End = -1;

    private readonly StringBuilder token = new();
    private char[] buffer = new char[256];
    private int position;
    private int length;
    private int line = 1;
    private int column = 1;
    private bool followsReturn;

    public Place Place => new(line, column);

    public int Peek(int ahead = 0) => position + ahead < length || Fill(ahead) ? buffer[position + ahead] : End;

    public bool LooksAt(string text)
    {
        for (int i = 0; i < text.Length; i++)
        {
            if (Peek(i) != text[i])
            {
                return false;
            }
        }

        return true;
    }

    public int Read()
    {
        int c = Peek();
        if (c != End)
        {
            position++;
            line += c == '\r' || (c == '\n' && !followsReturn) ? 1 : 0;
            column = c is '\r' or '\n' ? 1 : column + 1;
            followsReturn = c == '\r';
        }

        return c;
    }

    public bool TryRead(char c) => Peek() == c && Read() == c;

    public string ReadWhile(Func<char, bool> belongs)
    {
        token.Clear();
        while (Peek() is not End and int c && belongs((char)c))
        {
            token.Append((char)Read());
        }

        return token.ToString();
    }

    public void SkipBlanks()
    {
        while (Peek() is not End and int c && Characters.IsBlank((char)c))
        {
            Read();
        }
    }

    /// <summary>Skips blanks and comments.</summary>
    public void SkipTrivia()
    {
        for (SkipBlanks(); Peek() == '/' && Peek(1) is '/' or '*'; SkipBlanks())
        {
            Place start = Place;
            Read();
            if (Read() == '/')
            {
                ReadWhile(c => c is not ('\n' or '\r'));
                continue;
            }

            for (int c = Read(); c != '*' || !TryRead('/'); c = Read())
            {
                if (c == End)
                {
                    throw start.Fault("This comment has no end.");
                }
            }
        }
    }

    /// <summary>Reads from an opening quote to its match, with the escapes of JSON and of term text.</summary>
    public string ReadQuoted()
    {
        Place start = Place;
        int quote = Read();
        token.Clear();
        for (int c = Read(); c != quote; c = Read())
        {
            token.Append(
                c switch
                {
                    End or '\n' or '\r' => throw start.Fault("This string has no closing quote on its line."),
                    '\\' => ReadEscape(),
                    _ => (char)c,
                }
            );
        }

        string text = token.ToString();
        return HasMisread(text) ? throw start.Fault(CodePages.Advice) : text;
    }

    public TermFormatException Expected(string what) =>
        Place.Fault(
            HasMisread($"{(char)Peek()}")
                ? CodePages.Advice
                : $"Expected {what}, but found {DescribeNext()}."
        );

    // Only half a character needs what follows it; otherwise that could mean waiting for more input.
    private string DescribeNext() =>
        Peek() == End ? "the end of the input"
        : char.IsHighSurrogate((char)Peek()) ? Characters.Describe((char)Peek(), (char)Peek(1))
        : Characters.Describe((char)Peek());

    private bool HasMisread(string text) => reader is DecodingReader decoded && decoded.HasMisread(text);

    private char ReadEscape()
    {
        Place place = Place with { Column = column - 1 };
        return Read() switch
        {
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'b' => '\b',
            'f' => '\f',
            ('"' or '\'' or '\\' or '/') and int c => (char)c,
            'u'
                when ushort.TryParse(
                    [(char)Read(), (char)Read(), (char)Read(), (char)Read()],
                    NumberStyles.AllowHexSpecifier,
                    CultureInfo.InvariantCulture,
                    out ushort code
                ) => (char)code,
            _ => throw place.Fault("""Unknown escape; a string may have \", \\, \n, \r, \t and \uXXXX."""),
        };
    }

    private bool Fill(int ahead)
    {
        Array.Copy(buffer, position, buffer, 0, length - position);
        (length, position) = (length - position, 0);
        if (ahead >= buffer.Length)
        {
            Array.Resize(ref buffer, 2 * ahead);
        }

        while (length <= ahead && reader.Read(buffer, length, buffer.Length - length) is > 0 and int count)
        {
            length += count;
        }

        return length > ahead;
    }
}

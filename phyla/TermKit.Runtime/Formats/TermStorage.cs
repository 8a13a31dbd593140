using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Sends a term to the writer of a format, and a stream to the reader of the format it is in.</summary>
internal static class TermStorage
{
    public static void Write(TermNode term, Stream stream, TermFormat format)
    {
        if (format != TermFormat.Dot)
        {
            CustomValues.RequireStorable(term);
        }

        if (format == TermFormat.Binary)
        {
            BinaryTermWriter.Write(term, stream);
            return;
        }

        Action<TermNode, TextWriter> write = format switch
        {
            TermFormat.Text => TermText.WriteLine,
            TermFormat.Json => JsonTermWriter.WriteLine,
            TermFormat.Csgio => CsgioWriter.Write,
            TermFormat.Dot => DotTermWriter.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        using var writer = new StreamWriter(stream, TextDecoding.Utf8, leaveOpen: true);
        write(term, writer);
    }

    public static TermNode Parse(string text, PhylumInfo phylum)
    {
        using var source = new StringReader(text);
        return Only(new BracketReader(new TextCursor(source), Expectation.Of(phylum)));
    }

    public static TermNode ReadOne(Stream stream, PhylumInfo phylum) =>
        Only(Open(stream, Expectation.Of(phylum), null));

    public static IEnumerable<TermNode> ReadAll(Stream stream, Expectation expectation)
    {
        ITermReader reader = Open(stream, expectation, null);
        while (reader.Next() is { } term)
        {
            yield return term;
        }
    }

    private static TermNode Only(ITermReader reader)
    {
        TermNode term = reader.Next() ?? throw reader.Place.Fault("Expected a term, but the input is empty.");
        return reader.IsAtEnd() ? term : throw reader.Place.Fault("Expected the end of the input after the term.");
    }

    public static ITermReader Open(Stream stream, Expectation expectation, TermFormat? format)
    {
        var input = new PeekableStream(stream);
        if (
            format == TermFormat.Binary
            || (format is null && BinaryFormat.IsStartOf(input.Peek(BinaryFormat.Magic.Length)))
        )
        {
            return new BinaryTermReader(input, expectation);
        }

        var text = new TextCursor(TextDecoding.Open(input));
        return (format ?? Recognize(text)) switch
        {
            TermFormat.Text => new BracketReader(text, expectation),
            TermFormat.Json => new BracketReader(text, expectation, isJson: true),
            TermFormat.Csgio => new CsgioReader(text, expectation),
            _ => throw text.Place.Fault("A Graphviz drawing cannot be read back as a term."),
        };
    }

    private static TermFormat Recognize(TextCursor text)
    {
        text.SkipTrivia();
        if (text.LooksAt("A#S#C#"))
        {
            return TermFormat.Csgio;
        }

        if (text.LooksAt("digraph term {"))
        {
            return TermFormat.Dot;
        }

        // A list of values alone reads the same in both.
        int ahead = 0;
        while (ahead < 1 << 20 && FillerAt(text, ahead) is > 0 and int length)
        {
            ahead += length;
        }

        return text.Peek(ahead) == '{' ? TermFormat.Json : TermFormat.Text;
    }

    /// <summary>The length of a comment, a blank or a list's punctuation that lies ahead; otherwise 0.</summary>
    private static int FillerAt(TextCursor text, int ahead)
    {
        int c = text.Peek(ahead);
        if (c != '/' || text.Peek(ahead + 1) is not ('/' or '*'))
        {
            return c is '[' or ']' or ',' || (c != TextCursor.End && Characters.IsBlank((char)c)) ? 1 : 0;
        }

        bool isLine = text.Peek(ahead + 1) == '/';
        int end = ahead + (isLine ? 2 : 3);
        while (text.Peek(end) != TextCursor.End && !Ends(end))
        {
            end++;
        }

        return end + 1 - ahead;

        bool Ends(int at) => isLine ? text.Peek(at) is '\n' or '\r' : text.Peek(at) == '/' && text.Peek(at - 1) == '*';
    }
}

/// <summary>Reads the terms of one input in turn.</summary>
internal interface ITermReader
{
    /// <summary>Where the reader stands.</summary>
    Place Place { get; }

    /// <summary>Whether nothing but blanks and comments is left.</summary>
    bool IsAtEnd();

    /// <summary>The next term, or null at the end.</summary>
    TermNode? Next();

    /// <summary>After <see cref="IsAtEnd"/> has said no, reads a field's value. Some formats hold only terms.</summary>
    object? Next(TermField field)
    {
        (Place place, TermNode term) = (Place, Next()!);
        return !field.IsArray && term.PhylumInfo == field.Phylum
            ? term
            : throw Expectation.Mismatch(term.GetOperator(), field.Type, field, place);
    }
}

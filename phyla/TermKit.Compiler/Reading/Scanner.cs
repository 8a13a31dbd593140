using TermKit.Compiler.Sources;
using TermKit.Text;

namespace TermKit.Compiler.Reading;

/// <summary>
/// What the readers take their tokens from. There is no separate lexer, since only a reader knows where C# starts.
/// Every method first passes over blanks and comments.
/// </summary>
internal sealed partial class Scanner(SourceText source)
{
    private readonly string text = source.Text;
    private int position;
    private int lastEnd;
    private int depth;

    public SourceText Source => source;

    /// <summary>Whether a line that starts with <c>#</c> is a comment too.</summary>
    public bool SkipsHashLines { get; init; }

    /// <summary>Where the next token starts. Setting it goes back, or on, to another place.</summary>
    public int Position
    {
        get
        {
            SkipTrivia();
            return position;
        }
        set => position = lastEnd = value;
    }

    public bool IsAtEnd => Position >= text.Length;

    public Span Here => new(source, Position, Math.Min(Position + 1, text.Length));

    /// <summary>Whether a line end stands between the last token and the next.</summary>
    public bool IsOnNewLine => IsAtEnd || text.AsSpan(lastEnd..Position).Contains('\n');

    public char Peek(int ahead = 0) => Position + ahead < text.Length ? text[position + ahead] : '\0';

    /// <summary>From a start to the end of the last token.</summary>
    public Span From(int start) => new(source, start, Math.Max(start, lastEnd));

    public bool Sees(string symbol) => text.AsSpan(Position).StartsWith(symbol, StringComparison.Ordinal);

    public bool SeesName() => Characters.StartsName(Peek());

    public bool SeesWord(string word) => Sees(word) && !Characters.ContinuesName(Peek(word.Length));

    public bool Take(string symbol) => Sees(symbol) ? Advance(symbol.Length) : IsClosedByHole(symbol);

    public bool TakeWord(string word) => SeesWord(word) && Advance(word.Length);

    public void Expect(string symbol, string? where = null)
    {
        if (!Take(symbol) && !IsForgiven(symbol))
        {
            throw Expected(where is null ? $"'{symbol}'" : $"'{symbol}' {where}");
        }
    }

    public Name? TakeName()
    {
        if (!SeesName())
        {
            return null;
        }

        int start = position;
        AdvanceWhile(Characters.ContinuesName);
        return new Name(text[start..position], From(start));
    }

    public Name ExpectName(string what) => TakeName() ?? FillGap() ?? throw Expected(what);

    /// <summary>Passes over a name with any qualifiers, for looking ahead.</summary>
    public bool SkipDottedName()
    {
        bool isName = TakeName() is not null;
        while (isName && Take("."))
        {
            isName = TakeName() is not null;
        }

        return isName;
    }

    public Name ExpectDottedName(string what)
    {
        int start = Position;
        var parts = new List<string>();
        do
        {
            parts.Add(ExpectName(what).Text);
        } while (Peek(1) != '.' && Take("."));
        return new Name(string.Join('.', parts), From(start));
    }

    /// <summary>Names, which may be qualified, with blanks or commas between them; there may be none.</summary>
    public List<Name> TakeNames(Region? region = null)
    {
        var names = new List<Name>();
        for (; SeesName(); Take(","))
        {
            if (region is { } kind)
            {
                Offer(kind);
            }

            names.Add(ExpectDottedName("a name"));
        }

        return names;
    }

    /// <summary>The same, where there must be one at least.</summary>
    public List<Name> ExpectNames(string what, Region? region = null) =>
        TakeNames(region) is [_, ..] names ? names : throw Expected(what);

    /// <summary>Items with commas between them, up to and with the closing bracket.</summary>
    public List<T> ListUntil<T>(string closer, Func<T> read)
    {
        var items = new List<T>();
        while (items.Count == 0 ? !Sees(closer) : Take(","))
        {
            items.Add(read());
        }

        return Take(closer) ? items : throw Expected($"',' or '{closer}'");
    }

    /// <summary>Tests what follows without moving.</summary>
    public bool LookAhead(Func<bool> test)
    {
        (int start, int end) = (position, lastEnd);
        bool result = test();
        (position, lastEnd) = (start, end);
        return result;
    }

    /// <summary>Reads something one level deeper, within the limit.</summary>
    public T Nested<T>(Func<T> read)
    {
        int outer = depth;
        try
        {
            Deepen();
            return read();
        }
        finally
        {
            depth = outer;
        }
    }

    /// <summary>
    /// Counts one more level until the enclosing <see cref="Nested"/> ends, as each element of a list does.
    /// </summary>
    public void Deepen()
    {
        if (depth++ > Limits.Nesting)
        {
            throw SyntaxException.TooDeep(Here);
        }
    }

    /// <summary>The <c>///</c> comment between the last token and the next.</summary>
    public string? Documentation()
    {
        string[] lines =
        [
            .. text[lastEnd..Position]
                .Split('\n')
                .Select(line => line.Trim())
                .Where(line =>
                    line.StartsWith("///", StringComparison.Ordinal)
                    && !line.StartsWith("////", StringComparison.Ordinal)
                ),
        ];
        return lines is [] ? null : string.Join('\n', lines.Select(line => line[3..].Trim()));
    }

    public SyntaxException Expected(string what)
    {
        string found =
            IsAtEnd ? "the end of the file"
            : Sees("/*") ? "a comment that has no end"
            : SeesName()
                ? $"'{Characters.Excerpt(string.Concat(text.Skip(position).TakeWhile(Characters.ContinuesName)))}'"
            : Characters.Describe(text.AsSpan(position));
        return new SyntaxException(Here, $"Expected {what}, but found {found}.");
    }

    private bool Advance(int count)
    {
        lastEnd = position += count;
        return true;
    }

    private void AdvanceWhile(Func<char, bool> belongs)
    {
        while (position < text.Length && belongs(text[position]))
        {
            position++;
        }

        lastEnd = position;
    }

    private static int LineLength(ReadOnlySpan<char> rest) =>
        rest.IndexOf('\n') is >= 0 and int end ? end : rest.Length;

    private bool StartsLine() => text.AsSpan(0, position).TrimEnd(" \t\u00A0") is [] or [.., '\n'];

    private void SkipTrivia()
    {
        while (position < text.Length)
        {
            ReadOnlySpan<char> rest = text.AsSpan(position);
            int length = rest switch
            {
                ['/', '/', ..] => LineLength(rest),
                ['#', ..] when SkipsHashLines && StartsLine() => LineLength(rest),
                ['/', '*', ..] => (source.Comments.EndOf(position) ?? position) - position,
                _ => Characters.IsBlank(rest[0]) ? 1 : 0,
            };
            if (length == 0)
            {
                return;
            }

            position += length;
        }
    }
}

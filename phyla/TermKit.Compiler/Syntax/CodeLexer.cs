using TermKit.Compiler.Sources;
using TermKit.Text;

namespace TermKit.Compiler.Syntax;

/// <summary>The kinds of token that matter for finding the end of some C#, and the names in it.</summary>
internal enum CodeTokenKind
{
    Name,

    /// <summary><c>$0</c>, <c>$1</c> and so on.</summary>
    Dollar,

    /// <summary>A number, a character, or a string or a piece of one around its holes.</summary>
    Literal,

    /// <summary>One character of punctuation, or <c>-></c>, <c>--</c>, <c>=></c> or <c>::</c>.</summary>
    Symbol,
}

/// <summary>A token of embedded C#.</summary>
/// <param name="Kind">Its kind.</param>
/// <param name="Span">Its place.</param>
/// <param name="IsInHole">Whether it is inside an interpolated string.</param>
internal readonly record struct CodeToken(CodeTokenKind Kind, Span Span, bool IsInHole)
{
    public string Text => Span.Text;

    public bool Is(string text) => Span.Source.Text.AsSpan(Span.Start, Span.End - Span.Start).SequenceEqual(text);

    /// <summary>1 for an opening bracket, -1 for a closing one, else 0.</summary>
    public int Nesting =>
        Kind != CodeTokenKind.Symbol || IsInHole
            ? 0
            : Span.Source.Text[Span.Start] switch
            {
                '(' or '[' or '{' => 1,
                ')' or ']' or '}' => -1,
                _ => 0,
            };
}

/// <summary>
/// Splits C# into tokens, passing over comments and looking into the holes of interpolated strings.
/// It never fails, and is lenient enough to find the end of C++ too.
/// </summary>
internal sealed class CodeLexer(SourceText source, int position, int end)
{
    private readonly string text = source.Text;

    /// <summary>The interpolated strings whose holes we are in.</summary>
    private readonly Stack<Hole> holes = new();

    public IEnumerable<CodeToken> Tokens()
    {
        for (SkipTrivia(); position < end; SkipTrivia())
        {
            int start = position;
            bool isInHole = holes.Count > 0;
            CodeTokenKind kind = ReadToken();
            position = Math.Min(position, end);
            yield return new CodeToken(kind, new Span(source, start, position), isInHole);
        }
    }

    private char At(int offset) => position + offset < end ? text[position + offset] : '\0';

    private int RunOf(char c, int from = 0)
    {
        int count = 0;
        while (At(from + count) == c)
        {
            count++;
        }

        return count;
    }

    private void SkipWhile(Func<char, bool> belongs)
    {
        while (position < end && belongs(text[position]))
        {
            position++;
        }
    }

    private void SkipTrivia()
    {
        for (SkipWhile(Characters.IsBlank); At(0) == '/' && At(1) is '/' or '*'; SkipWhile(Characters.IsBlank))
        {
            if (At(1) == '/')
            {
                SkipWhile(c => c != '\n');
            }
            else
            {
                position = Math.Min(source.Comments.EndOf(position) ?? end, end);
            }
        }
    }

    private CodeTokenKind ReadToken()
    {
        char c = At(0);
        if (holes.TryPeek(out Hole? hole) && hole.Depth == 0 && (c == '}' || (c == ':' && At(1) != ':')))
        {
            // The format, the closing braces, and the string up to its next hole.
            SkipWhile(next => next != '}');
            position += Math.Max(1, Math.Min(RunOf('}'), hole.Quoting.Dollars));
            ReadStringBody(holes.Pop().Quoting);
            return CodeTokenKind.Literal;
        }

        if (TryReadString() || TryReadCharacter())
        {
            return CodeTokenKind.Literal;
        }

        bool isName = Characters.StartsName(c) || (c == '@' && Characters.StartsName(At(1)));
        if (isName || char.IsAsciiDigit(c) || (c == '$' && char.IsAsciiDigit(At(1))))
        {
            position++;
            SkipWhile(c == '$' ? char.IsAsciiDigit : Characters.ContinuesName);
            return isName ? CodeTokenKind.Name
                : c == '$' ? CodeTokenKind.Dollar
                : CodeTokenKind.Literal;
        }

        hole?.Depth +=
            c is '(' or '[' or '{' ? 1
            : c is ')' or ']' or '}' ? -1
            : 0;
        position += (c, At(1)) is ('-', '>' or '-') or ('=', '>') or (':', ':') ? 2 : 1;
        return CodeTokenKind.Symbol;
    }

    private bool TryReadCharacter()
    {
        if (At(0) != '\'')
        {
            return false;
        }

        // A quote that nothing closes soon, as in C++'s "#error don't", is just punctuation.
        const int LongestLiteral = 12;
        for (int i = At(1) == '\\' ? 3 : 2; i < (At(1) == '\\' ? LongestLiteral : 3) && At(i) != '\n'; i++)
        {
            if (At(i) == '\'')
            {
                position += i + 1;
                return true;
            }
        }

        return false;
    }

    private bool TryReadString()
    {
        const int MostDollars = 16;
        int prefix = 0;
        while (prefix < MostDollars && At(prefix) is '$' or '@')
        {
            prefix++;
        }

        if (At(prefix) != '"')
        {
            return false;
        }

        bool isVerbatim = text.AsSpan(position, prefix).Contains('@');
        int quotes = !isVerbatim && RunOf('"', prefix) is >= 3 and int run ? run : 1;
        position += prefix + quotes;
        ReadStringBody(new Quoting(quotes, prefix - (isVerbatim ? 1 : 0), isVerbatim));
        return true;
    }

    private void ReadStringBody(Quoting quoting)
    {
        bool isRaw = quoting.Quotes > 1;
        while (position < end)
        {
            char c = At(0);
            int run = c is '"' or '{' ? RunOf(c) : 1;
            if (c == '"' && (isRaw ? run >= quoting.Quotes : !quoting.IsVerbatim || run % 2 == 1))
            {
                position += isRaw || quoting.IsVerbatim ? run : 1;
                return;
            }

            position += c == '\\' && !isRaw && !quoting.IsVerbatim ? 2 : run;
            if (c == '{' && quoting.Dollars > 0 && (isRaw ? run >= quoting.Dollars : run % 2 == 1))
            {
                holes.Push(new Hole(quoting));
                return;
            }
        }
    }

    private readonly record struct Quoting(int Quotes, int Dollars, bool IsVerbatim);

    private sealed record Hole(Quoting Quoting)
    {
        public int Depth { get; set; }
    }
}

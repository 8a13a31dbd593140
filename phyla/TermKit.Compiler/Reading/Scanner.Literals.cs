using System.Globalization;
using System.Numerics;
using System.Text;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Reading;

// Numbers, strings and characters, with the escapes of both C and C#.
internal sealed partial class Scanner
{
    private const int LongestNumber = 10_000;

    /// <summary>A number, string, character, <c>true</c>, <c>false</c> or <c>null</c>, if one follows.</summary>
    public LiteralSyntax? TakeLiteral()
    {
        int start = Position;
        if (Peek() is '"' or '\'')
        {
            LiteralKind kind = Peek() == '"' ? LiteralKind.String : LiteralKind.Character;
            return new LiteralSyntax(kind, ExpectQuoted(), From(start));
        }

        if (char.IsAsciiDigit(Peek(Peek() == '-' ? 1 : 0)))
        {
            return new LiteralSyntax(LiteralKind.Number, ReadNumber(), From(start));
        }

        // With a parenthesis after it, such a word is an operator.
        foreach (string word in (string[])["null", "true", "false"])
        {
            if (SeesWord(word) && LookAhead(() => TakeWord(word) && !Sees("(")) && TakeWord(word))
            {
                return new LiteralSyntax(word == "null" ? LiteralKind.Null : LiteralKind.Boolean, word, From(start));
            }
        }

        return null;
    }

    /// <summary>The value of a string or character.</summary>
    /// <param name="maySpanLines">Kimwitu++ allows that for the text in unparse rules.</param>
    public string ExpectQuoted(bool maySpanLines = false)
    {
        Span opening = Peek() is '"' or '\'' ? Here : throw Expected("a string");
        char quote = text[position++];
        var value = new StringBuilder();
        while (position < text.Length && text[position] != quote && (maySpanLines || text[position] != '\n'))
        {
            char c = text[position++];
            _ = c == '\\' && position < text.Length ? value.Append(ReadEscape()) : value.Append(c);
        }

        if (position == text.Length || text[position] != quote)
        {
            int curly = text.AsSpan(opening.Start..position).IndexOfAny('\u201D', '\u201C');
            string hint = curly < 0 ? "" : $" It holds {Characters.Describe(text[opening.Start + curly])}.";
            throw new SyntaxException(opening, $"This string has no closing quote.{hint}");
        }

        Advance(1);
        return value.ToString();
    }

    /// <summary>The number in plain decimal digits, without any type suffix.</summary>
    private string ReadNumber()
    {
        int start = position;
        Advance(1);
        AdvanceWhile(c =>
            char.IsAsciiLetterOrDigit(c)
            || c == '_'
            || (c == '.' && char.IsAsciiDigit(text.ElementAtOrDefault(position + 1)))
            || (c is '+' or '-' && text[position - 1] is 'e' or 'E')
        );
        if (position - start > LongestNumber)
        {
            throw new SyntaxException(
                From(start),
                $"A number may have at most {LongestNumber:N0} digits.",
                Problem.PastLimit
            );
        }

        string digits = From(start).Text.Replace("_", "", StringComparison.Ordinal);
        return
            digits.TrimStart('-') is ['0', ('x' or 'X' or 'b' or 'B') and char radix, _, ..] prefixed
            && BigInteger.TryParse(
                "0" + prefixed[2..].TrimEnd('L', 'l', 'U', 'u'),
                radix is 'x' or 'X' ? NumberStyles.AllowHexSpecifier : NumberStyles.AllowBinarySpecifier,
                null,
                out BigInteger value
            )
            ? (digits[0] == '-' ? -value : value).ToString(CultureInfo.InvariantCulture)
            : digits.TrimEnd('L', 'l', 'M', 'm', 'D', 'd', 'U', 'u', 'F', 'f');
    }

    private string ReadEscape()
    {
        const string Letters = "abefnrtv";
        const string Controls = "\a\b\e\f\n\r\t\v";
        var span = new Span(source, position - 1, position + 1);
        char c = text[position++];
        return c switch
        {
            '\n' => "",
            'x' => ReadCode(span, radix: 16, least: 1, most: 2),
            'u' => ReadCode(span, radix: 16, least: 4, most: 4),
            'U' => ReadCode(span, radix: 16, least: 8, most: 8),
            >= '0' and <= '7' when --position > 0 => ReadCode(span, radix: 8, least: 1, most: 3),
            _ when Letters.Contains(c, StringComparison.Ordinal) => Controls[
                Letters.IndexOf(c, StringComparison.Ordinal)
            ]
                .ToString(),
            _ when !char.IsLetterOrDigit(c) => c.ToString(),
            _ => throw new SyntaxException(span, $"Unknown escape '{span.Text}'."),
        };
    }

    private string ReadCode(Span escape, int radix, int least, int most)
    {
        int start = position;
        AdvanceWhile(c => position - start < most && (radix == 8 ? c is >= '0' and <= '7' : char.IsAsciiHexDigit(c)));
        long code = position - start >= least ? Convert.ToInt64(text[start..position], radix) : long.MaxValue;
        return code switch
        {
            <= char.MaxValue => ((char)code).ToString(),
            <= 0x10FFFF => char.ConvertFromUtf32((int)code),
            _ => throw new SyntaxException(
                escape,
                $"The escape '{escape.Text}' must be followed by the digits of a character."
            ),
        };
    }
}

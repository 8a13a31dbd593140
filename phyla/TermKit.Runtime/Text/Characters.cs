using System.Buffers;
using System.Globalization;
using System.Text;

namespace TermKit.Text;

/// <summary>What specs and term text agree on about names, blanks and quoted strings.</summary>
internal static class Characters
{
    public static bool StartsName(char c) =>
        c == '_' || char.IsLetter(c) || char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber;

    public static bool ContinuesName(char c) =>
        StartsName(c)
        || char.IsDigit(c)
        || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    public static bool IsName(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (!ContinuesName(c))
            {
                return false;
            }
        }

        return text is [char first, ..] && StartsName(first);
    }

    /// <summary>White space, with no-break spaces and the byte-order marks that joining files leaves behind.</summary>
    public static bool IsBlank(char c) => char.IsWhiteSpace(c) || c is '\uFEFF' or '\u200B';

    /// <summary>Whether a text has no lone surrogate.</summary>
    public static bool IsUnicode(string text) =>
        !text.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF')
        || TextDecoding.Utf8.GetString(TextDecoding.Utf8.GetBytes(text)) == text;

    /// <summary>Names the first character of a text for a message; one that would not show, by its number.</summary>
    public static string Describe(params ReadOnlySpan<char> text)
    {
        int code = Rune.DecodeFromUtf16(text, out Rune c, out _) == OperationStatus.Done ? c.Value : text[0];
        return code switch
        {
            '\u201C' or '\u201D' or '\u201E' => $"a curly quote ({c}); use a straight one (\")",
            '\u2018' or '\u2019' => $"a curly quote ({c}); use a straight one (')",
            '\u2013' or '\u2014' or '\u2212' => $"a typographic dash ({c}); use a hyphen (-)",
            '\n' or '\r' => "the end of the line",
            _ when code == c.Value && IsVisible(c) => $"'{c}'",
            _ => $"the character U+{code:X4}",
        };
    }

    /// <summary>Shortens a piece of input for a message, and puts it on one line.</summary>
    public static string Excerpt(string text, int most = 60) => Escape(Shorten(text, most), quote: '\0');

    /// <summary>Cuts a text that is too long, though never inside a character, and ends it with dots.</summary>
    public static string Shorten(string text, int most) =>
        text.Length <= most ? text : text[..(most - (char.IsHighSurrogate(text[most - 4]) ? 4 : 3))] + "...";

    /// <summary>A string in quotes, which reads back the same as term text, as C#, as JSON and as YAML.</summary>
    public static string Quote(string text, char quote = '"') => $"{quote}{Escape(text, quote)}{quote}";

    private static bool IsVisible(Rune c) =>
        Rune.IsLetter(c) || Rune.IsNumber(c) || Rune.IsPunctuation(c) || Rune.IsSymbol(c);

    private static string Escape(string text, char quote)
    {
        StringBuilder? escaped = null;
        for (int i = 0; i < text.Length; i++)
        {
            string? escape = text[i] switch
            {
                '\n' => @"\n",
                '\r' => @"\r",
                '\t' => @"\t",
                '\\' or '"' or '\'' when quote != '\0' && (text[i] == '\\' || text[i] == quote) => $"\\{text[i]}",
                _ when IsUnprintable(text, i) => $"\\u{(int)text[i]:X4}",
                _ => null,
            };
            if (escape is not null)
            {
                (escaped ??= new StringBuilder().Append(text, 0, i)).Append(escape);
            }
            else
            {
                escaped?.Append(text[i]);
            }
        }

        return escaped?.ToString() ?? text;
    }

    private static bool IsUnprintable(string text, int i) =>
        text[i] switch
        {
            '\u2028' or '\u2029' or '\uFEFF' or '\uFFFE' or '\uFFFF' => true,
            char c when char.IsHighSurrogate(c) => !char.IsSurrogatePair(text, i),
            char c when char.IsLowSurrogate(c) => i == 0 || !char.IsSurrogatePair(text, i - 1),
            char c => char.IsControl(c),
        };
}

using System.Globalization;
using System.Text;

namespace TermKit.Printing;

/// <summary>How wide text is in a font of fixed pitch, after Unicode's East Asian Width.</summary>
internal static class Columns
{
    private const string OlderEmoji = "⌚⌛⏩⏪⏫⏬⏰⏳◽◾☔☕♈♉♊♋♌♍♎♏♐♑♒♓♿⚓⚡⚪⚫⚽⚾⛄⛅⛎⛔⛪⛲⛳⛵⛺⛽✅✊✋✨❌❎❓❔❕❗➕➖➗➰➿⬛⬜⭐⭕";

    public static int Of(ReadOnlySpan<char> text)
    {
        if (Ascii.IsValid(text))
        {
            return text.Length;
        }

        int width = 0;
        foreach (Rune character in text.EnumerateRunes())
        {
            width += IsInvisible(character) ? 0 : IsWide(character.Value) ? 2 : 1;
        }

        return width;
    }

    /// <summary>Accents, joiners, and the letters that join a Hangul syllable.</summary>
    private static bool IsInvisible(Rune character) =>
        character.Value is >= 0x1160 and <= 0x11FF
        || Rune.GetUnicodeCategory(character)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format;

    private static bool IsWide(int code) =>
        code
            is (>= 0x1100 and <= 0x115F) // Hangul
                or (>= 0x2E80 and <= 0x303E) // radicals and punctuation
                or (>= 0x3041 and <= 0x4DBF) // kana, and some ideographs
                or (>= 0x4E00 and <= 0xA4CF) // ideographs, and Yi
                or (>= 0xAC00 and <= 0xD7A3) // Hangul syllables
                or (>= 0xF900 and <= 0xFAFF) // compatibility ideographs
                or (>= 0xFE30 and <= 0xFE6F) // vertical and small forms
                or (>= 0xFF01 and <= 0xFF60) // full-width forms
                or (>= 0xFFE0 and <= 0xFFE6)
                or (>= 0x1F300 and <= 0x1F64F) // emoji
                or (>= 0x1F7E0 and <= 0x1F7F0)
                or (>= 0x1F680 and <= 0x1F6FF)
                or (>= 0x1F900 and <= 0x1FAFF)
                or (>= 0x20000 and <= 0x3FFFD) // more ideographs
        || (code <= char.MaxValue && OlderEmoji.Contains((char)code, StringComparison.Ordinal));
}

using System.Buffers;
using System.Text;

namespace TermKit.Text;

/// <summary>
/// Text that is not Unicode. It is read as Windows-1252, unless it is evidently not Western; guessing further would
/// only trade one silent misreading for another.
/// </summary>
internal static class CodePages
{
    /// <summary>What each byte of text in another code page becomes.</summary>
    public const char Unreadable = '\uFFFD';

    public const string Advice =
        "This text is neither Unicode nor Western (Windows-1252). It seems to be in another code page, "
        + "such as Windows-1251, GBK or 949. Save it as UTF-8.";

    // What Windows-1252 has from 0x80 to 0x9F; elsewhere it is Latin-1.
    private const string Windows1252Block = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private static readonly char[] Punctuation = [.. "«»‹›“”„‘’‚…–—¿¡•\u00A0"];
    private static readonly SearchValues<char> Unassigned = SearchValues.Create("\u0081\u008D\u008F\u0090\u009D");

    public static string FromWindows1252(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        foreach (byte b in bytes)
        {
            text.Append(b is >= 0x80 and <= 0x9F ? Windows1252Block[b - 0x80] : (char)b);
        }

        return text.ToString();
    }

    public static string AsUnreadable(ReadOnlySpan<byte> bytes) =>
        string.Concat(FromWindows1252(bytes).Select(c => char.IsAscii(c) ? c : Unreadable));

    /// <summary>
    /// Western words are ASCII with an accent here and there. Words of other scripts have no ASCII letter in them.
    /// </summary>
    public static bool IsForeign(ReadOnlySpan<byte> bytes)
    {
        for (Range run = RunAfter(bytes, 0); run.Start.Value < bytes.Length; run = RunAfter(bytes, run.End.Value))
        {
            bool isInWord = IsLetterAt(bytes, run.Start.Value - 1) || IsLetterAt(bytes, run.End.Value);
            if (!System.Text.Unicode.Utf8.IsValid(bytes[run]) && !MayBeWestern(FromWindows1252(bytes[run]), isInWord))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The next bytes that are not ASCII; empty and at the end if there are none.</summary>
    public static Range RunAfter(ReadOnlySpan<byte> bytes, int from)
    {
        int start = bytes[from..].IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and int found
            ? from + found
            : bytes.Length;
        int length = bytes[start..].IndexOfAnyInRange((byte)0, (byte)0x7F);
        return start..(length < 0 ? bytes.Length : start + length);
    }

    private static bool IsLetterAt(ReadOnlySpan<byte> bytes, int index) =>
        index >= 0 && index < bytes.Length && char.IsAsciiLetter((char)bytes[index]);

    private static bool MayBeWestern(string run, bool isInWord) =>
        !run.AsSpan().ContainsAny(Unassigned)
        && run.Split(Punctuation).All(part => MayBeWesternPart(part, isInWord))
        && (run.Length < 8 || run.Count(char.IsLetter) < run.Length / 2 || run.Distinct().Count() <= 2);

    private static bool MayBeWesternPart(string part, bool isInWord) =>
        part.Distinct().Count() <= 1
        || (isInWord && part.Length <= 3)
        || (part.Length <= 3 && !part.Any(c => c >= 'À' && char.IsLetter(c)))
        || part is ['þ' or 'Þ', >= 'à'] or [_, 'ð'] or "çà" or "Çà";
}

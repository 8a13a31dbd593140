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

    /// <summary>The next bytes that are not ASCII; empty and at the end if there are none.</summary>
    public static Range RunAfter(ReadOnlySpan<byte> bytes, int from)
    {
        int start = bytes[from..].IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and int found
            ? from + found
            : bytes.Length;
        int length = bytes[start..].IndexOfAnyInRange((byte)0, (byte)0x7F);
        return start..(length < 0 ? bytes.Length : start + length);
    }
}

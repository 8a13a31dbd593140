using System.Text;

namespace TermKit.Text;

/// <summary>
/// The one place where bytes become text: Unicode by its byte-order mark, else UTF-8, else Windows-1252.
/// </summary>
internal static class TextDecoding
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    // What Windows-1252 has from 0x80 to 0x9F; elsewhere it is Latin-1.
    private const string Windows1252Block = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    private static readonly Encoding Forgiving = Encoding.GetEncoding(
        "utf-8",
        EncoderFallback.ReplacementFallback,
        new Windows1252Fallback()
    );

    /// <summary>Decodes a whole file.</summary>
    public static string Decode(byte[] bytes)
    {
        if (!HasMark(bytes) && !System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return FromWindows1252(bytes);
        }

        using StreamReader reader = Open(new MemoryStream(bytes));
        return reader.ReadToEnd();
    }

    /// <summary>
    /// Decodes as it goes, so it cannot judge the whole: each byte that is not UTF-8 counts as Windows-1252.
    /// </summary>
    public static StreamReader Open(Stream stream) =>
        new(stream, Forgiving, detectEncodingFromByteOrderMarks: true, bufferSize: 16 * 1024, leaveOpen: true);

    public static string FromWindows1252(ReadOnlySpan<byte> bytes)
    {
        var text = new StringBuilder(bytes.Length);
        foreach (byte b in bytes)
        {
            text.Append(b is >= 0x80 and <= 0x9F ? Windows1252Block[b - 0x80] : (char)b);
        }

        return text.ToString();
    }

    private static bool HasMark(byte[] bytes) =>
        bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..];

    private sealed class Windows1252Fallback : DecoderFallback
    {
        public override int MaxCharCount => 4;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Buffer();

        private sealed class Buffer : DecoderFallbackBuffer
        {
            private string text = "";
            private int next;

            public override int Remaining => text.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (text, next) = (FromWindows1252(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => next < text.Length ? text[next++] : '\0';

            public override bool MovePrevious() => next > 0 && --next >= 0;
        }
    }
}

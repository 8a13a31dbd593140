using System.Text;

namespace TermKit.Text;

/// <summary>
/// The one place where bytes become text: Unicode by its byte-order mark, else UTF-8, else see <see cref="CodePages"/>.
/// </summary>
internal static class TextDecoding
{
    public static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>Decodes a whole file, and says whether it was in a code page that cannot be read.</summary>
    public static (string Text, bool IsForeign) Decode(byte[] bytes)
    {
        if (!HasMark(bytes) && !System.Text.Unicode.Utf8.IsValid(bytes))
        {
            return new CodePageEvidence().Weigh(bytes)
                ? (CodePages.AsUnreadable(bytes), true)
                : (CodePages.FromWindows1252(bytes), false);
        }

        using DecodingReader reader = Open(new MemoryStream(bytes));
        return (reader.ReadToEnd(), reader.IsForeign);
    }

    /// <summary>Decodes as it goes, and leaves the stream open.</summary>
    public static DecodingReader Open(Stream stream) => new(stream, new DecodingReader.Lenient());

    private static bool HasMark(byte[] bytes) =>
        bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..];
}

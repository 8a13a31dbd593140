using System.Text;

namespace TermKit.Text;

/// <summary>
/// Reads a stream as text. It cannot judge the whole, so each stretch that is not UTF-8 counts as Windows-1252, until
/// they show that the text is not Western.
/// </summary>
internal sealed class DecodingReader(Stream stream, DecodingReader.Lenient encoding)
    : StreamReader(stream, encoding, detectEncodingFromByteOrderMarks: true, BufferSize, leaveOpen: true)
{
    private const int BufferSize = 16 * 1024;

    /// <summary>
    /// Whether text of another code page has come, which reads as <see cref="CodePages.Unreadable"/>.
    /// </summary>
    public bool IsForeign => encoding.IsForeign;

    /// <summary>Whether a piece of what was read was not understood.</summary>
    public bool HasMisread(string text) => IsForeign && text.Contains(CodePages.Unreadable, StringComparison.Ordinal);

    /// <summary>The encoding of one stream.</summary>
    internal sealed class Lenient() : UTF8Encoding(encoderShouldEmitUTF8Identifier: true)
    {
        /// <summary>
        /// A stretch that the end of a buffer cuts waits for its rest, unless it is longer than this.
        /// </summary>
        private const int LongestWait = 64;

        private readonly CodePageEvidence evidence = new();

        public bool IsForeign => evidence.IsForeign;

        public override int GetMaxCharCount(int byteCount) => byteCount + LongestWait + 1;

        public override Decoder GetDecoder() => new RunDecoder(this);

        private int Decode(ReadOnlySpan<byte> bytes, Span<char> chars)
        {
            evidence.Weigh(bytes);
            Span<char> text = chars;
            for (int done = 0; done < bytes.Length;)
            {
                Range run = CodePages.RunAfter(bytes, done);
                bool isUtf8 = System.Text.Unicode.Utf8.IsValid(bytes[run]);
                text = text[TextDecoding.Utf8.GetChars(bytes[done..(isUtf8 ? run.End : run.Start)], text)..];
                string rest =
                    isUtf8 ? ""
                    : IsForeign ? CodePages.AsUnreadable(bytes[run])
                    : CodePages.FromWindows1252(bytes[run]);
                rest.CopyTo(text);
                text = text[rest.Length..];
                done = run.End.Value;
            }

            return chars.Length - text.Length;
        }

        private sealed class RunDecoder(Lenient encoding) : Decoder
        {
            private byte[] waiting = [];

            public override int GetCharCount(byte[] bytes, int index, int count) => encoding.GetMaxCharCount(count);

            public override int GetChars(byte[] bytes, int byteIndex, int byteCount, char[] chars, int charIndex) =>
                GetChars(bytes.AsSpan(byteIndex, byteCount), chars.AsSpan(charIndex), flush: false);

            public override int GetChars(
                byte[] bytes,
                int byteIndex,
                int byteCount,
                char[] chars,
                int charIndex,
                bool flush
            ) => GetChars(bytes.AsSpan(byteIndex, byteCount), chars.AsSpan(charIndex), flush);

            public override int GetChars(ReadOnlySpan<byte> bytes, Span<char> chars, bool flush)
            {
                ReadOnlySpan<byte> all = waiting is [] ? bytes : (byte[])[.. waiting, .. bytes];
                int end = flush ? all.Length : SafeEnd(all);
                waiting = all[end..].ToArray();
                return encoding.Decode(all[..end], chars);
            }

            /// <summary>Before the last word; or in a long one, at least not inside a character of UTF-8.</summary>
            private static int SafeEnd(ReadOnlySpan<byte> bytes)
            {
                int word = bytes.LastIndexOfAnyInRange((byte)0, (byte)'@') + 1;
                if (bytes.Length - word <= LongestWait)
                {
                    return word;
                }

                int character = bytes[^4..].LastIndexOfAnyExceptInRange((byte)0x80, (byte)0xBF);
                return character < 0 ? bytes.Length : bytes.Length - 4 + character;
            }
        }
    }
}

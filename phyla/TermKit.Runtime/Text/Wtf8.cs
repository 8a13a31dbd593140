using System.Buffers;
using System.Text;

namespace TermKit.Text;

/// <summary>UTF-8 that also carries lone surrogates, as three bytes each, so that every .NET string survives.</summary>
internal static class Wtf8
{
    public static byte[] Encode(string text)
    {
        // A lone surrogate counts as the replacement character, which has three bytes too.
        byte[] bytes = new byte[Encoding.UTF8.GetByteCount(text)];
        ReadOnlySpan<char> source = text;
        Span<byte> target = bytes;
        while (
            System.Text.Unicode.Utf8.FromUtf16(
                source,
                target,
                out int read,
                out int written,
                replaceInvalidSequences: false
            ) != OperationStatus.Done
        )
        {
            char lone = source[read];
            ReadOnlySpan<byte> three = [0xED, (byte)(0x80 | ((lone >> 6) & 0x3F)), (byte)(0x80 | (lone & 0x3F))];
            three.CopyTo(target[written..]);
            source = source[(read + 1)..];
            target = target[(written + 3)..];
        }

        return bytes;
    }

    /// <summary>The text, or null if the bytes are not of this encoding.</summary>
    public static string? Decode(ReadOnlySpan<byte> bytes)
    {
        char[] text = new char[bytes.Length];
        for (int length = 0; ; bytes = bytes[3..])
        {
            System.Text.Unicode.Utf8.ToUtf16(
                bytes,
                text.AsSpan(length),
                out int read,
                out int written,
                replaceInvalidSequences: false
            );
            bytes = bytes[read..];
            length += written;
            if (bytes is not [0xED, >= 0xA0 and <= 0xBF, >= 0x80 and <= 0xBF, ..])
            {
                return bytes.IsEmpty ? new string(text, 0, length) : null;
            }

            text[length++] = (char)(0xD000 | ((bytes[1] & 0x3F) << 6) | (bytes[2] & 0x3F));
        }
    }
}

using System.Numerics;

namespace TermKit.Formats;

/// <summary>The constants of the binary format, which docs/formats.md specifies.</summary>
internal static class BinaryFormat
{
    public const byte Version = 1;
    public const int LargestBlock = ushort.MaxValue;

    // A record starts with one of these, or with FirstNode plus the number of its operator.
    public const int EndRecord = 0;
    public const int OperatorRecord = 1;
    public const int FirstNode = 2;

    // A field's type is its AtomKind, or 0 for a term, with one of these.
    public const int OptionalFlag = 0x40;
    public const int ArrayFlag = 0x80;

    public static ReadOnlySpan<byte> Magic => [0x89, (byte)'T', (byte)'K', (byte)'B'];

    /// <summary>Whether these bytes are the magic number, or as much of it as a cut file has.</summary>
    public static bool IsStartOf(ReadOnlySpan<byte> start) => !start.IsEmpty && Magic.StartsWith(start);

    public static byte TypeOf(TermField field) =>
        (byte)(
            (int)(field.Type.Atom?.Kind ?? 0) | (field.IsOptional ? OptionalFlag : 0) | (field.IsArray ? ArrayFlag : 0)
        );

    /// <summary>Extends a CRC-32C, which starts at 0, over more bytes.</summary>
    public static uint Checksum(uint soFar, ReadOnlySpan<byte> bytes)
    {
        uint crc = ~soFar;
        foreach (byte b in bytes)
        {
            crc = BitOperations.Crc32C(crc, b);
        }

        return ~crc;
    }
}

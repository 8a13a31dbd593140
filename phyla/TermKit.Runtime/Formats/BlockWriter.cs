using System.Buffers.Binary;

namespace TermKit.Formats;

/// <summary>Writes the envelope of a binary file: the header, then checksummed blocks of bytes.</summary>
internal sealed class BlockWriter
{
    private readonly Stream stream;
    private readonly List<byte> block = [];
    private uint checksum;

    public BlockWriter(Stream stream)
    {
        this.stream = stream;
        Emit([.. BinaryFormat.Magic, BinaryFormat.Version]);
    }

    public void Write(ReadOnlySpan<byte> bytes)
    {
        foreach (byte b in bytes)
        {
            Write(b);
        }
    }

    public void Write(byte value)
    {
        if (block.Count == BinaryFormat.LargestBlock)
        {
            Flush();
        }

        block.Add(value);
    }

    public void WriteUnsigned(ulong value)
    {
        for (; value >= 0x80; value >>= 7)
        {
            Write((byte)(value | 0x80));
        }

        Write((byte)value);
    }

    public void WriteSigned(long value) => WriteUnsigned((ulong)((value << 1) ^ (value >> 63)));

    public void Flush()
    {
        Span<byte> word = stackalloc byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt16LittleEndian(word, (ushort)block.Count);
        BinaryPrimitives.WriteUInt16LittleEndian(word[sizeof(ushort)..], (ushort)~block.Count);
        Emit(word);
        Emit(System.Runtime.InteropServices.CollectionsMarshal.AsSpan(block));
        BinaryPrimitives.WriteUInt32LittleEndian(word, checksum);
        stream.Write(word);
        block.Clear();
    }

    private void Emit(ReadOnlySpan<byte> bytes)
    {
        checksum = BinaryFormat.Checksum(checksum, bytes);
        stream.Write(bytes);
    }
}

using System.Buffers.Binary;

namespace TermKit.Formats;

/// <summary>
/// Reads the envelope of binary files. No byte of a block is handed out before its checksum has been checked.
/// </summary>
internal sealed class BlockReader(Stream stream)
{
    private byte[] block = [];
    private int position;
    private int length;
    private long blockOffset;
    private long bytesRead;
    private uint checksum;

    public Place Place => Place.AtByte(position < length ? blockOffset + position : bytesRead);

    public bool IsAtBlockEnd => position == length;

    public void ReadHeader()
    {
        Place place = Place;
        Span<byte> header = stackalloc byte[BinaryFormat.Magic.Length + 1];
        Fill(header[..^1]);
        if (!header.StartsWith(BinaryFormat.Magic))
        {
            throw place.Fault("This is not a binary term file.");
        }

        Fill(header[^1..]);
        if (header[^1] != BinaryFormat.Version)
        {
            throw Place
                .AtByte(bytesRead - 1)
                .Fault(
                    $"The file has format version {header[^1]}, and this TermKit reads version {BinaryFormat.Version}."
                );
        }

        checksum = BinaryFormat.Checksum(0, header);
    }

    public byte ReadByte()
    {
        while (position == length)
        {
            ReadBlock();
        }

        return block[position++];
    }

    /// <summary>The result grows with the bytes that really come, whatever the count claims.</summary>
    public byte[] ReadBytes(ulong count)
    {
        var bytes = new List<byte>();
        for (ulong i = 0; i < count; i++)
        {
            bytes.Add(ReadByte());
        }

        return [.. bytes];
    }

    public ulong ReadUnsigned()
    {
        ulong value = 0;
        for (int shift = 0; shift < 64; shift += 7)
        {
            byte b = ReadByte();
            value |= (ulong)(b & 0x7F) << shift;
            if (b < 0x80)
            {
                return value;
            }
        }

        throw Place.Fault("A number is longer than 64 bits.");
    }

    public long ReadSigned()
    {
        ulong value = ReadUnsigned();
        return (long)(value >> 1) ^ -(long)(value & 1);
    }

    private void ReadBlock()
    {
        Place place = Place;
        Span<byte> word = stackalloc byte[sizeof(uint)];
        Fill(word);
        ushort size = BinaryPrimitives.ReadUInt16LittleEndian(word);
        if (size != (ushort)~BinaryPrimitives.ReadUInt16LittleEndian(word[sizeof(ushort)..]))
        {
            throw place.Fault("The file is damaged: the length of a block is wrong.");
        }

        block = block.Length < size ? new byte[size] : block;
        blockOffset = bytesRead;
        Fill(block.AsSpan(0, size));
        checksum = BinaryFormat.Checksum(BinaryFormat.Checksum(checksum, word), block.AsSpan(0, size));
        Fill(word);
        if (checksum != BinaryPrimitives.ReadUInt32LittleEndian(word))
        {
            throw place.Fault("The file is damaged: the checksum of the block that starts here is wrong.");
        }

        (position, length) = (0, size);
    }

    private void Fill(Span<byte> bytes)
    {
        int count = stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false);
        bytesRead += count;
        if (count < bytes.Length)
        {
            throw Place.AtByte(bytesRead).Fault("The file is cut short.");
        }
    }
}

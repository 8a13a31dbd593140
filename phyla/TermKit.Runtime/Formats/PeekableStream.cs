namespace TermKit.Formats;

/// <summary>Lets the first bytes of a stream be seen before they are read, even if it cannot seek.</summary>
internal sealed class PeekableStream(Stream inner) : Stream
{
    private ReadOnlyMemory<byte> ahead;

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    /// <summary>The next bytes, or fewer at the end. What was peeked before must have been read.</summary>
    public ReadOnlySpan<byte> Peek(int count)
    {
        if (ahead.IsEmpty)
        {
            byte[] bytes = new byte[count];
            ahead = bytes.AsMemory(0, inner.ReadAtLeast(bytes, count, throwOnEndOfStream: false));
        }

        return ahead.Span;
    }

    public override int Read(Span<byte> buffer)
    {
        if (ahead.IsEmpty)
        {
            return inner.Read(buffer);
        }

        int count = Math.Min(buffer.Length, ahead.Length);
        ahead.Span[..count].CopyTo(buffer);
        ahead = ahead[count..];
        return count;
    }

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override void Flush() { }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}

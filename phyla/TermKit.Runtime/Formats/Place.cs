namespace TermKit.Formats;

/// <summary>A place in an input: a line and column, or, with line 0, a byte offset.</summary>
internal readonly record struct Place(int Line, int Column, long Offset = 0)
{
    public static Place AtByte(long offset) => new(0, 0, offset);

    public TermFormatException Fault(string cause) => new(this, cause);

    public override string ToString() => Line > 0 ? $"Line {Line}, column {Column}" : $"Byte {Offset}";
}

namespace Llvm.Reading;

/// <summary>The lexer's pattern has a group for each kind but the last.</summary>
internal enum TokenKind
{
    Label,
    Local,
    Global,
    Metadata,
    Hash,
    Number,
    Word,
    Quoted,
    Symbol,
    End,
}

/// <summary>A token as it is written, with its sigil and quotes. Only a label's colon is left off.</summary>
internal sealed record Token(TokenKind Kind, string Text, int Line, int Column)
{
    public SourceException Error(string message) => new(this, message);

    public SourceException Unsupported(string construct) => Error($"{construct} is not supported");

    public SourceException Expected(string what) => Error($"expected {what}, but found {this}");

    public override string ToString() =>
        Kind == TokenKind.End ? "the end of the file"
        : char.IsControl(Text[0]) ? $"the character U+{(int)Text[0]:X4}"
        : $"'{Text}'";
}

/// <summary>A fault in the input, or a construct that the compiler does not handle.</summary>
public sealed class SourceException : Exception
{
    internal SourceException(Token place, string message)
        : base(message) => Place = (place.Line, place.Column);

    /// <summary>Where it is, counting from 1.</summary>
    public (int Line, int Column) Place { get; }
}

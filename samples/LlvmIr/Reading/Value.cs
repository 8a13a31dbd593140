namespace Llvm.Reading;

/// <summary>A typed operand: an expression for each of the integers that its type is made of.</summary>
internal sealed record Value(DataType Type, Expr[] Parts)
{
    public static Value Of(Expr integer) => new(Integer(integer.Bits), [integer]);

    /// <summary>The value as one expression, if it is an integer of any width.</summary>
    public Expr? Whole =>
        Type switch
        {
            Integer => Parts[0],
            WideInteger => Pair(Parts[0], Parts[1]),
            _ => null,
        };

    public static Expr Resize(Expr value, int bits, bool isSigned) =>
        bits == value.Bits ? value
        : bits < value.Bits ? Trunc(bits, value)
        : isSigned ? SExt(bits, value)
        : ZExt(bits, value);
}

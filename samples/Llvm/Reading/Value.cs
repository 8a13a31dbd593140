namespace Llvm.Reading;

/// <summary>A typed operand: an expression for each of the integers that its type is made of.</summary>
internal sealed record Value(DataType Type, Expr[] Parts)
{
    public static Value Of(Expr integer) => new(Integer(integer.Bits), [integer]);

    public static Expr Resize(Expr value, int bits, bool isSigned) =>
        bits == value.Bits ? value
        : bits < value.Bits ? Trunc(bits, value)
        : isSigned ? SExt(bits, value)
        : ZExt(bits, value);
}

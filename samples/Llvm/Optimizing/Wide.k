// Splits integers of 65 to 128 bits in two. clang makes them from ordinary C: for long runs of bit-fields,
// and for the closed form of a sum of longs. Rewriting is innermost, so a wide operand is a Pair by now.
%namespace Llvm;

High(Pair(_, h))                         -> <expand: h>;
Trunc(w, Pair(l, h)) provided (w > 64)   -> <expand: Pair(l, Trunc({ w - 64 }, h))>;
Trunc(w, Pair(l, _))                     -> <expand: Trunc(w, l)>;
ZExt(w, Pair(l, h))                      -> <expand: Pair(l, ZExt({ w - 64 }, h))>;
SExt(w, Pair(l, h))                      -> <expand: Pair(l, SExt({ w - 64 }, h))>;
ZExt(w, x) provided (w > 64)             -> <expand: Pair(ZExt(64, x), Const({ w - 64 }, 0))>;
SExt(w, x) provided (w > 64)             -> <expand: Pair(SExt(64, x), SExt({ w - 64 }, IsNegative(x)))>;

And(Pair(a, b), Pair(c, d)) -> <expand: Pair(And(a, c), And(b, d))>;
Or(Pair(a, b), Pair(c, d))  -> <expand: Pair(Or(a, c), Or(b, d))>;
Xor(Pair(a, b), Pair(c, d)) -> <expand: Pair(Xor(a, c), Xor(b, d))>;
Add(Pair(a, b), Pair(c, d)) -> <expand: Pair(Add(a, c), Add(Add(b, d), ZExt({ b.Bits }, Overflows("uadd", a, c))))>;
Sub(Pair(a, b), Pair(c, d)) -> <expand: Pair(Sub(a, c), Sub(Sub(b, d), ZExt({ b.Bits }, Overflows("usub", a, c))))>;
Mul(Pair(a, b), Pair(c, d))
    -> <expand: Pair(Mul(a, c), Add(Narrow(b, HighProduct(a, c)), Add(Mul(Narrow(d, a), d), Mul(b, Narrow(b, c)))))>;

Compare(p, Pair(a, b), Pair(c, d))
    -> <expand: Select(Compare("eq", b, d), Compare({ p.Replace('s', 'u') }, a, c), Compare(p, b, d))>;

Shl(Pair(l, h), Pair(n, _)) -> <expand: Pair(
    Select(IsFar(n), Const(64, 0), Shl(l, Turn(n))),
    Narrow(h, Select(IsFar(n), Shl(l, Turn(n)), Intrinsic("fshl", 64, [ZExt(64, h), l, n]))))>;
LShr(Pair(l, h), Pair(n, _)) -> <expand: Pair(
    Select(IsFar(n), LShr(ZExt(64, h), Turn(n)), Intrinsic("fshr", 64, [ZExt(64, h), l, n])),
    Narrow(h, Select(IsFar(n), Const(64, 0), LShr(ZExt(64, h), Turn(n)))))>;
AShr(Pair(l, h), Pair(n, _)) -> <expand: Pair(
    Select(IsFar(n), AShr(SExt(64, h), Turn(n)), Intrinsic("fshr", 64, [SExt(64, h), l, n])),
    Narrow(h, AShr(SExt(64, h), Select(IsFar(n), Const(64, 63), n))))>;

%{
static Expr IsFar(Expr count) => Compare("uge", count, Const(64, 64));

// The upper 64 bits of a product, by long multiplication with digits of 32 bits.
static Expr HighProduct(Expr a, Expr b)
{
    static Expr Lower(Expr x) => And(x, Const(64, uint.MaxValue));
    static Expr Upper(Expr x) => LShr(x, Const(64, 32));

    Expr first = Add(Mul(Upper(a), Lower(b)), Upper(Mul(Lower(a), Lower(b))));
    Expr second = Add(Mul(Lower(a), Upper(b)), Lower(first));
    return Add(Mul(Upper(a), Upper(b)), Add(Upper(first), Upper(second)));
}
%}

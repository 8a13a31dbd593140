// Splits integers of 65 to 128 bits in two. clang makes them from ordinary C: for long runs of bit-fields,
// and for the closed form of a sum of longs. Rewriting is innermost, so a wide operand is a Pair by now.
%namespace Llvm;

%rewrite expand {
    High(Pair(_, h)) -> h;
    Trunc(w, Pair(l, h)) provided (w > 64) -> Pair(l, Trunc({ w - 64 }, h));
    Trunc(w, Pair(l, _)) -> Trunc(w, l);
    %for Op in ZExt, SExt { Op(w, Pair(l, h)) -> Pair(l, Op({ w - 64 }, h)); }
    ZExt(w, x) provided (w > 64) -> Pair(ZExt(64, x), Const({ w - 64 }, 0));
    SExt(w, x) provided (w > 64) -> Pair(SExt(64, x), SExt({ w - 64 }, IsNegative(x)));

    %for Op in And, Or, Xor { Op(Pair(a, b), Pair(c, d)) -> Pair(Op(a, c), Op(b, d)); }
    %for (Op, name) in (Add, "uadd"), (Sub, "usub") {
        Op(Pair(a, b), Pair(c, d)) -> Pair(Op(a, c), Op(Op(b, d), ZExt(b.Bits, Overflows(name, a, c))));
    }
    Mul(Pair(a, b), Pair(c, d))
        -> Pair(Mul(a, c), Add(Narrow(b, HighProduct(a, c)), Add(Mul(Narrow(d, a), d), Mul(b, Narrow(b, c)))));
    Compare(p, Pair(a, b), Pair(c, d))
        -> Select(Compare("eq", b, d), Compare(p.Replace('s', 'u'), a, c), Compare(p, b, d));

    Shl(Pair(l, h), Pair(n, _)) -> Pair(
        Select(IsFar(n), Const(64, 0), Shl(l, Turn(n))),
        Narrow(h, Select(IsFar(n), Shl(l, Turn(n)), Intrinsic("fshl", 64, [ZExt(64, h), l, n]))));
    %for (Op, Extend) in (LShr, ZExt), (AShr, SExt) {
        Op(Pair(l, h), Pair(n, _)) where high := Extend(64, h) where near := Op(high, Turn(n)) -> Pair(
            Select(IsFar(n), near, Intrinsic("fshr", 64, [high, l, n])),
            Narrow(h, Select(IsFar(n), Op(Op(high, Const(64, 63)), Const(64, 1)), near)));
    }
}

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

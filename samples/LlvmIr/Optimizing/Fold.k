// Folds constants and puts expressions in canonical form, so that more equal values become equal terms.
%namespace Llvm;
%using Llvm.Ir;
%rview fold;

%pattern K(n) = Const(_, n);
%pattern Pow2(n) = K(n) provided (long.IsPow2(n));

%rewrite fold {
    // Constants
    %for (Op, value) in (Add, { a + b }), (Sub, { a - b }), (Mul, { a * b }), (And, { a & b }), (Or, { a | b }),
        (Xor, { a ^ b }), (Shl, { a << (int)b }), (AShr, { a >> (int)b }), (LShr, { Unsigned(w, a) >> (int)b }) {
        Op(Const(w, a), K(b)) -> Int(w, { (long)value });
    }
    %for (Op, value) in (SDiv, { a / b }), (SRem, { a % b }),
        (UDiv, { Unsigned(w, a) / Unsigned(w, b) }), (URem, { Unsigned(w, a) % Unsigned(w, b) }) {
        Op(Const(w, a), K(b)) provided (b is not (0 or -1)) -> Int(w, { (long)value });
    }
    Compare(p, K(a), K(b)) -> Const(1, { Predicates.Holds(p, a, b) ? -1 : 0 });
    Select(K(c), a, b) -> { c != 0 ? a : b };
    ZExt(w, Const(narrow, a)) -> Int(w, { (long)Unsigned(narrow, a) });
    (Trunc | SExt | Widen)(w, K(a)) -> Int(w, a);

    // Identities
    (Add | Or | Xor | Shl | LShr | AShr)(x, K(0)) | And(x, K(-1)) | SDiv(x, K(1))
        | (And | Or)(x, x) | Select(_, x, x) | Freeze(x=K(_)) -> x;
    (Sub | Xor)(x, x) | (Mul | And)(x, K(0)) -> Like(x, 0);

    // Casts
    (Trunc | Widen | ZExt | SExt)(w, x) provided (x.Bits == w) -> x;
    Trunc(w, (Trunc | ZExt | SExt)(_, x)) provided (w <= x.Bits) -> Trunc(w, x);
    (ZExt | SExt)(w, ZExt(_, x)) -> ZExt(w, x);
    SExt(w, SExt(_, x)) -> SExt(w, x);

    // The order of operands. With constants on the right, the rules above need no swapped forms.
    %for Op in Add, Mul, And, Or, Xor { Op(a, b) provided (IsBackwards(a, b)) -> Op(b, a); }
    Compare(p, a=K(_), b) -> Compare({ Predicates.Mirrored(p) }, b, a);

    // A constant moves to the outside of a sum, where it can be the displacement of an address.
    Sub(x, K(a)) -> Add(x, Like(x, { -a }));
    Add(Add(x, K(a)), K(b)) -> Add(x, Like(x, { a + b }));
    Add(x ~ Add(y, k=K(_))) -> Add(Add(x, y), k);
    Sub(Add(x, k=K(_)), y) -> Add(Sub(x, y), k);
    Sub(x, Add(y, k=K(_))) -> Sub(Sub(x, y), k);
    Shl(Add(x, k=Const(64, _)), n=K(_)) -> Add(Shl(x, n), Shl(k, n));

    // Powers of two
    %for (Op, Shift) in (Mul, Shl), (UDiv, LShr) { Op(x, Pow2(n)) -> Shift(x, Like(x, { long.Log2(n) })); }
    URem(x, Pow2(n)) -> And(x, Like(x, { n - 1 }));

    // Conditions
    Xor(Compare(p, a, b), K(-1)) -> Compare({ Predicates.Opposite(p) }, a, b);
    Compare("ne", ZExt(_, c), K(0)) provided (c.Bits == 1) -> c;
}

%{
// A constant goes on the right, and two variables go in the order of terms.
static bool IsBackwards(Expr left, Expr right) => left is Const || (left is Use && right is Use && right < left);
%}

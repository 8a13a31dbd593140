// Folds constants and puts expressions in canonical form, so that more equal values become equal terms.
// The view lower has these rules too, to tidy what it makes.
%namespace Llvm;
%using Llvm.Ir;
%rview fold;

// Constants

Add(Const(w, a), Const(_, b))  -> <fold, lower: Int(w, { a + b })>;
Sub(Const(w, a), Const(_, b))  -> <fold, lower: Int(w, { a - b })>;
Mul(Const(w, a), Const(_, b))  -> <fold, lower: Int(w, { a * b })>;
And(Const(w, a), Const(_, b))  -> <fold, lower: Int(w, { a & b })>;
Or(Const(w, a), Const(_, b))   -> <fold, lower: Int(w, { a | b })>;
Xor(Const(w, a), Const(_, b))  -> <fold, lower: Int(w, { a ^ b })>;
Shl(Const(w, a), Const(_, n))  -> <fold, lower: Int(w, { a << (int)n })>;
AShr(Const(w, a), Const(_, n)) -> <fold, lower: Int(w, { a >> (int)n })>;
LShr(Const(w, a), Const(_, n)) -> <fold, lower: Int(w, { (long)(Unsigned(w, a) >> (int)n) })>;

SDiv(Const(w, a), Const(_, b)) provided (b is not (0 or -1)) -> <fold, lower: Int(w, { a / b })>;
SRem(Const(w, a), Const(_, b)) provided (b is not (0 or -1)) -> <fold, lower: Int(w, { a % b })>;
UDiv(Const(w, a), Const(_, b)) provided (b != 0) -> <fold, lower: Int(w, { (long)(Unsigned(w, a) / Unsigned(w, b)) })>;
URem(Const(w, a), Const(_, b)) provided (b != 0) -> <fold, lower: Int(w, { (long)(Unsigned(w, a) % Unsigned(w, b)) })>;

Compare(p, Const(_, a), Const(_, b)) -> <fold, lower: Const(1, { Predicates.Holds(p, a, b) ? -1 : 0 })>;
Select(Const(_, c), a, b)            -> <fold, lower: { c != 0 ? a : b }>;
ZExt(w, Const(narrow, a))            -> <fold, lower: Int(w, { (long)Unsigned(narrow, a) })>;
Trunc(w, Const(_, a)), SExt(w, Const(_, a)), Widen(w, Const(_, a)) -> <fold, lower: Int(w, a)>;

// Identities

Add(x, Const(_, 0)), Or(x, Const(_, 0)), Xor(x, Const(_, 0)), And(x, Const(_, -1)), SDiv(x, Const(_, 1)),
Shl(x, Const(_, 0)), LShr(x, Const(_, 0)), AShr(x, Const(_, 0)),
And(x, x), Or(x, x), Select(_, x, x), Freeze(x=Const(_, _))
    -> <fold, lower: x>;
Sub(x, x), Xor(x, x), Mul(x, Const(_, 0)), And(x, Const(_, 0)) -> <fold, lower: Like(x, 0)>;

// Casts

Trunc(w, x) provided (x.Bits == w), Widen(w, x) provided (x.Bits == w),
ZExt(w, x) provided (x.Bits == w), SExt(w, x) provided (x.Bits == w)
    -> <fold, lower: x>;
Trunc(w, Trunc(_, x))                    -> <fold, lower: Trunc(w, x)>;
ZExt(w, ZExt(_, x)), SExt(w, ZExt(_, x)) -> <fold, lower: ZExt(w, x)>;
SExt(w, SExt(_, x))                      -> <fold, lower: SExt(w, x)>;
Trunc(w, ZExt(_, x)) provided (w <= x.Bits), Trunc(w, SExt(_, x)) provided (w <= x.Bits)
    -> <fold, lower: Trunc(w, x)>;

// The order of operands

Add(a, b) provided (IsBackwards(a, b))        -> <fold, lower: Add(b, a)>;
Mul(a, b) provided (IsBackwards(a, b))        -> <fold, lower: Mul(b, a)>;
And(a, b) provided (IsBackwards(a, b))        -> <fold, lower: And(b, a)>;
Or(a, b) provided (IsBackwards(a, b))         -> <fold, lower: Or(b, a)>;
Xor(a, b) provided (IsBackwards(a, b))        -> <fold, lower: Xor(b, a)>;
Compare(p, a=Const(_, _), b)                  -> <fold, lower: Compare({ Predicates.Mirrored(p) }, b, a)>;

// A constant moves to the outside of a sum, where it can be the displacement of an address.

Sub(x, Const(w, a))                   -> <fold, lower: Add(x, Int(w, { -a }))>;
Add(Add(x, Const(w, a)), Const(_, b)) -> <fold, lower: Add(x, Int(w, { a + b }))>;
Add(Add(x, k=Const(_, _)), y), Add(x, Add(y, k=Const(_, _))) -> <fold, lower: Add(Add(x, y), k)>;
Sub(Add(x, k=Const(_, _)), y)         -> <fold, lower: Add(Sub(x, y), k)>;
Sub(x, Add(y, k=Const(_, _)))         -> <fold, lower: Sub(Sub(x, y), k)>;
Shl(Add(x, k=Const(64, _)), n=Const(_, _)) -> <fold, lower: Add(Shl(x, n), Shl(k, n))>;

// Powers of two

Mul(x, Const(w, n)) provided (long.IsPow2(n))  -> <fold, lower: Shl(x, Const(w, { long.Log2(n) }))>;
UDiv(x, Const(w, n)) provided (long.IsPow2(n)) -> <fold, lower: LShr(x, Const(w, { long.Log2(n) }))>;
URem(x, Const(w, n)) provided (long.IsPow2(n)) -> <fold, lower: And(x, Const(w, { n - 1 }))>;

// Conditions

Xor(Compare(p, a, b), Const(_, -1)) -> <fold, lower: Compare({ Predicates.Opposite(p) }, a, b)>;
Compare("ne", ZExt(_, c), Const(_, 0)) provided (c.Bits == 1) -> <fold, lower: c>;

%{
// A constant goes on the right, and two variables go in the order of terms.
static bool IsBackwards(Expr left, Expr right) => left is Const || (left is Use && right is Use && right < left);
%}

// Fits odd widths to the machine. A register's bits above the width of its value hold anything at all,
// which addition, subtraction and logic never notice. The operations that would notice get extended operands here.
%namespace Llvm;
%using Llvm.Ir;
%rview lower;

Mul(a, b) provided (!IsWord(a))  -> <lower: Narrow(a, Mul(AnyWord(a), AnyWord(b)))>;
Shl(a, n) provided (!IsWord(a))  -> <lower: Narrow(a, Shl(AnyWord(a), UnsignedWord(n)))>;
LShr(a, n) provided (!IsWord(a)) -> <lower: Narrow(a, LShr(UnsignedWord(a), UnsignedWord(n)))>;
AShr(a, n) provided (!IsWord(a)) -> <lower: Narrow(a, AShr(SignedWord(a), UnsignedWord(n)))>;
UDiv(a, b) provided (!IsWord(a)) -> <lower: Narrow(a, UDiv(UnsignedWord(a), UnsignedWord(b)))>;
URem(a, b) provided (!IsWord(a)) -> <lower: Narrow(a, URem(UnsignedWord(a), UnsignedWord(b)))>;
SDiv(a, b) provided (!IsWord(a)) -> <lower: Narrow(a, SDiv(SignedWord(a), SignedWord(b)))>;
SRem(a, b) provided (!IsWord(a)) -> <lower: Narrow(a, SRem(SignedWord(a), SignedWord(b)))>;

Compare(p, a, b) provided (!IsNative(a) && Predicates.IsSigned(p))
    -> <lower: Compare(p, SignedWord(a), SignedWord(b))>;
Compare(p, a, b) provided (!IsNative(a)) -> <lower: Compare(p, UnsignedWord(a), UnsignedWord(b))>;

ZExt(w, x) provided (!IsNative(x)) -> <lower: Trunc(w, And(Widen(Word(w), x), Int(Word(w), { (1L << x.Bits) - 1 })))>;
SExt(w, x) provided (!IsNative(x)) -> <lower: Trunc(w, AShr(Shl(Widen(Word(w), x), Spare(w, x)), Spare(w, x)))>;
Widen(w, Trunc(_, x)) provided (x.Bits == w) -> <lower: x>;

Store(p, x, v) provided (x.Bits % 8 != 0)           -> <lower: Store(p, ZExt({ (x.Bits + 7) / 8 * 8 }, x), v)>;
Switch(x, otherwise, cases) provided (!IsNative(x)) -> <lower: Switch(SignedWord(x), otherwise, cases)>;
Branch(Const(_, c), whenTrue, whenFalse)            -> <lower: Jump({ c != 0 ? whenTrue : whenFalse })>;

%{
/// <summary>Whether a value fills a register or an operand in memory.</summary>
public static bool IsNative(Expr x) => x.Bits == Container(x.Bits);

/// <summary>The width, 32 or 64, at which the machine has every operation.</summary>
public static int Word(int bits) => Math.Max(32, Container(bits));

static bool IsWord(Expr x) => x.Bits == Word(x.Bits);
static Expr AnyWord(Expr x) => Widen(Word(x.Bits), x);
static Expr SignedWord(Expr x) => SExt(Word(x.Bits), x);
static Expr UnsignedWord(Expr x) => ZExt(Word(x.Bits), x);
static Expr Spare(int bits, Expr x) => Const(Word(bits), Word(bits) - x.Bits);
%}

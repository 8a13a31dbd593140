// Fits odd widths to the machine. A register's bits above the width of its value hold anything at all,
// which addition, subtraction and logic never notice. The operations that would notice get extended operands here.
%namespace Llvm;
%using Llvm.Ir;
%rview widen;
%rview lower: fold, widen;

%pattern Odd() = x provided (!IsNative(x));

%rewrite widen {
    %for (Op, Left, Right) in (Mul, AnyWord, AnyWord), (Shl, AnyWord, ZeroWord), (AShr, SignWord, ZeroWord) {
        Op(a, b) provided (!IsWord(a)) -> Narrow(a, Op(Left(a), Right(b)));
    }
    %for (Op, Extend) in (LShr, ZeroWord), (UDiv, ZeroWord), (URem, ZeroWord), (SDiv, SignWord), (SRem, SignWord) {
        Op(a, b) provided (!IsWord(a)) -> Narrow(a, Op(Extend(a), Extend(b)));
    }
    Compare(p, a=Odd(), b) provided (Predicates.IsSigned(p)) -> Compare(p, SignWord(a), SignWord(b));
    Compare(p, a=Odd(), b) -> Compare(p, ZeroWord(a), ZeroWord(b));

    ZExt(w, x=Odd()) -> Trunc(w, And(Widen(Word(w), x), Int(Word(w), { (1L << x.Bits) - 1 })));
    SExt(w, x=Odd()) -> Trunc(w, AShr(Shl(Widen(Word(w), x), Spare(w, x)), Spare(w, x)));
    Widen(w, Trunc(_, x)) provided (x.Bits == w) -> x;

    Store(p, x, v) provided (x.Bits % 8 != 0) -> Store(p, ZExt({ (x.Bits + 7) / 8 * 8 }, x), v);
    Switch(x=Odd(), otherwise, cases) -> Switch(SignWord(x), otherwise, cases);
    Branch(K(c), whenTrue, whenFalse) -> Jump({ c != 0 ? whenTrue : whenFalse });
}

%{
/// <summary>Whether a value fills a register or an operand in memory.</summary>
public static bool IsNative(Expr x) => x.Bits == Container(x.Bits);

/// <summary>The width, 32 or 64, at which the machine has every operation.</summary>
public static int Word(int bits) => Math.Max(32, Container(bits));

static bool IsWord(Expr x) => x.Bits == Word(x.Bits);
static Expr AnyWord(Expr x) => Widen(Word(x.Bits), x);
static Expr SignWord(Expr x) => SExt(Word(x.Bits), x);
static Expr ZeroWord(Expr x) => ZExt(Word(x.Bits), x);
static Expr Spare(int bits, Expr x) => Const(Word(bits), Word(bits) - x.Bits);
%}

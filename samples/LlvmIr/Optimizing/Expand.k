// Spells out getelementptr and the pure intrinsics as plain arithmetic. Wide.k has more rules of this view.
// The reader accepts exactly the intrinsics that this view removes, so a new one takes a rule here and nothing else.
%namespace Llvm;
%rview expand;

%pattern Of1(name, x) = Intrinsic(name, _, [x, ..]);
%pattern Of2(name, a, b) = Intrinsic(name, _, [a, b]);

%rewrite expand {
    Gep(_, p, []) -> p;
    Gep(ArrayOf(_, t), p, [i, ..rest]) -> Gep(t, Add(p, Mul(SExt(64, i), Const(64, t.Size))), rest);
    Gep(s=StructOf(fields, _), p, [K(n), ..rest]) -> Gep({ fields[(int)n] }, Add(p, Const(64, { s.Offsets[n] })), rest);

    Of1("expect" | "expect.with.probability", x) -> x;
    Of1("is.constant", _) -> Const(1, 0);
    Intrinsic("objectsize", w, [_, wantsLeast, _, _]) -> SExt(w, Not(wantsLeast));
    Of2("load.relative", table, offset) -> Add(table, SExt(64, Load(32, Add(table, SExt(64, offset)), 0)));
    Of1("abs", x) -> Select(IsNegative(x), Sub(Like(x, 0), x), x);
    %for (name, p) in ("smin", "slt"), ("smax", "sgt"), ("umin", "ult"), ("umax", "ugt") {
        Of2(name, a, b) -> Select(Compare(p, a, b), a, b);
    }
    %for (name, p) in ("scmp", "sgt"), ("ucmp", "ugt") {
        Intrinsic(name, w, [a, b]) -> Sub(ZExt(w, Compare(p, a, b)), ZExt(w, Compare(p, b, a)));
    }

    // A subterm that is written twice is still one node, and is computed once.
    Intrinsic("fshl", w, [a, b, n]) -> Select(IsZero(Turn(n)), a, Funnel(a, b, Turn(n)));
    Intrinsic("fshr", w, [a, b, n]) -> Select(IsZero(Turn(n)), b, Funnel(a, b, Sub(Int(w, w), Turn(n))));

    // The first x86-64 processors have no instruction that counts bits.
    Of1("ctpop", x) -> Narrow(x, CountOnes(ZExt(64, x)));
    Of1("cttz", x) -> Intrinsic("ctpop", x.Bits, [And(Not(x), Add(x, Like(x, -1)))]);
    Of1("ctlz", x) -> Intrinsic("ctpop", x.Bits, [Not(SmearRight(x))]);
    Of1("bswap", x) -> Reverse(x, 8);
    Of1("bitreverse", x) -> Reverse(x, 1);
    Of2("ptrmask", p, mask) -> And(p, mask);

    // These return a pair; the reader adds ".flag" to the name for its second part.
    Of2("sadd.with.overflow" | "uadd.with.overflow", a, b) -> Add(a, b);
    Of2("ssub.with.overflow" | "usub.with.overflow", a, b) -> Sub(a, b);
    Of2("smul.with.overflow" | "umul.with.overflow", a, b) -> Mul(a, b);
    Of2("uadd.with.overflow.flag", a, b) -> Compare("ult", Add(a, b), a);
    Of2("usub.with.overflow.flag", a, b) -> Compare("ult", a, b);
    Of2("sadd.with.overflow.flag", a, b) -> Xor(Compare("slt", Add(a, b), a), IsNegative(b));
    Of2("ssub.with.overflow.flag", a, b) -> Xor(Compare("sgt", Sub(a, b), a), IsNegative(b));

    // A product has overflowed if dividing does not undo it. Dividing by 0 or -1 could trap, so 1 stands in for those.
    Of2("umul.with.overflow.flag", a, b)
        -> And(Not(IsZero(a)), Compare("ne", b, UDiv(Mul(a, b), Select(IsZero(a), Like(a, 1), a))));
    Of2("smul.with.overflow.flag", a, b) where traps := IsZeroOrMinusOne(a)
        -> Select(traps, And(IsNegative(a), Compare("eq", b, Not(Greatest(b)))),
            Compare("ne", b, SDiv(Mul(a, b), Select(traps, Like(a, 1), a))));

    %for (name, Op, limit) in ("uadd.sat", Add, { Like(a, -1) }), ("usub.sat", Sub, { Like(a, 0) }),
        ("sadd.sat", Add, { NearestLimit(a) }), ("ssub.sat", Sub, { NearestLimit(a) }) {
        Of2(name, a, b) -> Select(Overflows({ name[..4] }, a, b), limit, Op(a, b));
    }
}

%{
static Expr Not(Expr x) => Xor(x, Like(x, -1));
static Expr IsZero(Expr x) => Compare("eq", x, Like(x, 0));
static Expr IsNegative(Expr x) => Compare("slt", x, Like(x, 0));
static Expr IsZeroOrMinusOne(Expr x) => Compare("ule", Add(x, Like(x, 1)), Like(x, 1));
static Expr Greatest(Expr x) => Like(x, (1L << (x.Bits - 1)) - 1);
static Expr NearestLimit(Expr x) => Select(IsNegative(x), Not(Greatest(x)), Greatest(x));
static Expr Overflows(string operation, Expr a, Expr b) => Intrinsic($"{operation}.with.overflow.flag", 1, [a, b]);
static Expr Turn(Expr count) => URem(count, Like(count, count.Bits));
static Expr Funnel(Expr high, Expr low, Expr count) => Or(Shl(high, count), LShr(low, Sub(Like(low, low.Bits), count)));

// The low half of every group of 2 * size bits in a 64-bit value: 0x5555..., 0x3333..., 0x0F0F... and so on.
static Expr LowHalves(Expr x, int size) => And(x, Const(64, (long)(ulong.MaxValue / ((1UL << size) + 1))));
static Expr HighHalves(Expr x, int size) => LowHalves(LShr(x, Const(64, size)), size);
static IEnumerable<int> Doublings(int first, int limit) =>
    new[] { 1, 2, 4, 8, 16, 32 }.Where(size => size >= first && size < limit);

static Expr CountOnes(Expr x) =>
    Doublings(1, 64).Aggregate(x, (sums, size) => Add(LowHalves(sums, size), HighHalves(sums, size)));

static Expr SmearRight(Expr x) => Doublings(1, x.Bits).Aggregate(x, (ones, n) => Or(ones, LShr(ones, Like(x, n))));

static Expr SwapHalves(Expr x, int size) => Or(Shl(LowHalves(x, size), Const(64, size)), HighHalves(x, size));

static Expr Reverse(Expr x, int unit)
{
    Expr reversed = Doublings(unit, Container(x.Bits)).Aggregate((Expr)ZExt(64, x), SwapHalves);
    return Trunc(x.Bits, LShr(reversed, Const(64, Container(x.Bits) - x.Bits)));
}
%}

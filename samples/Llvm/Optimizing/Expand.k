// Spells out getelementptr and the pure intrinsics as plain arithmetic. Wide.k has more rules of this view.
// The reader accepts exactly the intrinsics that this view removes, so a new one takes a rule here and nothing else.
%namespace Llvm;
%rview expand;

Gep(_, p, []) -> <expand: p>;
Gep(ArrayOf(_, element), p, [i, ..rest])
    -> <expand: Gep(element, Add(p, Mul(SExt(64, i), Const(64, { element.Size }))), rest)>;
Gep(s=StructOf(fields, _), p, [Const(_, n), ..rest])
    -> <expand: Gep({ fields[(int)n] }, Add(p, Const(64, { s.Offsets[n] })), rest)>;

Intrinsic("expect", _, [x, _]), Intrinsic("expect.with.probability", _, [x, ..others]) -> <expand: x>;
Intrinsic("is.constant", _, [_])                             -> <expand: Const(1, 0)>;
Intrinsic("objectsize", w, [_, wantsLeast, _, _])            -> <expand: SExt(w, Not(wantsLeast))>;
Intrinsic("ptrmask", _, [p, mask])                           -> <expand: And(p, mask)>;
Intrinsic("load.relative", _, [table, offset])
    -> <expand: Add(table, SExt(64, Load(32, Add(table, SExt(64, offset)), 0)))>;

Intrinsic("abs", _, [x, _])  -> <expand: Select(IsNegative(x), Sub(Like(x, 0), x), x)>;
Intrinsic("smin", _, [a, b]) -> <expand: Select(Compare("slt", a, b), a, b)>;
Intrinsic("smax", _, [a, b]) -> <expand: Select(Compare("sgt", a, b), a, b)>;
Intrinsic("umin", _, [a, b]) -> <expand: Select(Compare("ult", a, b), a, b)>;
Intrinsic("umax", _, [a, b]) -> <expand: Select(Compare("ugt", a, b), a, b)>;
Intrinsic("scmp", w, [a, b]) -> <expand: Sub(ZExt(w, Compare("sgt", a, b)), ZExt(w, Compare("slt", a, b)))>;
Intrinsic("ucmp", w, [a, b]) -> <expand: Sub(ZExt(w, Compare("ugt", a, b)), ZExt(w, Compare("ult", a, b)))>;

// A subterm that is written twice is still one node, and is computed once.
Intrinsic("fshl", w, [a, b, n]) -> <expand: Select(IsZero(Turn(n)), a, Funnel(a, b, Turn(n)))>;
Intrinsic("fshr", w, [a, b, n]) -> <expand: Select(IsZero(Turn(n)), b, Funnel(a, b, Sub(Int(w, w), Turn(n))))>;

// The first x86-64 processors have no instruction that counts bits.
Intrinsic("ctpop", w, [x])   -> <expand: Trunc(w, CountOnes(ZExt(64, x)))>;
Intrinsic("cttz", w, [x, _]) -> <expand: Intrinsic("ctpop", w, [And(Not(x), Add(x, Like(x, -1)))])>;
Intrinsic("ctlz", w, [x, _]) -> <expand: Intrinsic("ctpop", w, [Not(SmearRight(x))])>;
Intrinsic("bswap", _, [x])      -> <expand: Reverse(x, 8)>;
Intrinsic("bitreverse", _, [x]) -> <expand: Reverse(x, 1)>;

// These return a pair; the reader adds ".flag" to the name for its second part.
Intrinsic("sadd.with.overflow", _, [a, b]), Intrinsic("uadd.with.overflow", _, [a, b]) -> <expand: Add(a, b)>;
Intrinsic("ssub.with.overflow", _, [a, b]), Intrinsic("usub.with.overflow", _, [a, b]) -> <expand: Sub(a, b)>;
Intrinsic("smul.with.overflow", _, [a, b]), Intrinsic("umul.with.overflow", _, [a, b]) -> <expand: Mul(a, b)>;

Intrinsic("uadd.with.overflow.flag", _, [a, b]) -> <expand: Compare("ult", Add(a, b), a)>;
Intrinsic("usub.with.overflow.flag", _, [a, b]) -> <expand: Compare("ult", a, b)>;
Intrinsic("sadd.with.overflow.flag", _, [a, b]) -> <expand: Xor(Compare("slt", Add(a, b), a), IsNegative(b))>;
Intrinsic("ssub.with.overflow.flag", _, [a, b]) -> <expand: Xor(Compare("sgt", Sub(a, b), a), IsNegative(b))>;

// A product has overflowed if dividing does not undo it. Dividing by 0 or -1 could trap, so 1 stands in for those.
Intrinsic("umul.with.overflow.flag", _, [a, b])
    -> <expand: And(Not(IsZero(a)), Compare("ne", b, UDiv(Mul(a, b), Select(IsZero(a), Like(a, 1), a))))>;
Intrinsic("smul.with.overflow.flag", _, [a, b])
    -> <expand: Select(IsZeroOrMinusOne(a),
                       And(IsNegative(a), Compare("eq", b, Not(Greatest(b)))),
                       Compare("ne", b, SDiv(Mul(a, b), Select(IsZeroOrMinusOne(a), Like(a, 1), a))))>;

Intrinsic("uadd.sat", _, [a, b]) -> <expand: Select(Overflows("uadd", a, b), Like(a, -1), Add(a, b))>;
Intrinsic("usub.sat", _, [a, b]) -> <expand: Select(Overflows("usub", a, b), Like(a, 0), Sub(a, b))>;
Intrinsic("sadd.sat", _, [a, b]) -> <expand: Select(Overflows("sadd", a, b), NearestLimit(a), Add(a, b))>;
Intrinsic("ssub.sat", _, [a, b]) -> <expand: Select(Overflows("ssub", a, b), NearestLimit(a), Sub(a, b))>;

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

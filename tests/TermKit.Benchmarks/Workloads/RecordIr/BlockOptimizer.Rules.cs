using Llvm.Ir;

namespace TermKit.Benchmarks.Workloads.RecordIr;

// The rules of the sample's Fold.k. Operands are folded and numbered, so equal ones are the same object.
internal sealed partial class BlockOptimizer
{
    private static bool Same(Expr a, Expr b) => ReferenceEquals(a, b);

    private static Const Int(int bits, long value) => new(bits, value << (64 - bits) >> (64 - bits));

    private static ulong Unsigned(Const k, int bits) => (ulong)k.Value << (64 - bits) >> (64 - bits);

    private static bool IsBackwards(Expr left, Expr right) =>
        left is Const
        || (
            (left, right) is (Use a, Use b)
            && (a.Bits != b.Bits ? b.Bits < a.Bits : string.CompareOrdinal(b.Name, a.Name) < 0)
        );

    private static long? Evaluate(Op op, Const a, Const b) =>
        op switch
        {
            Op.Add => a.Value + b.Value,
            Op.Sub => a.Value - b.Value,
            Op.Mul => a.Value * b.Value,
            Op.And => a.Value & b.Value,
            Op.Or => a.Value | b.Value,
            Op.Xor => a.Value ^ b.Value,
            Op.Shl => a.Value << (int)b.Value,
            Op.AShr => a.Value >> (int)b.Value,
            Op.LShr => (long)(Unsigned(a, a.Bits) >> (int)b.Value),
            _ when b.Value is 0 or -1 => null,
            Op.SDiv => a.Value / b.Value,
            Op.SRem => a.Value % b.Value,
            Op.UDiv => (long)(Unsigned(a, a.Bits) / Unsigned(b, a.Bits)),
            _ => (long)(Unsigned(a, a.Bits) % Unsigned(b, a.Bits)),
        };

    private static Expr FoldSelect(Expr condition, Expr a, Expr b) =>
        condition is Const k ? (k.Value != 0 ? a : b)
        : Same(a, b) ? a
        : new Select(condition, a, b);

    private static Expr FoldCast(Op op, int bits, Expr e) =>
        (op, e) switch
        {
            (Op.Freeze, _) => e is Const ? e : new Unary(op, bits, e),
            (Op.ZExt, Const k) => Int(bits, (long)Unsigned(k, k.Bits)),
            (_, Const k) => Int(bits, k.Value),
            (Op.Trunc, Unary(Op.Trunc or Op.ZExt or Op.SExt, _, var x)) when bits <= x.Bits => FoldCast(op, bits, x),
            (Op.ZExt or Op.SExt, Unary(Op.ZExt, _, var x)) => FoldCast(Op.ZExt, bits, x),
            (Op.SExt, Unary(Op.SExt, _, var x)) => FoldCast(op, bits, x),
            _ => e.Bits == bits ? e : new Unary(op, bits, e),
        };

    private static Expr FoldCompare(string predicate, Expr left, Expr right) =>
        (left, right) switch
        {
            (Const a, Const b) => new Const(1, Predicates.Holds(predicate, a.Value, b.Value) ? -1 : 0),
            (Const, _) => FoldCompare(Predicates.Mirrored(predicate), right, left),
            (Unary(Op.ZExt, _, { Bits: 1 } c), Const(_, 0)) when predicate == "ne" => c,
            _ => new Compare(predicate, left, right),
        };

    private Expr Like(Expr model, long value) => Number(Int(model.Bits, value));

    private Expr Inner(Op op, Expr left, Expr right) => Number(Fold(op, left, right));

    private Expr Fold(Op op, Expr left, Expr right) =>
        (op, left, right) switch
        {
            (_, Const a, Const b) when Evaluate(op, a, b) is long value => Int(a.Bits, value),
            (Op.Add or Op.Or or Op.Xor or Op.Shl or Op.LShr or Op.AShr, _, Const(_, 0)) => left,
            (Op.And, _, Const(_, -1)) or (Op.SDiv, _, Const(_, 1)) => left,
            (Op.And or Op.Or, _, _) when Same(left, right) => left,
            (Op.Sub or Op.Xor, _, _) when Same(left, right) => Like(left, 0),
            (Op.Mul or Op.And, _, Const(_, 0)) => Like(left, 0),
            (Op.Sub, _, Const k) => Fold(Op.Add, left, Like(left, -k.Value)),
            (Op.Add, Binary(Op.Add, var x, Const a), Const b) => Fold(op, x, Like(x, a.Value + b.Value)),
            (Op.Add or Op.Sub, _, Binary(Op.Add, var y, Const k)) when op == Op.Add || !IsSum(left) =>
                Fold(op, Inner(op, left, y), k),
            (Op.Add, Binary(Op.Add, var y, Const k), _) => Fold(op, Inner(op, right, y), k),
            (Op.Sub, Binary(Op.Add, var x, Const k), _) => Fold(Op.Add, Inner(op, x, right), k),
            (Op.Shl, Binary(Op.Add, var x, Const(64, _) k), Const) =>
                Fold(Op.Add, Inner(op, x, right), Inner(op, k, right)),
            (Op.Mul or Op.UDiv, _, Const(_, var n)) when long.IsPow2(n) =>
                Fold(op == Op.Mul ? Op.Shl : Op.LShr, left, Like(left, long.Log2(n))),
            (Op.URem, _, Const(_, var n)) when long.IsPow2(n) => Fold(Op.And, left, Like(left, n - 1)),
            (Op.Xor, Compare(var p, var a, var b), Const(_, -1)) => FoldCompare(Predicates.Opposite(p), a, b),
            (Op.Add or Op.Mul or Op.And or Op.Or or Op.Xor, _, _) when IsBackwards(left, right) =>
                Fold(op, right, left),
            _ => new Binary(op, left, right),
        };

    private static bool IsSum(Expr e) => e is Binary(Op.Add, _, Const);
}

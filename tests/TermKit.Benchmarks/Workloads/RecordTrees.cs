using System.Text;

namespace TermKit.Benchmarks.Workloads;

/// <summary>The same trees and rules as plain C# has them: records and a <c>switch</c>.</summary>
internal struct RecordTrees : ITrees<RecordTrees.E>
{
    public static E Leaf(bool isNumber, int value) => isNumber ? new Num(value) : new Var(value);

    public static E Negate(E operand) => new Neg(operand);

    public static E Combine(uint kind, E left, E right) =>
        kind < 4 ? new Add(left, right)
        : kind < 6 ? new Sub(left, right)
        : new Mul(left, right);

    public static E Simplify(E tree) =>
        tree switch
        {
            Neg(var a) => Minus(Simplify(a)),
            Add(var a, var b) => Plus(Simplify(a), Simplify(b)),
            Sub(var a, var b) => Plus(Simplify(a), Minus(Simplify(b))),
            Mul(var a, var b) => Times(Simplify(a), Simplify(b)),
            _ => tree,
        };

    public static void Print(E tree, StringWriter text) => Print(tree, text.GetStringBuilder());

    public static string Print(E tree) => Print(tree, new StringBuilder()).ToString();

    private static E Minus(E a) =>
        a switch
        {
            Neg(var x) => x,
            Num(var n) => new Num(-n),
            _ => new Neg(a),
        };

    private static E Plus(E a, E b) =>
        (a, b) switch
        {
            (Num(var m), Num(var n)) => new Num(m + n),
            (Num(0), _) => b,
            (Var, Num) => Plus(b, a),
            _ => new Add(a, b),
        };

    private static E Times(E a, E b) =>
        (a, b) switch
        {
            (Num(var m), Num(var n)) => new Num(m * n),
            (Num(1), _) => b,
            (Num(var m), Mul(Num(var n), var x)) => Times(new Num(m * n), x),
            (Var, Num) => Times(b, a),
            _ => new Mul(a, b),
        };

    private static StringBuilder Print(E e, StringBuilder s) =>
        e switch
        {
            Num(var n) => s.Append(n),
            Var(var n) => s.Append('v').Append(n),
            Neg(var a) => Print(a, s.Append("-(")).Append(')'),
            Add(var a, var b) => Print(b, Print(a, s.Append('(')).Append(" + ")).Append(')'),
            Sub(var a, var b) => Print(b, Print(a, s.Append('(')).Append(" - ")).Append(')'),
            Mul(var a, var b) => Print(b, Print(a, s.Append('(')).Append(" * ")).Append(')'),
            _ => s,
        };

    public abstract record E;

    private sealed record Num(int N) : E;

    private sealed record Var(int N) : E;

    private sealed record Neg(E A) : E;

    private sealed record Add(E A, E B) : E;

    private sealed record Sub(E A, E B) : E;

    private sealed record Mul(E A, E B) : E;
}

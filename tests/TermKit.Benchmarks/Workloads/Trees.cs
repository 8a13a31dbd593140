namespace TermKit.Benchmarks.Workloads;

/// <summary>One way to represent the trees of arith.k. Each is a struct, so that its calls are direct.</summary>
internal interface ITrees<T>
{
    static abstract T Leaf(bool isNumber, int value);

    static abstract T Negate(T operand);

    /// <summary>The kinds below 4 add, those below 6 subtract, and the others multiply.</summary>
    static abstract T Combine(uint kind, T left, T right);

    static abstract T Simplify(T tree);

    static abstract void Print(T tree, StringWriter text);

    static abstract string Print(T tree);
}

internal struct SharedTrees : ITrees<Arith.Expr>
{
    public static Arith.Expr Leaf(bool isNumber, int value) =>
        isNumber ? Arith.Terms.Num(value) : Arith.Terms.Var(value);

    public static Arith.Expr Negate(Arith.Expr operand) => Arith.Terms.Neg(operand);

    public static Arith.Expr Combine(uint kind, Arith.Expr left, Arith.Expr right) =>
        kind < 4 ? Arith.Terms.Add(left, right)
        : kind < 6 ? Arith.Terms.Sub(left, right)
        : Arith.Terms.Mul(left, right);

    public static Arith.Expr Simplify(Arith.Expr tree) => tree.Rewrite(Arith.Views.Simplify);

    public static void Print(Arith.Expr tree, StringWriter text) => tree.Print(Arith.Views.Infix, text);

    public static string Print(Arith.Expr tree) => tree.Print(Arith.Views.Infix);
}

internal struct UnsharedTrees : ITrees<Unshared.Expr>
{
    public static Unshared.Expr Leaf(bool isNumber, int value) =>
        isNumber ? Unshared.Terms.Num(value) : Unshared.Terms.Var(value);

    public static Unshared.Expr Negate(Unshared.Expr operand) => Unshared.Terms.Neg(operand);

    public static Unshared.Expr Combine(uint kind, Unshared.Expr left, Unshared.Expr right) =>
        kind < 4 ? Unshared.Terms.Add(left, right)
        : kind < 6 ? Unshared.Terms.Sub(left, right)
        : Unshared.Terms.Mul(left, right);

    public static Unshared.Expr Simplify(Unshared.Expr tree) => tree.Rewrite(Unshared.Views.Simplify);

    public static void Print(Unshared.Expr tree, StringWriter text) => tree.Print(Unshared.Views.Infix, text);

    public static string Print(Unshared.Expr tree) => tree.Print(Unshared.Views.Infix);
}

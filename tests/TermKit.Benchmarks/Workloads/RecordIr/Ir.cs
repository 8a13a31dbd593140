namespace TermKit.Benchmarks.Workloads.RecordIr;

internal enum Op
{
    Add,
    Sub,
    Mul,
    SDiv,
    UDiv,
    SRem,
    URem,
    And,
    Or,
    Xor,
    Shl,
    LShr,
    AShr,
    Trunc,
    ZExt,
    SExt,
    Widen,
    Freeze,
}

/// <summary>The expanded IR of the LLVM sample, as plain C# has it.</summary>
internal abstract record Expr(int Bits);

internal sealed record Const(int Bits, long Value) : Expr(Bits);

internal sealed record Use(int Bits, string Name) : Expr(Bits);

internal sealed record Address(string Name) : Expr(64);

internal sealed record Load(int Bits, Expr From, int Epoch) : Expr(Bits);

internal sealed record Unary(Op Op, int Bits, Expr Operand) : Expr(Bits);

internal sealed record Binary(Op Op, Expr Left, Expr Right) : Expr(Right.Bits);

internal sealed record Compare(string Predicate, Expr Left, Expr Right) : Expr(1);

internal sealed record Select(Expr Condition, Expr WhenTrue, Expr WhenFalse) : Expr(WhenFalse.Bits);

/// <summary>All that the passes need of a statement. Only a <c>Let</c> has a target.</summary>
internal sealed record Stmt(Use? Target, bool EndsEpoch, Expr[] Operands);

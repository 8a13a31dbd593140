using TermKit.Tool.Compiling;

namespace TermKit.Tests.Importing;

/// <summary>The specifications that the tests import, as text and as assemblies.</summary>
internal static class Libraries
{
    public const string SyntaxText = """
        %namespace Syntax;
        Expr: Num(value: int) | Name(text: string) | Add(left: Expr, right: Expr) | Sum(terms: Expr*);
        Placed: At(inner: Expr) { int line = 0; };
        """;

    public const string IrText = """
        %namespace Ir;
        %using System;
        %type Day = DayOfWeek;
        %type Pair = (int First, string Second);
        Expr: Const(value: long) | Reg(name: string) | Add(left: Expr, right: Expr) | Mul(left: Expr, right: Expr)
            | On(day: Day) | Both(pair: Pair);
        Exprs: list Expr;
        %attr int Expr::size => 1 + GetChildren().Cast<Expr>().Sum(each => each.Size);
        %pattern Zero() = Const(0);
        %pattern Big() = Const(n) provided (n > 99);
        %rview fold;
        Add(Const(a), Const(b)) -> <fold: Const({ a + b })>;
        %precedence infix { left Add; left Mul; }
        Add(a, b) -> [infix: a " + " b];
        Mul(a, b) -> [infix: a " * " b];
        %function depth(Expr): int;
        depth((Add | Mul)(a, b)) => { 1 + Math.Max(Depth(a), Depth(b)) };
        depth(_) => 0;
        """;

    public static Reference SyntaxLibrary { get; } = Spec.Of("Syntax.k", SyntaxText).Library("SyntaxLib");

    public static Reference IrLibrary { get; } = Spec.Of("Ir.k", IrText).Library("IrLib");

    /// <summary>An importer with the two beside it in one project, or else in referenced assemblies.</summary>
    public static Spec Importer(bool isReferenced, string name, string text) =>
        isReferenced
            ? Spec.Of(name, text).Referencing(SyntaxLibrary, IrLibrary)
            : Spec.Of(name, text).With("Syntax.k", SyntaxText).With("Ir.k", IrText);
}

// Three kinds of function; Workloads/FunctionWorkloads.cs has the same recursions written by hand.
%namespace Passes;

Expr: Lit(value: int) | Var(index: int) | Neg(operand: Expr)
    | Add(left: Expr, right: Expr) | Mul(left: Expr, right: Expr);
Core: Const(value: int) | Slot(index: int) | Prim(sign: char, left: Core, right: Core);

%function evaluate(e: Expr, x: int): int;
evaluate(Lit(n), _)    => n;
evaluate(Var(i), x)    => { x + i };
evaluate(Neg(a), x)    => { -Evaluate(a, x) };
evaluate(Add(a, b), x) => { Evaluate(a, x) + Evaluate(b, x) };
evaluate(Mul(a, b), x) => { Evaluate(a, x) * Evaluate(b, x) };

%function lower(e: Expr): Core;
lower(Lit(n))    => Const(n);
lower(Var(i))    => Slot(i);
lower(Neg(a))    => Prim('-', Const(0), lower(a));
lower(Add(a, b)) => Prim('+', lower(a), lower(b));
lower(Mul(a, b)) => Prim('*', lower(a), lower(b));

%function shift(e: Expr, by: int): Expr {traverse};
shift(Var(i), by) => Var({ i + by });

%attr int Expr::size => 1 + GetChildren().Cast<Expr>().Sum(child => child.Size);

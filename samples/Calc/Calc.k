%namespace Calc;

/// An arithmetic expression.
Expr:
    Num(value: int)
  | Var(name: string)
  | Neg(operand: Expr)
  | Add(left: Expr, right: Expr)
  | Sub(left: Expr, right: Expr)
  | Mul(left: Expr, right: Expr)
  | Call(name: string, args: Expr*)
  ;

/// The number of operators, counting each occurrence.
%attr long Expr::size => 1 + GetChildren().Sum(child => ((Expr)child).Size);

%rview simplify;

Neg(Num(a))         -> <simplify: Num({ -a })>;
Add(Num(a), Num(b)) -> <simplify: Num({ a + b })>;
Sub(Num(a), Num(b)) -> <simplify: Num({ a - b })>;
Mul(Num(a), Num(b)) -> <simplify: Num({ a * b })>;

// Where a rule above matches too, both give the same number, but only arithmetic could tell.
%nowarn TK3009;
Neg(Neg(x)), Add(Num(0), x), Add(x, Num(0)), Sub(x, Num(0)), Mul(Num(1), x), Mul(x, Num(1)) -> <simplify: x>;
%nowarn TK3009;
Sub(x, x), Mul(Num(0), _), Mul(_, Num(0)) -> <simplify: Num(0)>;

%uview infix;
%precedence infix { left Add Sub; left Mul; prefix Neg; }

Neg(x)        -> [infix: "-" x];
Add(a, b)     -> [infix: %group(a " +" %nest(%line b))];
Sub(a, b)     -> [infix: %group(a " -" %nest(%line b))];
Mul(a, b)     -> [infix: a " * " b];
Call(f, args) -> [infix: f "(" %join(args, ", ") ")"];

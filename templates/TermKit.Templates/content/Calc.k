// Every .k and .burg file in this project is turned into C# by dotnet build.
%namespace Calc;

/// An arithmetic expression.
Expr:
    Num(value: int)
  | Var(name: string)
  | Add(left: Expr, right: Expr)
  | Mul(left: Expr, right: Expr)
  ;

%rview simplify;
Add(Num(0), x), Add(x, Num(0)) -> <simplify: x>;
Mul(Num(a), Num(b))            -> <simplify: Num({ a * b })>;

%uview infix;
%precedence infix { left Add; left Mul; }
Add(a, b) -> [infix: a " + " b];
Mul(a, b) -> [infix: a " * " b];

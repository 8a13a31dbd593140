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
%rewrite simplify {
    Add(x ~ Num(0))     -> x;
    Mul(Num(a), Num(b)) -> Num({ a * b });
}

%uview infix;
%precedence infix { left Add; left Mul; }
%unparse infix {
    Add(a, b) -> a " + " b;
    Mul(a, b) -> a " * " b;
}

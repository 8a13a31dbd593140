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

%rewrite simplify {
    Neg(Num(a)) -> Num({ -a });
    %for (Op, value) in (Add, { a + b }), (Sub, { a - b }), (Mul, { a * b }) {
        Op(Num(a), Num(b)) -> Num(value);
    }
    Neg(Neg(x)) | Add(x ~ Num(0)) | Sub(x, Num(0)) | Mul(x ~ Num(1)) -> x;
    Sub(x, x) | Mul(_ ~ Num(0)) -> Num(0);
}

%uview infix;
%precedence infix { left Add Sub; left Mul; prefix Neg; }

%unparse infix {
    %for (Op, sign) in (Add, " +"), (Sub, " -") {
        Op(a, b) -> %group(a sign %nest(%line b));
    }
    Neg(x)        -> "-" x;
    Mul(a, b)     -> a " * " b;
    Call(f, args) -> f "(" %join(args, ", ") ")";
}

%namespace Calc;

/// An arithmetic expression.
Expr:
    Num(value: int)
  | Var(name: string)
  | Zero()
  | Add(left: Expr, right: Expr)
  | Mul(left: Expr, right: Expr)
  | Call(name: string, args: Expr*)
  | Block(body: Exprs)
  | Return(result: Expr?)
  ;

Exprs: list Expr;

%attr long Expr::size => this switch { Add a => 1 + a.Left.Size + a.Right.Size, _ => 1 };

%rview simplify, spin, swap, guarded;
%rview visit {volatile};

Add(Num(0), x), Add(x, Num(0))   -> <simplify: x>;
%nowarn TK3009;
Add(Num(a), Num(b))              -> <simplify: Num({ a + b })>;
Mul(Num(n), x) provided (n == 1) -> <simplify: x>;
Var("old")                       -> <simplify: Var("new")>;

Add(a, b) -> <spin: Mul(a, b)>;
Mul(a, b) -> <spin: Add(a, b)>;

Add(a, b) -> <swap: Mul(b, a)>;

Var(name) provided (Hooks.Ask(name)) -> <guarded, visit: Zero()>;

%uview infix;
%precedence infix { left Add; left Mul; }

Zero()        -> [infix: "0"];
Add(a, b)     -> [infix: %group(a " +" %nest(%line b))];
Mul(a, b)     -> [infix: a " * " b];
Call(f, args) -> [infix: f "(" %join(args, ", ") ")"];

// Syntax.k
%namespace Mini;

/// A program as it was written. With its stored attributes, each occurrence is a node of its own.
Expr:
    Num(value: int)
  | Bool(value: bool)
  | Var(name: string)
  | Bin(sign: char, left: Expr, right: Expr)
  | If(test: Expr, then: Expr, otherwise: Expr)
  | Fun(name: string, takes: Ty, body: Expr)
  | App(callee: Expr, argument: Expr)
  | Let(name: string, value: Expr, body: Expr)
    { int line; int column; };

Ty: Integer() | Boolean() | Arrow(from: Ty, to: Ty);

%keep line, column;

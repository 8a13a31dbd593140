// Terms that are rewritten, printed and selected alike, for the workloads that need no peer.

expr: Num(int) | Var(int) | Neg(expr) | Add(expr expr) | Sub(expr expr) | Mul(expr expr);

Neg(Neg(a))         -> <simplify: a>;
Sub(a, b)           -> <simplify: Add(a, Neg(b))>;
Add(Num(m), Num(n)) -> <simplify: Num({ m + n })>;
Mul(Num(1), a)      -> <simplify: a>;

Neg(a)    -> [infix: "-(" a ")"];
Add(a, b) -> [infix: "(" a " + " b ")"];
Sub(a, b) -> [infix: "(" a " - " b ")"];
Mul(a, b) -> [infix: "(" a " * " b ")"];

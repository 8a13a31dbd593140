%function first(e: Expr, s: Stmt?): int;
first(Num(n) | Add(Num(n), _), _) => n;
first(Var(_) | Zero() | Call(_) | Let(_, _), _) => 0;
first(Add(_, _), null) => 1;
first(Add(a, _), _) provided (a is Zero) => 2;

// Complete: segments of new names, and a condition that cannot fail.
%function last(all: Expr*): Expr;
last([]) => Zero();
last([.., x]) where y := Add(x, x) => y;

%function same(a: bool, b: bool): bool;
same(x, x) => true;
same(true, false) => false;

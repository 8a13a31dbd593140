// The rules of arith.k, over its phyla as imports.
%namespace Importer;
%import Arith;
%rview again;

Neg(Neg(a))                 -> <again: a>;
Neg(Num(n))                 -> <again: Num(times(n, mkinteger(-1)))>;
Sub(a, b)                   -> <again: Add(a, Neg(b))>;
Add(Num(m), Num(n))         -> <again: Num(plus(m, n))>;
Add(Num(0), Num(n))         -> <again: Num(n)>;
Add(Num(0), a)              -> <again: a>;
Add(Var(v), Num(n))         -> <again: Add(Num(n), Var(v))>;
Mul(Num(m), Num(n))         -> <again: Num(times(m, n))>;
Mul(Num(1), Num(n))         -> <again: Num(n)>;
Mul(Num(1), a)              -> <again: a>;
Mul(Num(m), Mul(Num(n), a)) -> <again: Mul(Num(times(m, n)), a)>;
Mul(Num(1), Mul(Num(n), a)) -> <again: Mul(Num(n), a)>;
Mul(Var(v), Num(n))         -> <again: Mul(Num(n), Var(v))>;

%{
static int plus(int a, int b) => unchecked(a + b);
static int times(int a, int b) => unchecked(a * b);
%}

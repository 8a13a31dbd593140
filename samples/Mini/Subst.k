// Subst.k
%namespace Mini;

%function isFree(x: string, e: Expr): bool;
isFree(x, Var(x))                   => true;
isFree(_, (Var | Num | Bool)(_))    => false;
isFree(x, Bin(_, a, b) | App(a, b)) => { IsFree(x, a) || IsFree(x, b) };
isFree(x, If(c, a, b))              => { IsFree(x, c) || IsFree(x, a) || IsFree(x, b) };
isFree(x, Fun(y, _, b))             => { x != y && IsFree(x, b) };
isFree(x, Let(y, e, b))             => { IsFree(x, e) || (x != y && IsFree(x, b)) };

/// A name like the given one that is free in neither expression.
%function unused(x: string, a: Expr, b: Expr): string;
unused(x, a, b) provided (IsFree(x, a) || IsFree(x, b)) => unused({ x + "'" }, a, b);
unused(x, _, _)                                         => x;

/// Puts a value in the place of a variable. A binder that would capture a variable of the value is renamed.
%function subst(e: Expr, x: string, value: Expr): Expr {traverse};
subst(Var(x), x, v)         => v;
subst(f=Fun(name: x), x, _) => f;
subst(Let(x, e, b), x, v)   => Let(x, subst(e, x, v), b);
subst(Fun(y, t, b), x, v) provided (IsFree(y, v)) where z := unused(y, b, App(v, Var(x)))
    => Fun(z, t, subst(subst(b, y, Var(z)), x, v));
subst(Let(y, e, b), x, v) provided (IsFree(y, v)) where z := unused(y, b, App(v, Var(x)))
    => Let(z, subst(e, x, v), subst(subst(b, y, Var(z)), x, v));

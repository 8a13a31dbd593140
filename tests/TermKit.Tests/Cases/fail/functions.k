%function size(e: Expr): int?;
%function twice(a: Expr, b: Expr): Expr {traverse};
%function wrong(n: int): Expr {traverse};
%function Num(e: Expr): int;
%function fresh(): int {volatile};
%keep line;

size(Add(a, _)) => size(a, a);
twice(Add(a, _), _) => Num(size(a));
twice(Call(all), _) => Call(twice(all, all));
twice(Num(_), _) => Num(fresh());
twice(Zero(), _) => size(Zero());
sise(Zero()) => 0;
size(Zero()) -> <: Zero()>;
Var(_) -> <: Num({ Fresh() })>;
Var(x) -> [: length(x)];

%rview simplify;
%uview show;
Ad(a, b) -> <simplify: a>;
Add(a) -> <simplify: a>;
Add(Store(a, b), _) -> <simplify: a>;
Num("one") -> <simplify: Zero()>;
Var(n) -> <simplify: Num(n)>;
Store(a, b) -> <simplify: a>;
Call([a]) -> <simplfy: a>;
Call([first, _]) -> <simplify: frist>;
Add(Zero, x) -> <simplify: x>;
Let(_, e) -> [show: <Pascal>: e %join(e, ",") $3];
%precedence show { left Add Ad; right Add; }

%function take(n: int, items: Stmts): Stmts;
take(n, _) provided (n <= 0) => [];
take(n, [x, ..rest])         => [x, ..take({ n - 1 }, rest)];
take(_, _)                   => [];

// The rule for the empty array moves too, but has no arguments in common with the first.
%function verdict(marks: int*): string;
verdict([.., 0, ..]) => "has a zero";
verdict([_, 1])      => "two, and no zero";
verdict([1])         => "one";
verdict([])          => "none";
verdict(_)           => "no zero";

// The last rule passes the second on its way to the first.
%function passing(left: Expr, right: Expr): int?;
passing(Num(_), _)                      => 1;
passing(_, Zero()) where Num(_) := $1   => 2;
passing(Num(0), _)                      => 3;

%function shielded(left: Expr, right: Expr): int?;
shielded(Num(_), Zero())                => 1;
shielded(_, Zero()) provided ($1 != $2) => 2;
%nowarn TK3019;
shielded(Var(_), Zero())                => 3;

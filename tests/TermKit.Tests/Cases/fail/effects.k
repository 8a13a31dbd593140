%function fresh(): int {volatile};
fresh() => 1;

%function name(e: Expr): Expr {volatile};
name(Add(x ~ _)) where t := fresh() where Zero() := x => Num(t);
name(Let(_, x)) where Zero() := x where t := fresh()  => Num(t);
name(Var(_)) where 1 := fresh()                       => Zero();
name(_)                                               => Num(fresh());

%rview v {volatile};
Num(n) provided (Fresh() > n) -> <v: Zero()>;

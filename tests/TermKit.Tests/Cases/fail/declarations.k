Pair: Two(Exrp, Expr) | Num(int) | Same(a: int, a: int);
Empty: ;
Stmts: Extra();
Kept {unique}: Kept();
Placed: Placed() { int line; };
Holder {uniq}: Holder(Placed);
Clash: my_op() | MyOp();
%attr int Exp::size => 1;

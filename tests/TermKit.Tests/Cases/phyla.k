// The phyla for the rules and selectors in fail/.
Expr: Num(value: int) | Var(name: string) | Zero() | Add(Expr, Expr) | Call(Expr*) | Let(Stmt?, Expr);
Stmt: Store(Expr, Expr) | Block(Stmts);
Stmts: list Stmt;

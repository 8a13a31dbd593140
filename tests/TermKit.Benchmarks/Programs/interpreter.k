// An interpreter with a store and continuations, which runs two nested loops of 1,000 rounds.
// Main() rewrites to Yes().

nat: Z() | S(nat) | Plus(nat nat) | Times(nat nat) | Ten() | Less(nat) | Eval(expr store) | Get(nat store);
expr: Const(nat) | Load(nat) | Dec(expr) | Inc(expr);
stmt: Assign(nat expr) | Seq(stmt stmt) | While(expr stmt) | Count(nat stmt);
todo: Done() | Then(stmt todo);
store: Bare() | Cell(nat store) | Set(nat nat store) | Run(todo store) | Branch(nat stmt stmt todo store);
truth: Yes() | No() | Even(nat) | Odd(nat) | Main();

%rview run;

Plus(Z(), n) -> <run: n>;
Plus(S(m), n) -> <run: S(Plus(m, n))>;
Times(Z(), n) -> <run: Z()>;
Times(S(m), n) -> <run: Plus(n, Times(m, n))>;
Ten() -> <run: S(S(S(S(S(S(S(S(S(S(Z()))))))))))>;
Less(S(n)) -> <run: n>;
Get(n, Bare()) -> <run: Z()>;
Get(Z(), Cell(v, s)) -> <run: v>;
Get(S(n), Cell(v, s)) -> <run: Get(n, s)>;
Set(n, v, Bare()) -> <run: Set(n, v, Cell(Z(), Bare()))>;
Set(Z(), v, Cell(w, s)) -> <run: Cell(v, s)>;
Set(S(n), v, Cell(w, s)) -> <run: Cell(w, Set(n, v, s))>;
Eval(Const(v), s) -> <run: v>;
Eval(Load(n), s) -> <run: Get(n, s)>;
Eval(Dec(e), s) -> <run: Less(Eval(e, s))>;
Eval(Inc(e), s) -> <run: S(Eval(e, s))>;
Run(Done(), s) -> <run: s>;
Run(Then(Assign(n, e), k), s) -> <run: Run(k, Set(n, Eval(e, s), s))>;
Run(Then(Seq(a, b), k), s) -> <run: Run(Then(a, Then(b, k)), s)>;
Run(Then(While(e, a), k), s) -> <run: Branch(Eval(e, s), a, While(e, a), k, s)>;
Branch(Z(), a, b, k, s) -> <run: Run(k, s)>;
Branch(S(n), a, b, k, s) -> <run: Run(Then(a, Then(b, k)), s)>;
Count(n, a)
    -> <run: Seq(Assign(n, Const(Times(Ten(), Times(Ten(), Ten())))), While(Load(n), Seq(a, Assign(n, Dec(Load(n))))))>;
Even(Z()) -> <run: Yes()>;
Even(S(n)) -> <run: Odd(n)>;
Odd(Z()) -> <run: No()>;
Odd(S(n)) -> <run: Even(n)>;
Main()
    -> <run: Even(Get(S(S(Z())), Run(Then(Count(Z(), Count(S(Z()), Assign(S(S(Z())), Inc(Load(S(S(Z()))))))), Done()), Bare())))>;

// Many calls and few terms: Takeuchi's function on Peano numbers.
// Main() rewrites to Yes().

nat: Z() | S(nat) | Plus(nat nat) | Times(nat nat) | Ten() | Less(nat) | Tak(nat nat nat) | Turn(truth nat nat nat);
truth: Yes() | No() | Leq(nat nat) | Main();

%rview run;

Plus(Z(), n) -> <run: n>;
Plus(S(m), n) -> <run: S(Plus(m, n))>;
Times(Z(), n) -> <run: Z()>;
Times(S(m), n) -> <run: Plus(n, Times(m, n))>;
Ten() -> <run: S(S(S(S(S(S(S(S(S(S(Z()))))))))))>;
Leq(Z(), n) -> <run: Yes()>;
Leq(S(m), Z()) -> <run: No()>;
Leq(S(m), S(n)) -> <run: Leq(m, n)>;
Less(Z()) -> <run: Z()>;
Less(S(n)) -> <run: n>;
Tak(x, y, z) -> <run: Turn(Leq(x, y), x, y, z)>;
Turn(Yes(), x, y, z) -> <run: z>;
Turn(No(), x, y, z) -> <run: Tak(Tak(Less(x), y, z), Tak(Less(y), z, x), Tak(Less(z), x, y))>;
Main()
    -> <run: Leq(Ten(), Tak(Plus(S(S(S(S(S(S(S(Z()))))))), Plus(Ten(), Ten())), Plus(S(S(S(S(S(S(S(S(Z())))))))), Ten()), S(S(S(S(S(S(S(S(S(Z())))))))))))>;

// Deep recursion: the 32nd Fibonacci number, in Peano numbers two million levels deep.
// Main() rewrites to Yes().

nat: Z() | S(nat) | Plus(nat nat) | Times(nat nat) | Ten() | Fib(nat);
truth: Yes() | No() | Even(nat) | Odd(nat) | Main();

%rview run;

Plus(Z(), n) -> <run: n>;
Plus(S(m), n) -> <run: S(Plus(m, n))>;
Times(Z(), n) -> <run: Z()>;
Times(S(m), n) -> <run: Plus(n, Times(m, n))>;
Ten() -> <run: S(S(S(S(S(S(S(S(S(S(Z()))))))))))>;
Fib(Z()) -> <run: Z()>;
Fib(S(Z())) -> <run: S(Z())>;
Fib(S(S(n))) -> <run: Plus(Fib(S(n)), Fib(n))>;
Even(Z()) -> <run: Yes()>;
Even(S(n)) -> <run: Odd(n)>;
Odd(Z()) -> <run: No()>;
Odd(S(n)) -> <run: Even(n)>;
Main() -> <run: Odd(Fib(S(S(Times(S(S(S(Z()))), Ten())))))>;

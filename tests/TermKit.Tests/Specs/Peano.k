%namespace Peano;

Nat: Z() | S(less: Nat) | Plus(left: Nat, right: Nat) | Times(left: Nat, right: Nat) | Of(value: int) | Half(whole: Nat);
Truth: Yes() | No() | Even(n: Nat) | Odd(n: Nat);

%rview run;

Of(0)          -> <run: Z()>;
Of(n)          -> <run: S(Of({ n - 1 }))>;
Plus(Z(), n)   -> <run: n>;
Plus(S(m), n)  -> <run: S(Plus(m, n))>;
Times(Z(), _)  -> <run: Z()>;
Times(S(m), n) -> <run: Plus(n, Times(m, n))>;
Even(Z())      -> <run: Yes()>;
Even(S(n))     -> <run: Odd(n)>;
Odd(Z())       -> <run: No()>;
Odd(S(n))      -> <run: Even(n)>;
Half(S(S(n)))  -> <run: S({ Half(n).Rewrite(Views.Run) })>;
Half(_)        -> <run: Z()>;

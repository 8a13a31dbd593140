// Conditional rules: sieves the numbers from 2 to 2,001, and tells whether the primes are odd in number.
// Main() rewrites to Yes().

nat: Z() | S(nat) | Plus(nat nat) | Times(nat nat) | Ten() | Length(nats);
nats: Empty() | Link(nat nats) | From(nat nat) | Sieve(nats) | Strike(nat nats);
truth: Yes() | No() | Divides(nat nat nat) | Not(truth) | Odd(nat) | Main();

%rview run;

Plus(Z(), n) -> <run: n>;
Plus(S(m), n) -> <run: S(Plus(m, n))>;
Times(Z(), n) -> <run: Z()>;
Times(S(m), n) -> <run: Plus(n, Times(m, n))>;
Ten() -> <run: S(S(S(S(S(S(S(S(S(S(Z()))))))))))>;
From(m, Z()) -> <run: Empty()>;
From(m, S(n)) -> <run: Link(m, From(S(m), n))>;
Divides(p, Z(), Z()) -> <run: Yes()>;
Divides(p, S(m), Z()) -> <run: No()>;
Divides(p, Z(), S(n)) -> <run: Divides(p, p, S(n))>;
Divides(p, S(m), S(n)) -> <run: Divides(p, m, n)>;
Strike(p, Empty()) -> <run: Empty()>;
Strike(p, Link(n, rest)) where Yes() := Divides(p, p, n) -> <run: Strike(p, rest)>;
Strike(p, Link(n, rest)) where No() := Divides(p, p, n)
    -> <run: Link(n, Strike(p, rest))>;
Sieve(Empty()) -> <run: Empty()>;
Sieve(Link(p, rest)) -> <run: Link(p, Sieve(Strike(p, rest)))>;
Length(Empty()) -> <run: Z()>;
Length(Link(n, rest)) -> <run: S(Length(rest))>;
Not(Yes()) -> <run: No()>;
Not(No()) -> <run: Yes()>;
Odd(Z()) -> <run: No()>;
Odd(S(n)) -> <run: Not(Odd(n))>;
Main() -> <run: Odd(Length(Sieve(From(S(S(Z())), Times(S(S(Z())), Times(Ten(), Times(Ten(), Ten())))))))>;

// Types.k
%namespace Mini;

Env: Empty() | Bound(name: string, type: Ty, outer: Env);
Verdict: Has(type: Ty) | Wrong(at: Expr, why: string);

%function lookUp(env: Env, name: string): Ty?;
lookUp(Bound(x, t, _), x)      => t;
lookUp(Bound(outer: outer), x) => lookUp(outer, x);

/// The type of an expression, or its first fault.
%function check(env: Env, e: Expr): Verdict;
check(_, Num(_))                             => Has(Integer());
check(_, Bool(_))                            => Has(Boolean());
check(env, Var(x)) where t := lookUp(env, x) => Has(t);
check(_, v=Var(x))                           => Wrong(v, { $"'{x}' is not defined." });

check(env, Bin(sign, a, b))
    => both(expect(env, a, Integer()), both(expect(env, b, Integer()), Has({ sign == '<' ? Boolean() : Integer() })));
check(env, If(c, a, b)) where Has(t) := check(env, a) => both(expect(env, c, Boolean()), expect(env, b, t));
check(env, If(c, a, _))                               => both(expect(env, c, Boolean()), check(env, a));

check(env, Fun(x, t, b)) where Has(r) := check(Bound(x, t, env), b) => Has(Arrow(t, r));
check(env, Fun(x, t, b))                                            => check(Bound(x, t, env), b);
check(env, App(f, a)) where Has(Arrow(t, r)) := check(env, f)       => both(expect(env, a, t), Has(r));
check(env, App(f, _))
    => both(check(env, f), Wrong(f, "This is no function."));
check(env, Let(x, e, b)) where Has(t) := check(env, e)              => check(Bound(x, t, env), b);
check(env, Let(value: e))                                           => check(env, e);

%function expect(env: Env, e: Expr, wanted: Ty): Verdict;
expect(env, e, wanted) where Has(t) := check(env, e) provided (t != wanted)
    => Wrong(e, { $"This is {t.Print(Views.Show)}, but must be {wanted.Print(Views.Show)}." });
expect(env, e, _) => check(env, e);

%function both(first: Verdict, second: Verdict): Verdict;
both(fault=Wrong(_, _), _) => fault;
both(_, second)            => second;

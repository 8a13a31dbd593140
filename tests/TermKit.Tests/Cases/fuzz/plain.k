// Much of the language, and no C#: whatever is made of this must compile if it passes the check.
E: Num(value: int) | Var(name: string) | Real(double) | Add(left: E, right: E) | All(parts: E*) | Seq(Es)
 | Opt(item: E?) | Names(names: nocasestring*);
Es: list E;
Stmt {!uniq}: Set(name: string, value: E) | Skip();
Pair: Pair(first: E, size: long);

%pattern Twice(x) = Add(x, x);
%rview fold {ordered};
%rview lazy {outermost, volatile}: fold;
%rview laws {saturate};
%uview show;
%precedence show { left Add; prefix Num(0 | 1); }

%function split(e: E): Pair;
split(Twice(x)) => Pair(size: 2, first: x);
split(e) => Pair(e, 1);

%function first(items: E*): E?;
first([x, ..]) where Pair(y, _) := split(x) => y;

%function swap(e: E, by: E): E {traverse};
swap(Var("x"), by) => by;
swap(All([..a, Seq(b), ..c]), by) => All([..swap(a, by), ..b, ..swap(c, by)]);
swap(Opt(item), by) where known := swap(item, by) => Seq([known, ..[by]]);

%rewrite fold, laws {
    Add(x ~ Num(0)) -> x;
    Seq([..a, x, x, ..b]) -> Seq(concat(a, [x, ..b]));
    All(parts=[_, _]) where y := first(parts) where [z] := [y] -> Opt(z);
    Names([n, ..rest]) -> Names([..rest, ..["b"], n]);
    Opt(null) | Real(1.5) where 1 := 1 -> swap(Var("x"), Num(-1))->rewrite(fold);
    %for k in 1, 2 { Num(k) -> Real(k); }
}
Set(name, Var(name)) -> <fold: Skip()>;

%unparse show {
    Add(a, b) -> %group(%ifbreak("(") a " +" %line b %ifbreak(")"));
    All(parts) -> "[" %nest(%join(parts, "," %softline)) "]" first(parts);
}

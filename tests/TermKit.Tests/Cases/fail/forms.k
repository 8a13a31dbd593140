Add(x ~ y ~ z) -> <: x>;
Add(x, Zero()) | Call(_) -> <: x>;
Num(x) | Var(x) provided (x != null) -> <: Zero()>;
Let(a ~ b) -> <: Zero()>;
Num(valeu: 1) -> <: Zero()>;
Num(1, value: 2) -> <: Zero()>;
Let(value: 1, x) -> <: Zero()>;
Call([..[x], y]) -> <: y>;
(Num(1) | Var)(x) -> <: Zero()>;

%pattern Loop(x) = Add(x, Loop(_));
%pattern Unbound(x) = Zero();
%pattern Half(x) = Num(x) | Zero();
%pattern Zero() = Num(0);
Add(Half(1), Half(1, 2)) -> <: Zero()>;
Add(Half(1), Half) -> <: Zero()>;

%for (Op, n) in (Num, 1), (Var) { Op(n) -> <: Zero()>; }
%for Op in { Num } { Op(1) -> <: Zero()>; }
%rewrite base_rview {
    Num(3) -> ;
    Num(4) where y := x -> y;
}

%pattern Many() = Add(Zero() | Num(_) ~ Zero() | Var(_));
Call([Many(), Many(), Many(), Many()]) -> <: Zero()>;

%rview a: b;
%rview b: a;
%rview loud {volatile};
%rview quiet: loud;
%rview both {once, topdown};
%uview (state);
%uview sees: state;

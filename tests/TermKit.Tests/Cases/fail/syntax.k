A: B(int | C();
D: E(name: string) F();
%rveiw v;
%option leftmots
Var(“x”) -> <: Zero()>;
Zero() -> [: %grup("a")];
%nowarn TK9999;
Num(n) -> [: "never closed];

// What All.k imports.
%namespace Old.Ir;
Code: Const(value: long) | Reg(name: string) | Plus(left: Code, right: Code);

%pattern Nothing() = Const(0);
%rview tidy;
Plus(x ~ Nothing()) -> <tidy: x>;

%precedence text { left Plus; }
Plus(a, b) -> [text: a " + " b];

%function weight(code: Code): int;
weight(Plus(a, b)) => { Weight(a) + Weight(b) };
weight(_)          => 1;

// Show.k
%namespace Mini;
%uview show;

%precedence show {
    prefix Let Fun If;
    right Arrow;
    nonassoc Bin('<', _, _);
    left Bin('+' | '-', _, _);
    left Bin('*', _, _);
    prefix Num(n) provided (n < 0);
    left App;
}

%unparse show {
    Bin(sign, a, b) -> a " " sign " " b;
    If(c, a, b)     -> %group("if " c %nest(%line "then " a %line "else " b));
    Fun(x, t, b)    -> "fun " x ": " t " => " b;
    App(f, a)       -> f " " a;
    Let(x, e, b)    -> %group("let " x " = " %align(e) " in" %line b);
    Integer()       -> "int";
    Boolean()       -> "bool";
    Arrow(a, b)     -> a " -> " b;
}

// Fold.k
%namespace Mini;
%rview fold;

%pattern Value() = (Num | Bool | Var)(_) | Fun(_, _, _);

%rewrite fold {
    App(Fun(x, _, b), a)   -> Let(x, a, b);
    Let(x, v=Value(), b)   -> subst(b, x, v);
    If(Bool(true), a, _) | If(Bool(false), _, a) -> a;
    Bin('+', x ~ Num(0)) | Bin('*', x ~ Num(1))  -> x;

    %for (sign, Result, value) in
        ('+', Num, { a + b }), ('-', Num, { a - b }), ('*', Num, { a * b }), ('<', Bool, { a < b }) {
        Bin(sign, Num(a), Num(b)) -> Result(value);
    }
}

%uview all {complete};
%unparse all {
    Num(v), Var(v) -> v;
    Zero() | Call(_) | Let(_, _) | Add(Zero(), _) -> "?";
}

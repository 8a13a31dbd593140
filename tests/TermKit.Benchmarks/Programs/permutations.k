// Long lists that stay alive: makes and counts the permutations of nine elements.
// Main() rewrites to Yes().

nat: Z() | S(nat);
nats: Empty() | Link(nat nats) | Down(nat);
table:
    None()
  | Row(nats table)
  | Join(table table)
  | Prefix(nat table)
  | Insert(nat nats)
  | Spread(nat table)
  | Orders(nats)
  ;
truth: Yes() | No() | Flip(truth) | Even(table) | Main();

%rview run;

Down(Z()) -> <run: Empty()>;
Down(S(n)) -> <run: Link(n, Down(n))>;
Join(None(), u) -> <run: u>;
Join(Row(xs, t), u) -> <run: Row(xs, Join(t, u))>;
Prefix(n, None()) -> <run: None()>;
Prefix(n, Row(xs, t)) -> <run: Row(Link(n, xs), Prefix(n, t))>;
Insert(n, Empty()) -> <run: Row(Link(n, Empty()), None())>;
Insert(n, Link(m, xs)) -> <run: Row(Link(n, Link(m, xs)), Prefix(m, Insert(n, xs)))>;
Spread(n, None()) -> <run: None()>;
Spread(n, Row(xs, t)) -> <run: Join(Insert(n, xs), Spread(n, t))>;
Orders(Empty()) -> <run: Row(Empty(), None())>;
Orders(Link(n, xs)) -> <run: Spread(n, Orders(xs))>;
Flip(Yes()) -> <run: No()>;
Flip(No()) -> <run: Yes()>;
Even(None()) -> <run: Yes()>;
Even(Row(xs, t)) -> <run: Flip(Even(t))>;
Main() -> <run: Even(Orders(Down(S(S(S(S(S(S(S(S(S(Z()))))))))))))>;

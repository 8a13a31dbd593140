// Every feature that release 0.2.0 added to the term language.
%namespace Old;
%import Old.Ir;
%type Day = System.DayOfWeek;
%option overlaps;

Expr:
    Num(value: int)
  | Var(name: string)
  | Neg(operand: Expr)
  | Add(left: Expr, right: Expr)
  | Sub(left: Expr, right: Expr)
  | Mul(left: Expr, right: Expr)
  | Shl(left: Expr, right: Expr)
  | Load(address: Expr, isVolatile: bool)
  | All(parts: Expr*)
  | Block(body: Exprs)
  | Return(result: Expr?)
  | Due(day: Day)
  | Inline(code: Code)
  | Sized(byte, sbyte, short, ushort, uint, ulong, Int128, UInt128, float)
  ;
Exprs: list Expr;
Node: Leaf(text: string) | Twice(inner: Node) | Fork(Node, Node) { int line = 1; };
%keep line;
%attr bool Old.Ir.Code::isLeaf => this is not Plus(_, _);

%{
static int tickets;
static int? Half(int n) => n % 2 == 0 ? n / 2 : null;
%}

%pattern Pow2(k) = Num(n) provided (int.IsPow2(n)) where k := { int.Log2(n) };

%rview fold, lists, spin, desugar;
%rview both: fold, lists;
%rview step {once}: fold;
%rview lazy {outermost}: fold;
%rview down {topdown}: fold;
%rview up {bottomup}: fold;
%rview fresh {topdown, volatile};
%rview algebra {saturate};
%constant Num;

%nowarn TK3009;
%rewrite fold {
    Add(x ~ Num(0)) | (Sub | Shl)(x, Num(0)) -> x;
    Mul(x ~ Pow2(k))                         -> Shl(x, Num(k));
    Sub(l=Load(isVolatile: false), l)        -> Num(0);
    Neg(Num(n)) where half := Half(n) provided (half > 0x10) -> Num(half);
    Return(e) where Num(0) := Sub({ e ?? Num(1) }, Num(1_000)) -> Return(null);
    Due(Day.Sunday)                          -> Due(DayOfWeek.Monday);
    Inline(Plus(a, b))                       -> Num(weight(Plus(a, b)->rewrite(tidy)));
    %for (Op, value) in (Add, { a + b }), (Sub, { a - b }) {
        Op(Num(a), Num(b)) -> Num(value);
    }
}

%nowarn TK3009;
%rewrite lists {
    All([..a, All(b), ..c])        -> All([..a, ..b, ..c]);
    Block([..a, x, ..b, x, ..c])   -> Block([..a, x, ..b, ..c]);
    All([Var("list"), ..rest=[_, ..]]) -> Block([..rest]);
}

Num(n)   -> <spin: Num(count({ n - 1L }, 0))>;
Var("?") -> <fresh: Num(ticket())>;
Twice(x) -> <desugar: Fork(x, Leaf("again"))>;

%rewrite algebra {
    Mul(x, Num(2))      -> Shl(x, Num(1));
    Add(x, y)           -> Add(y, x);
    Add(Num(a), Num(b)) -> Num({ a + b });
    Sub(x, y) where Num(0) := y -> x;
    All([.., e=Neg(_), ..]) provided (Size(e) < 3) -> e;
    All([x, ..rest=[_, _]]) -> All([..rest, x]);
}

%function size(e: Expr): long;
size(Neg(a))                        => { 1 + Size(a) };
size((Add | Sub | Mul | Shl)(a, b)) => { 1 + Size(a) + Size(b) };
size(All(parts))                    => { 1 + parts.Sum(part => Size(part)) };
size(_)                             => 1;

%function lower(e: Expr, scope: string*): Code?;
lower(Num(n), _)                 => Const(n);
lower(Var(n), [..inner, n, ..])  => Reg({ $"r{inner.Count}" });
lower(Add(a, b), s) where x := lower(a, s) where y := lower(b, s) => Plus(x, y);
lower(All(parts), s) where [.., last] := lower(parts, ["it", ..s]) => last;

%function rename(e: Expr, old: string, name: string): Expr {traverse};
rename(Var(old), old, name) => Var(name);

%function ticket(): int {volatile};
ticket() => { ++tickets };

%function number(e: Expr): Expr {traverse, volatile};
number(Var(_)) => Num(ticket());

%function count(left: long, total: int): int;
count(0, total) => total;
count(n, total) => count({ n - 1 }, { total + 1 });

%function isEven(n: int): bool;
isEven(0) => true;
isEven(n) => isOdd({ n - 1 });

%function isOdd(n: int): bool;
isOdd(0) => false;
isOdd(n) => isEven({ n - 1 });

// The more specific rule wins, wherever it is written.
%function take(n: int, items: Exprs): Exprs;
take(n, _) provided (n <= 0) => [];
take(n, [x, ..rest])         => [x, ..take({ n - 1 }, rest)];
take(_, _)                   => [];

%function reversed(items: int*): int*;
reversed([])          => [];
reversed([x, ..rest]) => [..reversed(rest), x];

%function valueOf(e: Expr): int;
valueOf(Num(n)) => n;
valueOf(e)      => { throw new ArgumentException($"{e} is no number") };

%function spell(node: Node): Node {traverse};
spell(Twice(x)) => Fork(spell(x), Leaf("again"));

%uview infix;
%uview loud {complete}: infix;
%precedence infix { left Add, Sub; left Mul; prefix Neg, Num(n) provided (n < 0); }
%unparse infix {
    Add(a, b) -> %group(a " +" %nest(4, %line b));
    Sub(a, b) -> a " - " b;
    Mul(a, b) -> a " * " b;
    Neg(a)    -> "-" a;
    All(xs)   -> %group("[" %align(%join(rename(xs, "x", "y"), "," %line)) %ifbreak(",") %ifflat(" ") "]");
    Inline(c) -> "<" c:text "> of " weight(c);
    Expr      -> { kc_printer.Write($0 is Num n ? $"{n.Value}" : $0 is Var v ? v.Name : "?"); };
}
Var(name) -> [loud: %text(name.ToUpperInvariant())];

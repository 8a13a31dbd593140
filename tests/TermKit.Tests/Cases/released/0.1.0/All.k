// Every feature of the term language in release 0.1.0.
%namespace Old;
%using System.Numerics;
%type Day = System.DayOfWeek;
%type Id = System.Guid;
%type Pair = System.ValueTuple<int, long>;
%language C, Py;

/// An expression.
Expr:
    Num(value: int)
  | Var(name: string)
  | Zero()
  | Neg(operand: Expr)
  | Add(left: Expr, right: Expr)
  | Mul(left: Expr, right: Expr)
  | If(test: Expr, then: Expr, other: Expr)
  | Call(name: nocasestring, args: Expr*)
  | Block(body: Exprs)
  | Return(result: Expr?)
  | Count(down: int)
  | Values(long, bool, char, double, decimal, bigint, int*, string?, Day, Id?, nocasestring*)
  | Opaque(Pair, voidptr)
  ;
Exprs: list Expr;
Kind {uniq}: Kind(name: string) { int uses = 0; List<int> lines = []; };
Node: Leaf(text: string) | Fork(Node, Node) | Many(Node*) { int line = 1; };

%attr long Expr::size => this switch { Add a => 1 + a.Left.Size + a.Right.Size, Neg n => 1 + n.Operand.Size, _ => 1 };

%{
static int Twice(int n) => 2 * n;
%}

%rview simplify, lower, spin, prune;
%rview fresh {volatile};

Add(Num(0), x)                    -> <simplify: x>;
Add(Num(a), Num(b))               -> <simplify: Num({ a + b })>;
Mul(x, x) provided (x.Size > 1)   -> <simplify: Call("Square", [x])>;
Count(0)                          -> <simplify: Zero()>;
Count(n)                          -> <simplify: Neg(Count({ n - 1 }))>;
Block([Block(inner), ..rest])     -> <simplify: Block(concat(inner, rest))>;
Call("join", [Call(_, a), Call(_, b)]) -> <simplify: Call("all", concat(a, b))>;
If(_, Call(f, a), Call(f, a))     -> <simplify: Call(mknocasestring("SAME"), a)>;
Return(null)                      -> <simplify: Return(Num(Twice(mkinteger(2))))>;
Return(Var(_))                    -> <simplify: Var(mkcasestring({ $"{mkreal(0.5) * 2}" + mkcasestring("x") }))>;
Var("two")                        -> <lower: Add(Num(1), Num(1))->rewrite(simplify)>;
Var("nested")                     -> <lower: { Add(Num(2), Num(3)).Rewrite(Views.Simplify) }>;
Add(a, b) -> <spin: Mul(a, b)>;
Mul(a, b) -> <spin: Add(a, b)>;
Var("?")  -> <fresh: Var({ $"t{++Program.Names}" })>;
Fork(Leaf("drop"), kept) -> <prune: kept>;

%uview infix;
%uview code {smart};
%uview (numbered);
%precedence infix { left Add; left Mul; prefix Neg; }

Add(a, b)     -> [infix: %group(a " +" %nest(%line b))];
Mul(a, b)     -> [infix: a <C>: " * " <Py>: " x " b];
Neg(a)        -> [infix: "-" a];
Call(f, args) -> [infix: f "(" %softline %join(args, ", ") ")"];
Return        -> [infix: "return " $0->result];
Block(body)   -> [code: "{\n" %join(body:infix, ";\n") "\n}"];
Var(name)     -> [numbered: name %text(++kc_current_view.Seen) { kc_printer.Write(' '); }];

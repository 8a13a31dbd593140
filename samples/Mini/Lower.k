// Lower.k
%namespace Mini;

/// What is left without names, types and positions. It is shared, so functions that differ only in those are one term.
Core:
    Const(value: int)
  | Local(depth: int)
  | Prim(sign: char, left: Core, right: Core)
  | Choose(test: Core, then: Core, otherwise: Core)
  | Closure(body: Core)
  | Call(callee: Core, argument: Core)
  ;

Scope: list string;

%function lower(e: Expr, scope: Scope): Core;
lower(Num(n), _)          => Const(n);
lower(Bool(b), _)         => Const({ b ? 1 : 0 });
lower(Var(x), s)          => Local(depthOf(x, s));
lower(Bin(sign, a, b), s) => Prim(sign, lower(a, s), lower(b, s));
lower(If(c, a, b), s)     => Choose(lower(c, s), lower(a, s), lower(b, s));
lower(Fun(x, _, b), s)    => Closure(lower(b, [x, ..s]));
lower(App(f, a), s)       => Call(lower(f, s), lower(a, s));
lower(Let(x, e, b), s)    => Call(Closure(lower(b, [x, ..s])), lower(e, s));

%function depthOf(x: string, scope: Scope): int;
depthOf(x, [x, ..])      => 0;
depthOf(x, [_, ..outer]) => { 1 + DepthOf(x, outer) };
depthOf(x, [])           => { throw new ArgumentException($"'{x}' is not defined.") };

Instruction:
    Push(value: int)
  | Fetch(depth: int)
  | Operate(sign: char)
  | OperateBy(sign: char, value: int)
  | Branch(then: Code, otherwise: Code)
  | Capture(body: Code)
  | Enter()
  | Bind(body: Code)
  ;

Code: list Instruction;

// Functions, strategies and kept attributes.
%namespace Passes;

E: Leaf(value: int) | Wrap(inner: E) | Pair(left: E, right: E) | Many(items: E*) | Listed(items: Es) | Maybe(item: E?);
Es: list E;
Ints: list int;
Node: Atom(value: int) | Twice(inner: Node) | Both(left: Node, right: Node) { int line; };

%keep line;
%{
internal static readonly ThreadLocal<int> Ticket = new();
%}

%function size(e: E): long;
size(Wrap(a))    => { 1 + Size(a) };
size(Pair(a, b)) => { Size(a) + Size(b) };
size(_)          => 1;

%function depth(e: E): int;
depth(e) => { e.GetChildren().Select(child => 1 + Depth((E)child)).DefaultIfEmpty().Max() };

%function bump(e: E, by: int): E {traverse};
bump(Leaf(n), by) => Leaf({ n + by });

%function number(e: E): E {traverse, volatile};
number(Leaf(_)) => Leaf({ ++Ticket.Value });

%function fresh(): E {volatile};
fresh() => Leaf({ ++Ticket.Value });

%function inTurn(items: E*): E {volatile};
inTurn(items) => Pair(fresh(), Pair(Many(number(items)), fresh()));

%function valueOf(e: E): int?;
valueOf(Leaf(n)) => n;

%function values(e: E): Ints?;
values(Many(items))                                => valueOf(items);
values(Listed(items)) where all := valueOf(items)  => all.Reverse();
values(Maybe(item)) where n := valueOf(item)       => [n];

%function count(left: long, total: long): long;
count(0, total) => total;
count(n, total) => count({ n - 1 }, { total + 2 });

%function isEven(n: int): bool;
isEven(0) => true;
isEven(n) => isOdd({ n - 1 });

%function isOdd(n: int): bool;
isOdd(0) => false;
isOdd(n) => isEven({ n - 1 });

%function circle(n: int, e: E): E;
circle(0, e) => circle(1, e);
circle(1, e) => circle(0, e);
circle(2, e) => Wrap(circle(2, e));
circle(n, e) => { new[] { e }.Select(each => Circle(n, each)).First() };

%function spell(node: Node): Node {traverse};
spell(Twice(x)) => Both(spell(x), Atom(2));

%rview run, desugar;
%rview unwrap;
%rview first {once}: unwrap;
%rview lazy {outermost}: unwrap;
%rview down {topdown}: unwrap;
%rview up {bottomup}: unwrap;
%rview step {bottomup}: desugar;

Maybe(Leaf(n)) -> <run: Leaf({ (int)Count(n, 0) })>;
Wrap(Leaf(n))  -> <unwrap: Leaf({ n + 1 })>;
Leaf(-1)       -> <down: Leaf(-2)>;

Twice(x)      -> <desugar: Both(x, Both(Atom(0), x))>;
Both(Atom(0), Atom(n)) -> <desugar: Atom({ n + 1 })>;

%uview show;
Pair(a, b) -> [show: size(a) ":" bump(b, 1)];

Shape: Circle(double radius) | Dot();
Loose {unshared}: Loose();
Num(a) -> <: Num(a + 1)>;
Let(s, e) -> <: Let(Block([s]), e)>;
Zero() -> [: %lin];

%rview twice, never, ambiguous, covered, agreeing, silenced;

Add(a, Zero()) -> <twice: a>;
Add(b, Zero()) -> <twice: Zero()>;

Block([]) -> <never: Store(Zero(), Zero())>;
Block([s, .._]) -> <never: s>;
Block(_) -> <never: Block([])>;

Add(Num(_), b) -> <ambiguous: b> <covered: b>;
Add(a, Var(_)) -> <ambiguous: a> <covered: a>;
Add(Num(_), Var(_)) -> <covered: Zero()>;

Add(Zero(), x), Add(x, Zero()) -> <agreeing: x>;

Add(Num(_), b) -> <silenced: b>;
%nowarn TK3009;
Add(a, Var(_)) -> <silenced: a>;

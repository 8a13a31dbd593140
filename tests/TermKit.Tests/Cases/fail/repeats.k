%rview live, dead;

// The last rule takes Add(Zero(), Var("x")), among others.
%nowarn TK3009;
Add(x, x) -> <live: x>;
%nowarn TK3009;
Add(Num(_), _), Add(_, Call(_)) -> <live: Zero()>;
Add(x, y) -> <live: y>;

Add(x, Add(x, _)) -> <dead: x>;
Add(x=Add(x, _), _) -> <dead: x>;

Add(value, valeu)                        -> <a: value>;
Add(Num(count), Num(n)) where cuont := n -> <a: Num(count)>;

// These differ on purpose, or are used.
Add(lval, rval)   -> <b: lval>;
Add(term1, term2) -> <c: term1>;
Add(termA, termB) -> <d: termA>;
Add(left, lift)   -> <e: left>, <f: { lift }>;
Add(left, _left)  -> <g: left>;
Let(stmt, stmts)  -> <h: stmts>;

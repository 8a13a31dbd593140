%precedence infx { left Add; }
Add(a, b) -> [infix: a " + " b];

// Each of these is sound, and most likely not what was meant.
Add(x, Num) -> <bare: x>;
Add(x, Num(c)), Add(Num(c), x) provided (c == 0) -> <last: x>;

%precedence idle { left Zero; left Add; }
Zero() -> [idle: "0"];
Add(a, b) -> [idle: a "+" b];

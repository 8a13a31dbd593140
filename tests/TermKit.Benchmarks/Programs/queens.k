// Functions over built-in numbers: counts the ways to place ten queens.
// Main() rewrites to Yes().

columns: Empty() | Link(int columns);
truth: Yes() | No() | Main();

%function safe(column: int, distance: int, placed: columns): bool;
safe(_, _, Empty()) => true;
safe(c, d, Link(q, rest)) provided (q != c && q != c + d && q != c - d) => safe(c, { d + 1 }, rest);
safe(_, _, _) => false;

%function ways(rows: int, column: int, placed: columns): int;
ways(0, _, _) => 1;
ways(_, 0, _) => 0;
ways(r, c, placed) where true := safe(c, 1, placed)
    => { Ways(r - 1, 10, Link(c, placed)) + Ways(r, c - 1, placed) };
ways(r, c, placed) => ways(r, { c - 1 }, placed);

%rview run;

Main() where 724 := ways(10, 10, Empty()) -> <run: Yes()>;

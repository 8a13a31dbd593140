// Cheap conditions, asked often: merge sort on 2^17 binary numbers.
// Main() rewrites to Yes().

nat: Z() | S(nat) | Plus(nat nat) | Times(nat nat) | Ten();
bits: End() | O(bits) | I(bits);
list: Empty() | Link(bits list) | All(nat bits list) | Other(list) | Skip(list) | Merge(list list) | Sort(list);
truth: Yes() | No() | Leq(bits bits) | Sorted(list) | Both(truth list) | Main();

%rview run;

Plus(Z(), n) -> <run: n>;
Plus(S(m), n) -> <run: S(Plus(m, n))>;
Times(Z(), n) -> <run: Z()>;
Times(S(m), n) -> <run: Plus(n, Times(m, n))>;
Ten() -> <run: S(S(S(S(S(S(S(S(S(S(Z()))))))))))>;
All(Z(), a, xs) -> <run: Link(a, xs)>;
All(S(n), a, xs) -> <run: All(n, I(a), All(n, O(a), xs))>;
Leq(End(), b) -> <run: Yes()>;
Leq(O(a), I(b)) -> <run: Yes()>;
Leq(I(a), O(b)) -> <run: No()>;
Leq(O(a), O(b)) -> <run: Leq(a, b)>;
Leq(I(a), I(b)) -> <run: Leq(a, b)>;
Other(Empty()) -> <run: Empty()>;
Other(Link(a, xs)) -> <run: Link(a, Skip(xs))>;
Skip(Empty()) -> <run: Empty()>;
Skip(Link(a, xs)) -> <run: Other(xs)>;
Merge(Empty(), ys) -> <run: ys>;
Merge(Link(a, xs), Empty()) -> <run: Link(a, xs)>;
Merge(Link(a, xs), Link(b, ys)) where Yes() := Leq(a, b)
    -> <run: Link(a, Merge(xs, Link(b, ys)))>;
Merge(Link(a, xs), Link(b, ys)) where No() := Leq(a, b)
    -> <run: Link(b, Merge(Link(a, xs), ys))>;
Sort(Empty()) -> <run: Empty()>;
Sort(Link(a, Empty())) -> <run: Link(a, Empty())>;
Sort(Link(a, Link(b, xs))) -> <run: Merge(Sort(Link(a, Other(xs))), Sort(Link(b, Skip(xs))))>;
Sorted(Link(a, Empty())) -> <run: Yes()>;
Sorted(Link(a, Link(b, xs))) -> <run: Both(Leq(a, b), Link(b, xs))>;
Both(Yes(), xs) -> <run: Sorted(xs)>;
Main() -> <run: Sorted(Sort(All(Plus(S(S(S(S(S(S(S(Z()))))))), Ten()), End(), Empty())))>;

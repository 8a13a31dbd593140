// Commutativity and associativity, as Peers/egg_sum_driver.rs has them.
%namespace Sums;

Sum: Leaf(number: int) | Add(left: Sum, right: Sum);

%rview regroup {saturate};

%rewrite regroup {
    Add(a, b)         -> Add(b, a);
    Add(a, Add(b, c)) -> Add(Add(a, b), c);
}

// The helpers that arith.k calls; Peers/arith_host.k has them in C++.
%{
static int plus(int a, int b) => unchecked(a + b);
static int times(int a, int b) => unchecked(a * b);
%}

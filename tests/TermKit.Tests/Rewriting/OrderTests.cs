namespace TermKit.Tests.Rewriting;

public class OrderTests
{
    private const string Phyla = "E: A() | N(int) | P(E, E); Es: list E; Account: Account(balance: int);";

    [Theory]
    [InlineData("", "", "2 two 60 N(2) second")]
    [InlineData("{ordered}", "", "1 zero 10 N(1) first")]
    [InlineData("", "%option ordered;", "1 zero 10 N(1) first")]
    [InlineData("{ordered}", "%option leftmost;", "1 zero 10 N(1) first")]
    public void Ordered_rules_are_tried_as_they_are_written(string mark, string option, string expected)
    {
        string rules = $$"""
            {{Phyla}} {{option}}
            %function take(n: int, items: int*): int* {{mark}};
            take(n, _) provided (n <= 0) => [];
            take(n, [x, ..rest])         => [x, ..take({ n - 1 }, rest)];
            take(_, _)                   => [];

            %function verdict(marks: int*): string? {{mark}};
            verdict([.., 0, ..]) => "zero";
            verdict([_, _])      => "two";

            %function withdraw(from: Account, amount: int): int {{mark}};
            withdraw(a, n) provided (n < 0) => a.Balance;
            withdraw(Account(b), n)         => { b - n };

            %rview own {{mark}}; %rview outer: own; %uview show {{mark}};
            P(x, y) provided (x == y) -> <own: N(1)>;
            P(A(), _)                 -> <own: N(2)>;
            x=E provided (x is P)     -> [show: "first"];
            P(A(), _)                 -> [show: "second"];
            """;
        const string Program = """
            using Generated;
            using static Generated.Terms;
            Console.Write($"{Take(1, [1, 2]).Count} {Verdict([1, 0])} {Withdraw(Account(10), -50)} ");
            Console.Write($"{P(A(), A()).Rewrite(Views.Outer)} {P(A(), A()).Print(Views.Show)}");
            """;
        Assert.Equal(expected, Spec.Of("a.k", rules).Run(Program));
    }

    [Theory]
    [InlineData("%function f(E): int {ordered}; f(_) => 1; f(A()) => 2;", "TK3008")]
    [InlineData("%rview v {ordered, bottomup}; P(x, _) -> <v: x>; P(A(), _) -> <v: N(1)>;", "TK3008")]
    [InlineData("%rview v {ordered}; P(A(), _) -> <v: A()>; P(_, N(_)) -> <v: N(1)>;", "")]
    [InlineData("%option ordered, overlaps; P(A(), _) -> <v: A()>; P(_, N(_)) -> <v: N(1)>;", "TK3009")]
    public void An_ordered_rule_may_overlap_but_must_be_able_to_win(string rules, string code) =>
        Assert.Equal(code, Spec.Of("a.k", Phyla + rules).Codes());

    [Theory]
    [InlineData("%rview laws;", "TK3007", true)]
    [InlineData("%rview laws; %rview all {saturate}: laws;", "", false)]
    [InlineData("%rview laws; %rview all {saturate}: laws; %rview first: laws;", "TK3007", false)]
    public void Two_rules_for_one_pattern_are_no_error_if_a_view_fires_both(string views, string code, bool fails)
    {
        var spec = Spec.Of("a.k", $"{Phyla} {views} P(x, A()) -> <laws: x>; P(x, A()) -> <laws: P(A(), x)>;");
        Assert.Equal((code, fails), (spec.Codes(), spec.Generate().HasErrors));
    }

    [Theory]
    [InlineData("once", "P(N(1), N(1)), and that one to N(1)")]
    [InlineData("bottomup", "P(N(1), N(1)), and that one to N(1)")]
    [InlineData("topdown", "P(N(2), N(2)), and that one to N(1)")]
    [InlineData("outermost", "P(N(2), N(2)), and that one to N(2)")]
    public void An_overlap_is_judged_by_the_strategy_of_its_view(string strategy, string outcomes)
    {
        const string Rules = "%rewrite v { P(A(), _) -> N(1); P(_, A()) -> P(N(1), N(1)); N(1) -> N(2); }";
        string warning = Assert.Single(Spec.Of("a.k", $"{Phyla} %rview v {{{strategy}}}; {Rules}").Check());
        Assert.EndsWith($"This rule leads to {outcomes}. That rule wins.", warning, StringComparison.Ordinal);
    }
}

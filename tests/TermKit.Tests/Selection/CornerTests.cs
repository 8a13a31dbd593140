namespace TermKit.Tests.Selection;

public class CornerTests
{
    private const string Phyla = "E: Num(long) | Load(E) | Both(E, E) | Scope(Es); Es: list E;";

    [Fact]
    public void In_a_prologue_p_is_the_node_even_if_a_result_has_that_name() =>
        Assert.Equal(
            "Load(Num(1))1",
            Run(
                "@ReturnType long; r = Num(long n) => n; r = Load(r p): 1 Prologue { Console.Write(p); } => p;",
                "Console.Write(new MSelector().ReduceR(Load(Num(1))));"
            )
        );

    [Fact]
    public void A_cost_that_is_too_large_is_named_with_its_rule() =>
        Assert.Contains(
            "The rule 'r = Num(long n)' at M.burg:1 costs 3,000,000,000 here",
            Assert
                .Throws<NoCoverException>(() =>
                    Run("r = Num(long n): (n); r = Load(r);", "new MSelector().ReduceR(Load(Num(3_000_000_000)));")
                )
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Lists_that_share_their_tails_are_labelled_in_linear_time()
    {
        const string Program = """
            (E all, Es names) = (Num(0), []);
            for (int i = 0; i < 200_000; i++) all = Both(Scope(names = names.Prepend(Num(i))), all);
            var selector = new MSelector();
            Console.Write($"{selector.CostOf(all, 0)} {selector.CostOf(Both(all, Scope([.. names, Load(all)])), 0)}");
            """;
        Assert.Equal("20000500001 ", Run("r = Num(_): 1; r = Both(r, r): 1; r = Scope(r names+): 1;", Program));
    }

    [Fact]
    public void A_selector_names_fields_as_other_rules_do() =>
        Assert.Equal(
            "0 5 12 7",
            Spec.Of("a.k", "E: N(v: int) | Call(first: E, name: string, args: E*, last: E);")
                .With("M.burg", "r = N(v: 0); r = N(_): 5; r = Call(last: r ~ first: N(0), args: r*): 2;")
                .Run(
                    """
                    using static Generated.Terms;
                    Generated.E[] terms = [N(0), N(1), Call(N(0), "", [N(1)], N(1)), Call(N(1), "", [], N(0))];
                    Console.Write(string.Join(' ', terms.Select(e => new Generated.MSelector().CostOf(e, 0))));
                    """
                )
        );

    private static string Run(string rules, string program) =>
        Spec.Of("a.k", Phyla).With("M.burg", rules).Run($"using Generated; using static Generated.Terms; {program}");
}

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
            "The rule 'r = Num(long n): (n)' at M.burg:1 costs 3,000,000,000 here",
            Assert
                .Throws<NoCoverException>(() =>
                    Run("r = Num(long n): (n); r = Load(r);", "new MSelector().ReduceR(Load(Num(3_000_000_000)));")
                )
                .Message,
            StringComparison.Ordinal
        );

    private static string Run(string rules, string program) =>
        Spec.Of("a.k", Phyla).With("M.burg", rules).Run($"using Generated; using static Generated.Terms; {program}");
}

using TermKit.Tool.Compiling;

namespace TermKit.Tests.Rewriting;

/// <summary>
/// Named patterns, loops and conditions, where random rules do not reach: C#, values, depth and limits.
/// </summary>
public class ConditionTests
{
    private static readonly LoadedSpec Rules = Spec.Of(
            "a.k",
            """
            E: Z() | S(E) | N(n: long) | P(left: E, right: E) | L(Es) | R(E*) | Deep(E) | Loop(E) | Grow(E) | T(string);
            Es: list E;
            %{
            const long limit = 5;
            static long? Half(long n) => n % 2 == 0 ? n / 2 : null;
            static E? Inner(E e) => (e as S)?.E;
            static List<long> Digits(long n) => [n / 10, n % 10];
            %}
            %pattern Small(x) = x=N(n) provided (new { n = n }.n is long k && k < limit);
            %pattern Even(h) = N(n) where h := { Half(n) };
            %pattern Pair(a) = P(a, Z()) | P(Z(), a);

            P(Small(a), Small(N(limit))) provided (limit > 0) -> <own: a>;
            P(Even(1 | 2), Even(h)) -> <given: N(h)>;
            Pair(Pair(S(x))) -> <nested: x>;
            N(n) where null := { Half(n) } -> <absent: Z()>;
            P(a, b) where b := Inner(a) -> <again: Z()>;
            P(a, _) where inner := { P(a, a) is var p ? L([p.Left]) : null } -> <normal: inner>;
            L([x]) -> <normal: x>;
            N(n) where [a, 7] := Digits(n) -> <unknown: N(a)>;
            P(a, b) where [.., Z(), ..] := [L([a]), b] -> <normal: T("zero")>;
            L([..front, Z(), ..]) -> <made: L(front)>;
            ConsEs(N(1), []) -> <made: []>;
            R([..a, R([..b, N(x), ..]), .., N(y), ..]) provided (x + y == 3) -> <order: R([..a, ..b, N(x)])>;
            %for n in 1, 2 { %for (Op, text) in (S, "s"), (Deep, { $"d{n}" }) { Op(N(n)) -> <rows: T({ text + n })>; } }

            %rewrite deep {
                Deep(Z()) -> Z();
                Deep(S(x)) where y := Deep(x) -> S(y);
                Loop(x) where y := Loop(x) -> y;
                Grow(x) where y := Grow(S(x)) -> y;
            }
            """
        )
        .Compile();

    [Theory]
    [InlineData("own", "R([P(N(4), N(1)), P(N(5), N(1)), P(N(4), N(0))])", "R([N(4), P(N(5), N(1)), P(N(4), N(0))])")]
    [InlineData("given", "R([P(N(4), N(10)), P(N(6), N(10))])", "R([N(5), P(N(6), N(10))])")]
    [InlineData("nested", "P(Z(), P(S(N(1)), Z()))", "N(1)")]
    [InlineData("absent", "P(N(1), N(2))", "P(Z(), N(2))")]
    [InlineData(
        "again",
        "R([P(S(N(1)), N(1)), P(S(N(1)), N(2)), P(Z(), Z())])",
        "R([Z(), P(S(N(1)), N(2)), P(Z(), Z())])"
    )]
    [InlineData("normal", "P(N(1), N(2))", "N(1)")]
    [InlineData("unknown", "P(N(37), N(38))", "P(N(3), N(38))")]
    [InlineData("made", "L([N(2), N(1), Z(), Z()])", "L([N(2)])")]
    [InlineData("order", "R([R([N(1), N(2)]), N(1), N(2)])", "R([N(1)])")]
    [InlineData("rows", "R([S(N(1)), Deep(N(2)), S(N(3))])", """R([T("s1"), T("d22"), S(N(3))])""")]
    public void A_view_rewrites(string view, string text, string expected)
    {
        Assert.Equal(expected, Run(view, text, null).ToString());
        Assert.Equal(expected, Run(view, text, new() { Trace = _ => { } }).ToString());
    }

    [Fact]
    public void The_rows_of_a_loop_count_as_the_rule_that_was_written()
    {
        var counts = new Dictionary<RewriteRule, long>();
        Run("rows", "R([S(N(1)), Deep(N(2))])", new() { Counts = counts });
        Assert.Equal(
            [("Op(N(n)) -> <rows: T({ text + n })>;", 2L)],
            counts.Select(each => (each.Key.Text, each.Value))
        );
    }

    [Fact]
    public void Conditions_nest_a_million_deep()
    {
        string number = $"{string.Concat(Enumerable.Repeat("S(", 1_000_000))}Z{new string(')', 1_000_000)}";
        Assert.Same(Spec.Parse(Rules, number), Run("deep", $"Deep({number})", null));
    }

    [Theory]
    [InlineData("Loop(Z())", "needs its own result", false)]
    [InlineData("Loop(Z())", "needs its own result", true)]
    [InlineData("Grow(Z())", "passed its step limit", true)]
    public void Conditions_that_wait_for_ever_are_stopped(string term, string cause, bool isWatched) =>
        Assert.Contains(
            cause,
            Assert
                .Throws<RewriteLimitException>(() =>
                    Run("deep", term, new() { MaxSteps = 200_000, Trace = isWatched ? _ => { } : null })
                )
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void Finding_an_element_copies_no_segment()
    {
        TermNode term = Spec.Parse(Rules, $"R([{string.Join(", ", Enumerable.Repeat("Z", 20_000))}, R([N(1)]), N(2)])");
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(20_001, Rules.View<RewriteView>("order", "view")(term).Run(term, null).GetChildren().Count);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 2_000_000);
    }

    private static TermNode Run(string view, string text, RewriteOptions options)
    {
        TermNode term = Spec.Parse(Rules, text);
        return Rules.View<RewriteView>(view, "view")(term).Run(term, options);
    }
}

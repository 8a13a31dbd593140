namespace TermKit.Tests.Rewriting;

/// <summary>A redex that right-hand sides reach by many ways is worked out once. The limit counts the steps.</summary>
public class SharedWorkTests
{
    private const string Rules = """
        E: X() | One() | Add(E, E) | Mul(E, E) | D(E) | Fib(int) | Sum(E, E) | N(long);
        %rview v;
        D(X()) -> <v: One()>;
        D(Mul(a, b)) -> <v: Add(Mul(D(a), b), Mul(a, D(b)))>;
        D(Add(a, b)) -> <v: Add(D(a), D(b))>;
        Fib(n) provided (n < 2) -> <v: N(n)>;
        Fib(n) -> <v: Sum(Fib({ n - 1 }), Fib({ n - 2 }))>;
        Sum(N(a), N(b)) -> <v: N({ a + b })>;
        """;

    [Theory]
    [InlineData("Mul(all[^1], all[^1])", 60)]
    [InlineData("Mul(all[^1], all[^1])", 100_000)]
    [InlineData("Add(Mul(all[^1], X()), Mul(X(), all[^1]))", 3_000)]
    [InlineData("Mul(all[random.Next(i / 2, i + 1)], all[random.Next(i / 2, i + 1)])", 20_000)]
    [InlineData("Mul(all[Math.Max(0, i - random.Next(300))], all[Math.Max(0, i - random.Next(300))])", 20_000)]
    public void Differentiating_takes_steps_by_distinct_nodes(string next, int levels) =>
        Assert.Equal(
            "True True",
            Spec.Of("a.k", Rules)
                .Run(
                    $$"""
                    using Generated;
                    using static Generated.Terms;
                    var random = new Random(1);
                    List<E> all = [X()];
                    for (int i = 0; i < {{levels}}; i++) all.Add({{next}});
                    E term = D(all[^1]);
                    var counts = new Dictionary<TermKit.RewriteRule, long>();
                    E plain = term.Rewrite(Views.V, new() { MaxSteps = 5_000_000 });
                    Console.Write(plain == term.Rewrite(Views.V, new() { Counts = counts }));
                    Console.Write($" {counts.Values.Sum() == all[^1].Descendants().Count()}");
                    """
                )
        );

    [Theory]
    [InlineData("", "", "F(G(x)) -> H(G(x));", "H(G(A())) 1")]
    [InlineData("", "", "F(G(x)) -> G(x);", "G(A()) 1")]
    [InlineData("", "{volatile}", "F(G(x)) -> H(G(x));", "H(G(A())) 2")]
    [InlineData("{!uniq}", "", "F(G(x)) -> H(G(x));", "H(G(A())) 2")]
    [InlineData("", "", "F(x) where A() := G(x) -> x; F(y) where G(z) := G(y) -> H(y);", "H(G(A())) 2")]
    [InlineData("", "", "F(x) where A() := G(x) -> x; F(G(x)) where G(z) := G(F(x)) -> z;", "F(A()) 3")]
    [InlineData("", "{volatile}", "F(x) where A() := G(x) -> x; F(y) where G(z) := G(y) -> H(y);", "H(G(A())) 6")]
    [InlineData("", "", "F(G(x)) provided ((x = H(x)) != null) -> G(x);", "G(H(A())) 2")]
    [InlineData(
        "",
        "",
        "F(x) provided ((x = H(x)) != null) where A() := G(x) -> x; F(y) where G(z) := G(y) -> z;",
        "G(A()) 3"
    )]
    public void What_a_rule_has_at_hand_is_not_tried_again(
        string storage,
        string marks,
        string rules,
        string expected
    ) =>
        Assert.Equal(
            expected,
            Spec.Of(
                    "a.k",
                    $$"""
                    E {{storage}}: A() | F(E) | G(E) | H(E);
                    %{ public static int Tries; %}
                    %rview v {{marks}};
                    %rewrite v { G(_) provided (++Tries < 0) -> A(); {{rules}} }
                    """
                )
                .Run(
                    """
                    using static Generated.Terms;
                    Console.Write($"{F(G(A())).Rewrite(Generated.Views.V)} {Tries}");
                    """
                )
        );

    [Fact]
    public void Redexes_over_values_are_shared_too() =>
        Assert.Equal(
            "N(2880067194370816120)",
            Spec.Of("a.k", Rules).Run("Console.Write(Generated.Terms.Fib(90).Rewrite(Generated.Views.V));")
        );

    [Fact]
    public void A_volatile_view_visits_again_only_what_a_condition_has_seen()
    {
        const string Rules = """
            E: Num(int) | Var(string) | Let(E) | Reverse(from: Es, to: Es);
            Es: list E;
            %{
            static bool isBound;
            %}
            %rview v {volatile};
            %rewrite v {
                Reverse([x, ..rest], to)             -> Reverse(rest, [x, ..to]);
                Reverse([], to)                      -> Num(to.Count);
                Var(_) provided (isBound)            -> Num(1);
                Let(body) provided (isBound ^= true) -> body;
            }
            """;
        const string Program = """
            using Generated;
            using static Generated.Terms;
            Console.Write(Reverse([.. Enumerable.Range(0, 200_000).Select(Num)], []).Rewrite(Views.V));
            Console.Write(Let(Var("x")).Rewrite(Views.V));
            """;
        Assert.Equal("Num(200000)Num(1)", Spec.Of("a.k", Rules).Run(Program));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void A_call_that_ends_under_one_limit_ends_alike_under_every_larger_one(int seed)
    {
        var random = new Random(seed);
        string rules = string.Concat(Enumerable.Range(0, 6).Select(view => $$"""
            %rview v{{view}};
            %rewrite v{{view}} {
                Down(0, _) | Each(0, _) -> Done(0);
                Down(n, k) -> {{random.Pick("Down({ n - 1 }, k)", "Both(Done(1), Down({ n / 2 }, k))")}};
                Each(n, k) -> Both(
                    {{random.Pick("Down(n, k)", $"Down(n, k)->rewrite(v{view})", "Done(count({ n % 9 }))")}},
                    {{random.Pick("Each({ n - 1 }, k)", "Both(Each({ n / 2 }, k), Each({ n - 1 }, k))")}});
                Both(Done(a), Done(b)) -> Done({ (a + b) % 1000 });
            }
            """));
        const string Given = """
            E: Done(int) | Down(n: int, salt: int) | Each(n: int, salt: int) | Both(E, E);
            %function count(n: int): int; count(0) => 0; count(n) => { 1 + Count(n - 1) };
            """;
        var spec = Spec.Of("a.k", Given + rules).Compile();
        int salt = 0;
        foreach (int view in Enumerable.Range(0, 6))
        {
            // Each call has terms of its own, so that it finds no result of an earlier one.
            int size = random.Next(500, 4_000);
            List<string> outcomes = [.. Enumerable.Range(9, 14).Select(bits => Run(view, size, (1L << bits) + 7))];
            Assert.Null(outcomes[0]);
            Assert.NotNull(Assert.Single(outcomes.SkipWhile(each => each is null).Distinct()));
        }

        string Run(int view, int size, long limit)
        {
            TermNode term = Spec.Parse(spec, $"Each({size}, {++salt})");
            TermNode result = null;
            Exception fault = Record.Exception(() =>
                result = spec.View<RewriteView>($"v{view}", "view")(term).Run(term, new() { MaxSteps = limit })
            );
            Assert.True(fault is null or RewriteLimitException, $"{fault}");
            return result?.ToString();
        }
    }
}

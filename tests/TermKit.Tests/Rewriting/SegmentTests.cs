namespace TermKit.Tests.Rewriting;

/// <summary>Each of these would not end in hours, or would run out of memory, if segments were copied.</summary>
public class SegmentTests
{
    private const string Phyla = "E: N(int) | Stop() | All(E*) | Listed(Es); Es: list E;";

    private const string Start = """
        using Generated;
        using static Generated.Terms;
        TermKit.TermArray<E> many = [.. Enumerable.Range(0, 300_000).Select(N)];

        """;

    [Fact]
    public void A_function_walks_and_builds_an_array_in_linear_time()
    {
        const string Rules = """
            %function copy(items: E*): E* {volatile};
            copy([]) => []; copy([x, ..rest]) => [x, ..copy(rest)];
            %function flip(items: E*): E*;
            flip([]) => []; flip([x, ..rest]) => [..flip(rest), x];
            %function onto(items: E*, done: E*): E*;
            onto([], done) => done; onto([..rest, x], done) => onto(rest, [x, ..done]);
            %function twice(n: int, done: E*): long;
            twice(0, _) => 1;
            twice(n, done) where a := twice({ n - 1 }, [Stop(), ..done]) where b := twice({ n - 1 }, [Stop(), ..done])
                => { a + b };
            """;
        const string Program = """
            Console.Write($"{Copy(many) == many} {Flip(Flip(many)) == many} {Onto(many, []) == many} ");
            Console.Write(Twice(60, many[..100]) == 1L << 60);
            """;
        Assert.Equal("True True True True", Spec.Of("a.k", Phyla + Rules).Run(Start + Program));
    }

    [Theory]
    [InlineData("[..a, ..a]", "")]
    [InlineData("[.., N(_), .., N(_), ..rest, N(_), .., Stop(), ..]", "")]
    [InlineData("[.., x=N(_), .., N(k), ..]", "provided (k < 0)")]
    public void A_search_that_no_name_ties_together_fails_in_linear_time(string list, string guard)
    {
        string rules = $"All({list}) | Listed({list}) {guard} -> <v: Stop()>;";
        const string Program = """
            Console.Write($"{All(many).Rewrite(Views.V) is All} {Listed([.. many]).Rewrite(Views.V) is Listed}");
            """;
        Assert.Equal("True True", Spec.Of("a.k", Phyla + rules).Run(Start + Program));
    }

    [Theory]
    [InlineData("%rview v;", "All(xs) where Stop() := find(xs) -> <v: Stop()>;")]
    [InlineData("%rview v;", "All([.., a, .., b, .., c, ..]) provided (a == b && b == c) -> <v: Stop()>;")]
    [InlineData("%rview v {saturate};", "All([.., N(_), .., N(_), .., N(_), .., Stop(), ..]) -> <v: Stop()>;")]
    public void The_token_ends_any_other_search(string view, string rule)
    {
        const string Function = """
            %function find(E*): E?;
            find([.., a, .., b, .., c, ..]) provided (a == b && b == c) => a;
            """;
        const string Program = """
            using var source = new CancellationTokenSource(300);
            All(many[..20_000]).Rewrite(Views.V, new() { CancellationToken = source.Token });
            """;
        Assert.Throws<OperationCanceledException>(() =>
            Spec.Of("a.k", Phyla + Function + view + rule).Run(Start + Program)
        );
    }
}

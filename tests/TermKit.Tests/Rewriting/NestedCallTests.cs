using TermKit.Tool.Compiling;

namespace TermKit.Tests.Rewriting;

/// <summary>Rules that call <c>Rewrite</c>, under every option of the call outside.</summary>
public class NestedCallTests
{
    private const string Rules = """
        E: A() | B() | Wrap(E) | Add(E, E) | Of(int) | Try(int) | Own(E) | Ask(E);
        %rview outer, inner, swap, own, ask, count;
        %{
        static E OrA(E e)
        {
            try { return e.Rewrite(Views.Count); }
            catch (RewriteLimitException) { return A(); }
        }
        %}
        A() -> <inner: B()>;
        Wrap(x) -> <outer: Wrap(x->rewrite(inner))>;
        Add(a, b) -> <swap: { Add(b, a).Rewrite(Views.Swap) }>;
        t=Own(_) -> <own: Wrap(t->rewrite(own))>;
        t=Ask(_) provided (t.Rewrite(Views.Ask) == A()) -> <ask: B()>;
        Of(0) -> <count: B()>;
        Of(n) -> <count: Of({ n - 1 })>;
        Of(n) provided (Of(n).Rewrite(Views.Count) == B()) -> <outer: A()>;
        Try(n) -> <outer: OrA(Of(n))>;
        """;

    private readonly LoadedSpec spec = Spec.Of("a.k", Rules).Compile();

    [Fact]
    public void A_window_leaves_no_trace_in_a_nested_call()
    {
        TermNode term = Spec.Parse(spec, "Wrap(A())");
        Assert.Equal("Wrap(A())", Run(term, "outer", new() { Window = new(Skip: 0, Allow: 0) }));
        Assert.Equal("Wrap(B())", Run(term, "outer"));
        Assert.Equal("Wrap(B())", Run(term, "outer", new() { Window = new(Skip: 0, Allow: 100) }));
    }

    [Fact]
    public void A_limit_that_a_rule_catches_leaves_no_trace()
    {
        TermNode term = Spec.Parse(spec, "Try(500)");
        Assert.Equal("A()", Run(term, "outer", new() { MaxSteps = 100 }));
        Assert.Equal("B()", Run(term, "outer"));
    }

    [Theory]
    [InlineData("swap", "Add(A(), B())")]
    [InlineData("own", "Own(A())")]
    [InlineData("ask", "Ask(A())")]
    public void A_call_that_needs_its_own_result_stops_at_once(string view, string term)
    {
        foreach (RewriteOptions options in (RewriteOptions[])[new(), new() { Trace = _ => { } }])
        {
            RewriteLimitException fault = Assert.Throws<RewriteLimitException>(() =>
                Run(Spec.Parse(spec, term), view, options with { MaxSteps = long.MaxValue })
            );
            Assert.Contains("needs its own result", fault.Message, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void A_nested_call_gets_what_is_left_of_the_limit_and_spends_one_step()
    {
        Assert.Throws<RewriteLimitException>(() => Run(Spec.Parse(spec, "Of(600)"), "outer", new() { MaxSteps = 500 }));
        Assert.Equal(
            "Add(A(), A())",
            Run(Spec.Parse(spec, "Add(Of(400), Of(401))"), "outer", new() { MaxSteps = 500 })
        );
        Assert.Equal("A()", Run(Spec.Parse(spec, "Of(21000000)"), "outer", new() { MaxSteps = 2_000_000_000 }));
    }

    [Fact]
    public void A_nested_call_obeys_the_token()
    {
        using var source = new CancellationTokenSource(millisecondsDelay: 20);
        var options = new RewriteOptions { MaxSteps = long.MaxValue, CancellationToken = source.Token };
        Assert.Throws<OperationCanceledException>(() => Run(Spec.Parse(spec, "Of(-1)"), "outer", options));
    }

    private string Run(TermNode term, string view, RewriteOptions options = null) =>
        spec.View<RewriteView>(view, "view")(term).Run(term, options).ToString();
}

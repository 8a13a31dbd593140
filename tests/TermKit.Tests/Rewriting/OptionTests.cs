using Calc;
using static Calc.Terms;

namespace TermKit.Tests.Rewriting;

public class OptionTests
{
    private static readonly Expr Sum = Add(Add(Num(1), Num(2)), Add(Num(0), Mul(Num(1), Num(4))));

    [Fact]
    public void The_limit_names_the_rules_that_fired_last()
    {
        RewriteLimitException fault = Assert.Throws<RewriteLimitException>(() =>
            Add(Zero(), Zero()).Rewrite(Views.Spin)
        );
        Assert.Equal(20_000_000, fault.MaxSteps);
        Assert.Equal(Views.Spin.Rules, fault.LastRules.OrderBy(rule => rule.Line));
        Assert.Contains("Calc.k:28: Add(a, b) -> <spin: Mul(a, b)>", fault.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(3)]
    [InlineData(1_000)]
    public void The_limit_is_exact(int size)
    {
        // Of(n) takes a step for each n, and one for zero.
        Peano.Nat term = Peano.Terms.Of(size);
        Assert.Throws<RewriteLimitException>(() => term.Rewrite(Peano.Views.Run, new() { MaxSteps = size }));
        Assert.Equal(size + 1, term.Rewrite(Peano.Views.Run, new() { MaxSteps = size + 1 }).Descendants().Count());
    }

    [Fact]
    public void Cancellation_ends_a_loop()
    {
        using var source = new CancellationTokenSource(millisecondsDelay: 20);
        var options = new RewriteOptions { MaxSteps = long.MaxValue, CancellationToken = source.Token };
        Assert.Throws<OperationCanceledException>(() => Add(Zero(), Num(1)).Rewrite(Views.Spin, options));
    }

    [Fact]
    public void Counts_and_trace_show_every_step_even_if_the_result_is_remembered()
    {
        Assert.Same(Num(7), Sum.Rewrite(Views.Simplify));
        var counts = new Dictionary<RewriteRule, long>();
        var steps = new List<string>();
        Assert.Same(
            Num(7),
            Sum.Rewrite(Views.Simplify, new() { Counts = counts, Trace = step => steps.Add($"{step}") })
        );
        Assert.Equal(
            [
                "1. Calc.k:24: Add(Num(1), Num(2)) -> Num(3)",
                "2. Calc.k:25: Mul(Num(1), Num(4)) -> Num(4)",
                "3. Calc.k:22: Add(Num(0), Num(4)) -> Num(4)",
                "4. Calc.k:24: Add(Num(3), Num(4)) -> Num(7)",
            ],
            steps
        );
        Assert.Equal([(22, 1), (24, 2), (25, 1)], counts.Select(count => (count.Key.Line, count.Value)).Order());
    }

    [Fact]
    public void A_window_lets_only_some_firings_happen_and_is_not_remembered()
    {
        Expr term = Call("window", [Add(Num(1), Num(1)), Add(Num(2), Num(2)), Add(Num(3), Num(3))]);
        Expr partly = term.Rewrite(Views.Simplify, new() { Window = new(Skip: 1, Allow: 1) });
        Assert.Same(Call("window", [Add(Num(1), Num(1)), Num(4), Add(Num(3), Num(3))]), partly);
        Assert.Same(Call("window", [Num(2), Num(4), Num(6)]), partly.Rewrite(Views.Simplify));
        Assert.Same(Call("window", [Num(2), Num(4), Num(6)]), term.Rewrite(Views.Simplify));
    }

    [Fact]
    public void A_volatile_view_visits_every_occurrence_each_time_and_another_view_each_node_once()
    {
        var asked = new List<string>();
        Hooks.Answer.Value = name =>
        {
            asked.Add(name);
            return false;
        };
        Expr term = Add(Var("p"), Add(Var("q"), Var("p")));
        term.Rewrite(Views.Visit).Rewrite(Views.Visit);
        Assert.Equal("pqppqp", string.Concat(asked));

        asked.Clear();
        term.Rewrite(Views.Guarded).Rewrite(Views.Guarded);
        Assert.Equal("pq", string.Concat(asked));
        GC.KeepAlive(term);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(100_000)]
    public void An_exception_in_a_guard_leaves_no_wrong_result(int depth)
    {
        Expr bottom = Add(Var($"first{depth}"), Var($"second{depth}"));
        Hooks.Answer.Value = name => name[0] == 'f' ? true : throw new OperationCanceledException();
        Assert.Throws<OperationCanceledException>(() => Wrap(bottom).Rewrite(Views.Guarded));

        Hooks.Answer.Value = _ => true;
        Assert.Same(Wrap(Add(Zero(), Zero())), Wrap(bottom).Rewrite(Views.Guarded));

        Expr Wrap(Expr term) => Enumerable.Range(0, depth).Aggregate(term, (inner, _) => Return(inner));
    }

    [Fact]
    public void Cancellation_ends_a_walk_in_which_nothing_fires()
    {
        using var source = new CancellationTokenSource(millisecondsDelay: 20);
        Expr term = Enumerable.Range(0, 60).Aggregate((Expr)Var("x"), (inner, _) => Add(inner, inner));
        Assert.Throws<OperationCanceledException>(() =>
            term.Rewrite(Views.Visit, new() { CancellationToken = source.Token })
        );
    }
}

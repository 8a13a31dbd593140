using Calc;
using static Calc.Terms;

namespace TermKit.Tests.Selection;

public class SelectorTests
{
    private const CheapSelector.Goal Reg = CheapSelector.Goal.Reg;

    private readonly CheapSelector selector = new();

    [Fact]
    public void The_cover_has_the_least_cost()
    {
        Assert.Equal(2, selector.CostOf(Add(Var("x"), Num(127)), Reg));
        Assert.Equal(4, selector.CostOf(Add(Var("x"), Num(128)), Reg));
        Assert.Equal(6, selector.ReduceReg(Add(Mul(Var("x"), Var("x")), Var("x"))));
        Assert.Null(selector.CostOf(Zero(), Reg));
    }

    [Fact]
    public void The_exception_names_the_smallest_subterm_at_fault()
    {
        Expr term = Add(Var("x"), Call("f", [Num(1), Mul(Zero(), Num(2))]));
        NoCoverException fault = Assert.Throws<NoCoverException>(() => selector.ReduceReg(term));
        Assert.Equal((Zero(), "reg"), (fault.Node, fault.Goal));
        Assert.Equal(["imm"], fault.Reached);
        Assert.Equal("No rule reduces Zero() to 'reg'. It reduces to 'imm'.", fault.Message);
    }

    [Fact]
    public Task A_cover_explains_itself_as_text_and_as_Graphviz()
    {
        Cover cover = selector.Explain(Add(Mul(Var("\"x\""), Var("\"x\"")), Add(Num(300), Num(1))), Reg);
        return Verify($"{cover}\n\n{cover.ToDot()}");
    }

    [Fact]
    public void After_an_edit_only_new_nodes_are_labelled()
    {
        var asked = new List<string>();
        Hooks.Answer.Value = name =>
        {
            asked.Add(name);
            return false;
        };
        Add term = Add(Add(Var("edit1"), Var("edit2")), Var("edit1"));
        selector.CostOf(term, Reg);
        new CheapSelector().CostOf(term.With(right: Var("edit3")), Reg);
        Assert.Equal(["edit1", "edit2", "edit3"], asked);
    }

    [Theory]
    [InlineData("fault1")]
    [InlineData("action fault2")]
    public void An_exception_in_a_guard_or_an_action_leaves_no_wrong_label(string failing)
    {
        Expr term = Enumerable.Repeat(Var("x"), 50_000).Aggregate((Expr)Var(failing.Split(' ')[^1]), Add);
        Hooks.Answer.Value = name => name == failing ? throw new FormatException() : false;
        Assert.Throws<FormatException>(() => selector.ReduceReg(term));
        Hooks.Answer.Value = null;
        Assert.Equal(100_001, selector.ReduceReg(term));
    }

    [Fact]
    public void Memoized_results_last_for_one_call()
    {
        var once = new OnceSelector();
        Expr term = Add(Add(Var("x"), Var("x")), Add(Var("x"), Var("x")));
        Assert.Equal((3, 6), (once.ReduceReg(term), once.ReduceReg(term)));
        Assert.Equal(7, once.CostOf(term, OnceSelector.Goal.Reg));
    }

    [Fact]
    public void Sums_saturate() =>
        Assert.Equal(
            long.MaxValue,
            selector.CostOf(Enumerable.Range(0, 70).Aggregate((Expr)Var("x"), (half, _) => Mul(half, half)), Reg)
        );

    [Fact]
    public void A_negative_computed_cost_is_an_error() =>
        Assert.Contains(
            "g.burg:1: the rule 'r = N(int n)' has the negative cost -1 at N(-1).",
            Assert
                .Throws<InvalidOperationException>(() =>
                    Spec.Of("e.k", "E: N(int);")
                        .With("g.burg", "r = N(int n): (n);")
                        .Run("new Generated.GSelector().ReduceR(Generated.Terms.N(-1));")
                )
                .Message,
            StringComparison.Ordinal
        );

    [Fact]
    public void A_pattern_may_have_an_enum_member_and_a_prologue_may_be_a_block() =>
        Assert.Equal(
            "Monday1",
            Spec.Of("e.k", "%type Day = DayOfWeek; E: On(Day);")
                .With(
                    "g.burg",
                    "r = On(_): 2; r = On(Day.Monday): 1 Prologue { Console.Write(p.Value); } => Console.Write(1);"
                )
                .Run("new Generated.GSelector().ReduceR(Generated.Terms.On(DayOfWeek.Monday));")
        );

    [Fact]
    public void An_action_may_call_its_selector_again() =>
        Assert.Equal(
            "((1))",
            Spec.Of("e.k", "E: N(int) | U(E);")
                .With(
                    "g.burg",
                    """@ReturnType string; r = N(int n) => $"{n}"; r = U(E inner) => $"({ReduceR(inner)})";"""
                )
                .Run("using static Generated.Terms; Console.Write(new Generated.GSelector().ReduceR(U(U(N(1)))));")
        );

    [Fact]
    public void A_guard_is_asked_once_for_each_node_at_which_all_else_fits() =>
        Assert.Equal(
            "150 200",
            Spec.Of("a.k", "E: N(int) | Neg(E);")
                .With(
                    "S.burg",
                    """
                    @Members { public static int Asked; static bool Ask(bool answer) { Asked++; return answer; } }
                    r = N(_): 2;
                    k = N(int n) provided (Ask(n % 2 == 0)): 0;
                    r = Neg(r): 0;
                    r = Neg(k) provided (Ask(true)): 1;
                    r = Neg(Neg(k)) provided (Ask(true)): 1;
                    """
                )
                .Run(
                    """
                    using Generated; using static Generated.Terms;
                    long? cost =
                        Enumerable.Range(0, 100).Sum(i => new SSelector().CostOf(Neg(Neg(N(i))), SSelector.Goal.R));
                    Console.Write($"{cost} {SSelector.Asked}");
                    """
                )
        );
}

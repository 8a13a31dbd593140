using TermKit.Tool.Compiling;

namespace TermKit.Tests.Rewriting;

/// <summary>Where the rules meet C#, and the forms that Kimwitu++ has for that.</summary>
public class HostCodeTests
{
    private const string Phyla = """
        %type Day = System.DayOfWeek;
        expr: Neg(expr) | Plus(expr expr) | Pos(casestring integer integer) | Num(value: int) | Ref(name: string)
            | Bin(int, int) | On(Day);
        %attr casestring expr::label => "a";

        """;

    [Theory]
    [InlineData("x=Plus(*, *) -> <: x->expr_1>;", "Plus(Num(1), Num(2))", "Num(1)")]
    [InlineData(
        "x=Pos(*, *, *) provided (x->casestring_1->name == \"f\") -> <: Num(x->integer_2->value)>;",
        "Pos(\"f\", 1, 2)",
        "Num(2)"
    )]
    [InlineData(
        "Neg(x=Num(*)) provided (x->label->name == \"a\") -> <: Bin(x->value->value, 0)>;",
        "Neg(Num(4))",
        "Bin(4, 0)"
    )]
    [InlineData(
        "Neg(Ref(s)) -> <: Pos(s->rewrite(base_rview), mkinteger('a'), 0)>;",
        "Neg(Ref(\"s\"))",
        "Pos(\"s\", 97, 0)"
    )]
    [InlineData("/* Num(1) /* one */ -> <: Num(0)>; */ Num(1) -> <: Num(2)>;", "Num(1)", "Num(2)")]
    [InlineData("/* see *.k or */ /* dir/*.k */ Num(1) -> <: Ref(\"*/\")>; // */", "Num(1)", "Ref(\"*/\")")]
    [InlineData("/* dir/*.k */ Num(1) -> <: Num({ 2 /* a/*b */ })>; /* /* */ */", "Num(1)", "Num(2)")]
    [InlineData("%using static System.Math; Bin(a, b) -> <: Num(Min(a, b))>;", "Bin(3, 2)", "Num(2)")]
    [InlineData("On(Day.Monday) provided (false), On(DayOfWeek.Monday) -> <: Num(1)>;", "On(Monday)", "Num(1)")]
    [InlineData("On(Day.Monday) -> <: On(DayOfWeek.Friday)>;", "On(Monday)", "On(Friday)")]
    [InlineData(
        "%{ const string C = @\"\n#include <a>\"; %} Num(_) -> <: Ref(C)>;",
        "Num(1)",
        "Ref(\"\\n#include <a>\")"
    )]
    [InlineData("Num(n) provided (n + 1 is int k && k < 3) -> <: Num(k)>;", "Num(0)", "Num(2)")]
    public void A_rule_rewrites(string rule, string text, string expected)
    {
        LoadedSpec spec = Spec.Of("a.k", Phyla + rule).Compile();
        TermNode term = Spec.Parse(spec, text);
        Assert.Equal(expected, spec.View<RewriteView>("base_rview", "view")(term).Run(term, options: null).ToString());
    }

    [Fact]
    public void A_right_hand_side_that_only_rewrites_to_the_redex_loops()
    {
        LoadedSpec spec = Spec.Of("a.k", "S: A() | B() | F(S); F(x) -> <: F(A())>; A() -> <: B()>;").Compile();
        TermNode term = Spec.Parse(spec, "F(A)");
        RewriteView view = spec.View<RewriteView>("base_rview", "view")(term);
        Assert.Throws<RewriteLimitException>(() => view.Run(term, new RewriteOptions { MaxSteps = 99 }));
        Assert.Throws<RewriteLimitException>(() =>
            view.Run(term, new RewriteOptions { MaxSteps = 99, Trace = _ => { } })
        );
    }

    [Fact]
    public void A_rule_that_returns_its_term_keeps_the_attributes_when_traced_too() =>
        Assert.Equal(
            "3",
            Spec.Of("a.k", "E: N(int) | W(E) { int line; }; W(N(n)) -> <: W(N(n))>;")
                .Run(
                    """
                    using Generated;
                    E term = E.Parse("W(N(1))");
                    term.Line = 3;
                    Console.Write(term.Rewrite(Views.BaseRview, new() { Trace = _ => { } }).Line);
                    """
                )
        );

    [Fact]
    public void An_unshared_term_is_normal_for_one_call_only() =>
        Assert.Equal(
            """Cast(Var("x")) Var("x") Var("x")""",
            Spec.Of("a.k", "E: Var(string) | Cast(E) { bool known; }; Cast(x) provided (x.Known) -> <: x>;")
                .Run(
                    """
                    using Generated;
                    E x = Terms.Var("x"), term = Terms.Cast(x);
                    Console.Write($"{term.Rewrite(Views.BaseRview)} ");
                    x.Known = true;
                    Console.Write($"{term.Rewrite(Views.BaseRview)} {Terms.Cast(x).Rewrite(Views.BaseRview)}");
                    """
                )
        );

    [Fact]
    public void Attributes_see_each_name_that_a_block_declares() =>
        Assert.Equal(
            "3",
            Spec.Of("a.k", "E: Leaf() { int mark = Start; }; %{ const int Other = 1, Start = 3; %}")
                .Run("Console.Write(Generated.Terms.Leaf().Mark);")
        );
}

using TermKit.Tool.Compiling;

namespace TermKit.Tests.Printing;

/// <summary>Entries of a table of precedence that are patterns, and views that include views.</summary>
public class EntryTests
{
    private static readonly LoadedSpec Rules = Spec.Of(
            "a.k",
            """
            E: Num(int) | Bin(op: Op, E, E) | Pow(E, E);
            Op: Plus() | Minus() | Times();
            %uview plain;
            %uview fancy {complete}: plain;
            %precedence plain {
                left Bin(op: Plus() | Minus());
                left Bin;
                prefix Num(n) provided (n < 0);
                right Pow;
            }
            %unparse plain {
                Bin(op, a, b) -> a op b;
                Pow(a, b) -> a "^" b;
                %for (Op, sign) in (Plus, "+"), (Minus, "-"), (Times, "*") { Op() -> sign; }
            }
            %unparse fancy {
                Times() -> "×";
                Num(n) -> n;
                Pow(a, Num(n)) where twice := { 2 * n } provided (twice == 4) -> a "²";
            }
            """
        )
        .Compile();

    [Theory]
    [InlineData("plain", "Bin(Times, Bin(Plus, Num(1), Num(2)), Bin(Times, Num(3), Num(4)))", "(1+2)*(3*4)")]
    [InlineData("plain", "Bin(Minus, Bin(Times, Num(1), Num(2)), Bin(Plus, Num(3), Num(-4)))", "1*2-(3+-4)")]
    [InlineData("plain", "Pow(Num(-1), Pow(Num(1), Num(-3)))", "(-1)^1^-3")]
    [InlineData("fancy", "Bin(Times, Pow(Num(-1), Num(2)), Bin(Plus, Num(1), Num(2)))", "(-1)²×(1+2)")]
    public void The_first_entry_that_matches_gives_the_level(string view, string text, string expected)
    {
        TermNode term = Spec.Parse(Rules, text);
        Assert.Equal(expected, term.Print(Rules.View<UnparseView>(view, "view")(term)));
    }

    [Theory]
    [InlineData("Plus()", "TK3013")]
    [InlineData("Bin(Times(), _, _)", "TK3013")]
    [InlineData("Bin(Plus(), _, _)", "")]
    [InlineData("Num(n) provided (n < 0)", "")]
    public void An_idle_entry_gets_a_warning_though_it_is_a_pattern(string entry, string code)
    {
        string text = $$"""
            E: Num(int) | Bin(Op, E, E); Op: Plus() | Times();
            %precedence show { left {{entry}}; }
            %unparse show { Bin(Times(), a, b) -> "mul(" a "," b ")"; Bin(op, a, b) -> a op b; Plus() -> "+"; }
            """;
        Assert.Equal(code, Spec.Of("a.k", text).Codes());
    }

    [Fact]
    public void A_view_whose_state_cannot_be_made_fails_the_build_where_it_is_named()
    {
        var fault = Assert.Single(
            Spec.Of("a.k", "E: V() | B(E); %uview code, (numbered);\nB(body) -> [code: body:numbered];")
                .With("a.cs", "namespace Generated; partial class Numbered(int n) { int N => n; }")
                .Compilation()
                .GetDiagnostics(),
            each => each.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error
        );
        Assert.Equal(("CS7036", 1), (fault.Id, fault.Location.GetMappedLineSpan().StartLinePosition.Line));
    }

    [Fact]
    public void A_rule_that_brings_its_own_parentheses_gets_no_second_pair()
    {
        const string Text = """
            E: Var(string) | Raw(string) | Add(E, E) | Pow(E, E);
            %precedence show { left Add, Raw(_); right Pow; }
            Add(a, b) -> [show: %group(%ifbreak("(") a " +" %line b %ifbreak(")"))];
            Raw(text) -> [show: %text(text)];
            Pow(a, b) -> [show: a "^" b];
            """;
        const string Program = """
            using static Generated.Terms;
            Generated.E sum = Add(Var("alpha"), Var("gamma")), two = Var("2");
            foreach (var e in new[] { sum, Pow(sum, two), Pow(Add(two, two), two), Pow(Raw("(-1)"), Raw("(a)+(b)")) })
                Console.Write(e.Print(Generated.Views.Show, width: 12) + " ");
            """;
        Assert.Equal(
            "(alpha +\ngamma) (alpha +\ngamma)^2 (2 + 2)^2 (-1)^((a)+(b)) ",
            Spec.Of("a.k", Text).Run(Program)
        );
    }
}

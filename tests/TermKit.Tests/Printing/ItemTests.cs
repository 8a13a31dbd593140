using System.Globalization;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Printing;

public class ItemTests
{
    private static readonly LoadedSpec Rules = Spec.Of(
            "items.k",
            """
            E: A() | N(int) | D(double, decimal, bool) | S(string) | P(left: E, right: E) | L(Es) | R(E*) | O(E?);
            Es: list E;
            %attr int E::seven => 7;
            %language C, Pascal;
            %uview plain, other, dollar, code, text, join, lines, spoken, outer, ahead;
            %uview smart {smart};
            %uview (counting);

            A() -> [: "a"];
            N(n) -> [other: "<" n ">"];
            P(a, b) -> [plain: a:other b " " a->seven];
            P(_, _) -> [dollar: $2 $1 $0:other];
            N(n) -> [code: { for (int i = 0; i < n; i++) } ${ "*" { kc_printer.Write(i); } $}
                           { if (n > 2) } "!" { else } "."];
            N(n) -> [text: %text(n * 1.5) %text(S("s"))]  [spoken: <C>: "int " <Pascal>: "integer " n];
            A() -> [text: "unused"];
            L(es) -> [join: %join(es, ", " "& ")];
            R(es) -> [join: "<" %join(es, "|") ">"];
            P(a, b) -> [lines: "(" %nest("\n" a "\n" b) "\n)"];
            P(a, b) -> [smart: "  if  (" a ")   {\n" b "\n\vdeep\r\n\b x\n}"];
            O(_) -> [smart: "f(\"{  \\\"  \",  '{')\n x"];
            P(a, b) -> [outer: %uviewvar counting c; a:c b:c "=" %text(c.Leaves)];
            P(a, _) -> [ahead: %uviewvar counting c = new() { Leaves = 6 }; a:c];
            A() -> [counting: %text(++kc_current_view.Leaves)];
            """
        )
        .With("Counting.cs", "namespace Generated; partial class Counting { public int Leaves; }")
        .Compile();

    [Theory]
    [InlineData("base_uview", """R([A(), N(1), S("x"), O(null), L([N(2), N(3)])])""", "a1x23")]
    [InlineData("plain", "P(N(1), N(2))", "<1>2 7")]
    [InlineData("dollar", "P(N(1), N(2))", "21<1><2>")]
    [InlineData("code", "P(N(3), N(1))", "*0*1*2!*0.")]
    [InlineData("text", "N(3)", "4.5s")]
    [InlineData("join", "L([R([]), R([A(), N(1)]), L([])])", "<>, & <a|1>, & ")]
    [InlineData("lines", "P(P(A(), N(1)), N(2))", "(\n  (\n    a\n    1\n  )\n  2\n)")]
    [InlineData("smart", """P(A(), S("{  x"))""", "if (a) {\n    {  x\n        deep\n     x\n}")]
    [InlineData("smart", "O(null)", "f(\"{  \\\"  \", '{')\nx")]
    [InlineData("outer", "P(L([A(), A()]), A())", "123=3")]
    [InlineData("ahead", "P(A(), A())", "7")]
    public void A_view_prints(string view, string term, string expected) => Assert.Equal(expected, Print(view, term));

    [Fact]
    public void The_default_rule_makes_no_garbage_for_numbers()
    {
        const int Numbers = 1_000;
        Calc.Expr product = Enumerable.Range(0, Numbers).Select(Calc.Terms.Num).Aggregate<Calc.Expr>(Calc.Terms.Mul);
        Assert.StartsWith("0 * 1 * 2", product.Print(Calc.Views.Infix), StringComparison.Ordinal);
        long before = GC.GetAllocatedBytesForCurrentThread();
        product.Print(Calc.Views.Infix, TextWriter.Null);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 16 * Numbers);
    }

    [Fact]
    public void Items_of_a_language_print_only_when_it_is_chosen()
    {
        Assert.Equal("1", Print("spoken", "N(1)"));
        Assert.Equal("integer 1", Print("spoken", "N(1)", "Pascal"));
        Assert.Throws<ArgumentException>(() => Print("spoken", "N(1)", "Ada"));
    }

    [Fact]
    public void Numbers_print_alike_in_every_culture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NegativeSign) = (",", "~");
        CultureInfo.CurrentCulture = odd;
        Assert.Equal("-0.1-2.50true-3", Print("base_uview", "P(D(-0.1, -2.50, true), N(-3))"));
    }

    private static string Print(string view, string text, string language = null)
    {
        TermNode term = Spec.Parse(Rules, text);
        UnparseView rules = Rules.View<UnparseView>(view, "view")(term);
        using var writer = new StringWriter();
        term.Print(rules, writer, language: language);
        Assert.Equal(writer.ToString(), term.Print(rules, language: language));
        return writer.ToString();
    }
}

using TermKit.Tool.Compiling;

namespace TermKit.Tests.Printing;

/// <summary>What stands first or last in a rule, and what the smart printer takes for a string or a blank.</summary>
public class EdgeTests
{
    private static readonly LoadedSpec Rules = Spec.Of(
            "a.k",
            """
            E: Var(string) | Rat(int, int) | Pow(E, E) | Add(E, E) | Deref(E) | Assign(E, E) | Quote() | Pad()
             | Two(string, string) | Block(E*) | Mul(E, E);
            %uview expr, lvalue, code {smart};
            %precedence expr { right Assign; left Add; left Mul Rat; right Pow; prefix Deref; }
            %precedence lvalue { left Add; prefix Deref; }
            Rat(n, d) -> [expr: n "/" d];
            Mul(a, b) -> [expr: %group(%ifbreak("( ") a " *" %line b %ifbreak(" )"))];
            Pow(a, b) -> [expr: a "^" b];
            Add(a, b) -> [expr: a " + " b];
            Deref(a) -> [expr: "*" a] [lvalue: "*" a:expr];
            Assign(l, r) -> [expr: l:lvalue " = " r];
            Quote() -> [code: "if (c == '\\\"') {\nx;\n}\ny;"];
            Pad() -> [code: %group("ab " " cd" %line "ef")];
            Two(a, b) -> [expr: a %group(%line b)];
            Block(body) -> [expr: "{" %nest("\n" %join(body, "\n"))];
            """
        )
        .Compile();

    [Theory]
    [InlineData("expr", "Pow(Rat(3, 2), Rat(1, 3))", "(3/2)^(1/3)")]
    [InlineData("expr", "Add(Rat(3, 2), Rat(1, 3))", "3/2 + 1/3")]
    [InlineData("expr", """Assign(Deref(Add(Var("p"), Var("i"))), Var("x"))""", "*(p + i) = x")]
    [InlineData("expr", """Assign(Deref(Var("p")), Var("x"))""", "*p = x")]
    [InlineData("code", "Quote()", "if (c == '\\\"') {\n    x;\n}\ny;")]
    [InlineData("expr", """Two("日本", "日本")""", "日本\n日本")]
    [InlineData("expr", """Two("✅❌", "⭐⚡")""", "✅❌\n⭐⚡")]
    [InlineData("expr", """Pow(Mul(Var("aaa"), Var("bbb")), Var("c"))""", "(aaa *\nbbb)^c")]
    [InlineData("expr", """Two("日本", "abc")""", "日本 abc")]
    [InlineData("expr", """Two("𝑎𝑏𝑐", "𝑎𝑏𝑐𝑑")""", "𝑎𝑏𝑐 𝑎𝑏𝑐𝑑")]
    [InlineData("expr", "Two(\"a\u0301bc\", \"a\u0301bcd\")", "a\u0301bc a\u0301bcd")]
    [InlineData("expr", """Block([Var("a"), Var("\nb"), Var("\r\n")])""", "{\n  a\n\nb\n\r\n")]
    [InlineData("code", "Pad()", "ab cd ef")]
    public void A_term_prints(string view, string text, string expected)
    {
        TermNode term = Spec.Parse(Rules, text);
        Assert.Equal(expected, term.Print(Rules.View<UnparseView>(view, "view")(term), width: 8));
    }
}

using TermKit.Tool.Compiling;

namespace TermKit.Tests.Rewriting;

/// <summary>The forms of patterns and right-hand sides that random rules do not have.</summary>
public class RuleFormTests
{
    private static readonly LoadedSpec Rules = Spec.Of(
            "forms.k",
            """
            %using System.Numerics;
            E: A() | B() | N(integer) | S(casestring) | C(nocasestring) | D(real) | Big(bigint) | K(bool, char)
             | P(E E) | L(Es) | R(items: E*) | V(values: int*);
            Es: list E;
            %{
            static int Twice(int n) => 2 * n;
            static E Flip(E e) => e is P p ? P(p.E2, p.E1) : e;
            %}
            %attr int E::depth => this is P p ? 1 + p.E1.Depth : 0;
            %rview named, bare, phylum, call, nested, inner, kimwitu, lists, literals, same, cons, attribute;

            P(x=N(*), y=P(_, _)) -> <named: P(y, x)>;
            P -> <bare: A()>;
            x=E provided (x is N(> 9)) -> <phylum: B()>;
            N(n) provided (n < 5) -> <call: N(Twice(n))>;
            L([e]) -> <call: Flip(e)>;
            L([e]) -> <nested: e->rewrite(inner)>;
            A() -> <inner: B()>, <kimwitu: C(mknocasestring("UP"))>;
            N(n) provided (n->value == 1) -> <kimwitu: S(mkcasestring("one"))>;
            P(L(a), L(b)) -> <lists: L(concat(a, b))>;
            P(R([first, ..rest]), R(more)) -> <lists: R([..more, ..rest, first])>;
            V([a, b, ..rest]) -> <lists: V([{ a + b }, ..rest])>;
            N(-1), S("a\n"), C("Mixed"), D(0.0), Big(100000000000000000000), K(true, 'x') -> <literals: A()>;
            x=P(a, b) provided (a > b) -> <same: { x.With(b, a) }>;
            P(a, b) -> <same: { P(a, b) }>;
            ConsEs(A(), rest) -> <cons: rest>;
            P(a, _) provided (a->depth > 0) -> <attribute: N({ a->depth })>;
            """
        )
        .Compile();

    [Theory]
    [InlineData("named", "P(N(1), P(A(), B()))", "P(P(A(), B()), N(1))")]
    [InlineData("bare", "L([P(N(1), B())])", "L([A()])")]
    [InlineData("phylum", "P(N(9), N(10))", "P(N(9), B())")]
    [InlineData("call", "L([P(N(1), A())])", "P(A(), N(8))")]
    [InlineData("nested", "P(A(), L([A()]))", "P(A(), B())")]
    [InlineData("kimwitu", "P(A(), N(1))", """P(C("up"), S("one"))""")]
    [InlineData("lists", "P(L([A()]), L([B(), N(1)]))", "L([A(), B(), N(1)])")]
    [InlineData("lists", "P(R([A(), B()]), R([V([1, 2, 3])]))", "R([V([6]), B(), A()])")]
    [InlineData(
        "literals",
        """R([N(-1), S("a\n"), C("MIXED"), D(0), Big(100000000000000000000)])""",
        "R([A(), A(), A(), A(), A()])"
    )]
    [InlineData("literals", """R([K(true, "x"), K(false, "x"), D(-0.0)])""", """R([A(), K(false, 'x'), D(-0)])""")]
    [InlineData("same", "P(P(B(), A()), N(1))", "P(N(1), P(A(), B()))")]
    [InlineData("cons", "L([A(), B(), A(), A(), N(1)])", "L([B(), N(1)])")]
    [InlineData("attribute", "P(P(A(), A()), B())", "N(1)")]
    public void A_view_rewrites(string view, string text, string expected)
    {
        TermNode term = Spec.Parse(Rules, text);
        RewriteView rules = Rules.View<RewriteView>(view, "view")(term);
        Assert.Equal(expected, rules.Run(term, options: null).ToString());
        Assert.Equal(expected, rules.Run(term, new RewriteOptions { Trace = _ => { } }).ToString());
    }
}

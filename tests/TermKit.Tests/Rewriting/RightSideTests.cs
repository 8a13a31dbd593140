namespace TermKit.Tests.Rewriting;

public class RightSideTests
{
    private const string Phyla = """
        E: N(value: int) | P(left: E, right: E) | Load(address: E, isVolatile: bool) | All(parts: E*) | S(string*);
        %{
        static int count;
        static int Minus(int from, int less) => from - less;
        %}
        %function fresh(): E {volatile};          fresh() => N({ ++count });
        %function scale(by: int, e: E): E;        scale(k, e) => P(N(k), e);
        %rview v {volatile}; %rview s {saturate, volatile};
        %function f(e: E): E {volatile};
        """;

    [Theory]
    [InlineData("Load(isVolatile: false, address: x)", "Load(N(7), false)")]
    [InlineData("Load(x, isVolatile: false)", "Load(N(7), false)")]
    [InlineData("P(right: fresh(), left: fresh())", "P(N(2), N(1))")]
    [InlineData("P(fresh(), P(right: fresh(), left: fresh()))", "P(N(1), P(N(3), N(2)))")]
    [InlineData("All(scale(e: [x, fresh()], by: 3))", "All([P(N(3), N(7)), P(N(3), N(1))])")]
    [InlineData("N(Minus(less: 1, from: 3))", "N(2)")]
    public void Arguments_may_be_named_and_run_as_they_are_written(string term, string expected)
    {
        Assert.Equal(expected, Run($"f(x) => {term};", "F(N(7))"));
        Assert.Equal(expected, Run($"f(x) => x; Load(x, true) -> <v: {term}>;", "Load(N(7), true).Rewrite(Views.V)"));
    }

    [Theory]
    [InlineData("P(x, left: x)", "TK2002")]
    [InlineData("P(left: x, rihgt: x)", "TK3002")]
    [InlineData("P(left: x)", "TK3002")]
    [InlineData("P(left: x, x)", "TK1002")]
    [InlineData("scale(e: 1, by: 2)", "TK3003")]
    public void Named_arguments_are_checked(string term, string code) =>
        Assert.Equal(code, Spec.Of("a.k", $"{Phyla} f(x) => {term};").Codes());

    [Theory]
    [InlineData("f(x) => { throw new FormatException($\"{x}\") };", "F(N(7))")]
    [InlineData("f(x) => P(x, { throw new FormatException($\"{x}\") });", "F(N(7))")]
    [InlineData("f(x) => x; x=N(_) -> <v: { throw new FormatException($\"{x}\") }>;", "N(7).Rewrite(Views.V)")]
    [InlineData("f(x) => x; x=N(_) -> <s: N({ throw new FormatException($\"{x}\") })>;", "N(7).Rewrite(Views.S)")]
    public void A_throw_can_stand_for_any_term(string rules, string call) =>
        Assert.Equal("N(7)", Assert.Throws<FormatException>(() => Run(rules, call)).Message);

    private static string Run(string rules, string call) =>
        Spec.Of("a.k", Phyla + rules).Run($"using Generated; using static Generated.Terms; Console.Write({call});");
}

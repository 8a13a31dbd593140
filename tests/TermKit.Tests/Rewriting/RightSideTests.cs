namespace TermKit.Tests.Rewriting;

public class RightSideTests
{
    private const string Phyla = """
        E: N(value: int) | P(left: E, right: E) | Load(address: E, isVolatile: bool) | All(parts: E*) | S(string*);
        %{
        static int count;
        static int Minus(int from, int less) => from - less;
        static int Apply(Func<int, int> change, byte by, E to) => change(((N)((P)to).Left).Value) + by;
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
    [InlineData("N(Apply({ n => 10 * n }, { 1 + 2 }, P(right: fresh(), left: fresh())))", "N(23)")]
    [InlineData("All([..{ new[] { N(0) } }, P(right: fresh(), left: fresh())])", "All([N(0), P(N(2), N(1))])")]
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

    [Theory]
    [InlineData("N(0) where none := [] -> <v: All(none)>;")]
    [InlineData("N(0) where some := [1, 2] -> <v: N(1)>;")]
    [InlineData("N(0) where x := null -> <v: N(1)>;")]
    [InlineData("N(0) where x := concat([], [..[]]) -> <v: N(1)>;")]
    [InlineData("N(0) where 1.5 := 1 -> <v: N(1)>;")]
    [InlineData("N(0) where [x] := 1 -> <v: N(1)>;")]
    [InlineData("N(0) -> <v: N([].Count)>;")]
    [InlineData("N(0) -> <v: All([scale(1, concat([], []))])>;")]
    public void A_term_that_cannot_have_a_type_is_refused(string rule) =>
        Assert.Equal("TK3003", Spec.Of("a.k", $"{Phyla} f(x) => x; {rule}").Codes());

    [Theory]
    [InlineData("S([\"a\", ..[\"b\", ..[]]])", "S([\"a\", \"b\"])")]
    [InlineData("All([..[], ..[]])", "All([])")]
    [InlineData("N([x, x].Count)", "N(2)")]
    public void A_list_has_its_type_from_its_place_or_its_elements(string term, string expected) =>
        Assert.Equal(expected, Run($"f(x) => x; Load(x, _) -> <s: {term}>;", "Load(N(7), true).Rewrite(Views.S)"));

    private static string Run(string rules, string call) =>
        Spec.Of("a.k", Phyla + rules).Run($"using Generated; using static Generated.Terms; Console.Write({call});");
}

namespace TermKit.Tests.Functions;

public class CompletenessTests
{
    private const string Given = """
        Pair: Pair(quotient: int, remainder: int);
        Box: Box(pair: Pair, spare: Pair?);
        E: A(int) | B(int) | C(int);
        %function divide(n: int): Pair; divide(n) => Pair({ n / 10 }, { n % 10 });
        %function boxed(n: int): Box;   boxed(n) => Box(divide(n), null);
        %function maybe(n: int): Pair?; maybe(n) => divide(n);
        %function pick(n: int): E;      pick(n) => C(n);
        %function digits(n: int): int*; digits(n) => [n];
        %function f(n: int): int;
        """;

    [Theory]
    [InlineData("Pair(q, r) := divide(n) => { q + r }", 6)]
    [InlineData("Box(p=Pair(q, _), _) := boxed(n) where Pair(_, r) := p => { q - r }", 2)]
    [InlineData("(A | B | C)(k) := pick(n) => k", 42)]
    [InlineData("A(k) := A(n) => k", 42)]
    [InlineData("[a, b] := [n, n] => { a + b }", 84)]
    [InlineData("[] | [_, ..] := digits(n) => n", 42)]
    [InlineData("null | Pair(_, _) := maybe(n) => n", 42)]
    public void A_where_that_always_matches_makes_a_function_complete(string where, int expected) =>
        Assert.Equal(
            $"{expected}",
            Spec.Of("a.k", $"{Given} f(n) where {where};").Run("Console.Write(Generated.Terms.F(42));")
        );

    [Theory]
    [InlineData("Pair(q, q) := divide(n)")]
    [InlineData("Pair(n, _) := divide(n)")]
    [InlineData("Pair(0, _) := divide(n)")]
    [InlineData("Pair(_, _) := maybe(n)")]
    [InlineData("Pair(_, _) := { Divide(n) }")]
    [InlineData("Box(_, Pair(_, _)) := boxed(n)")]
    [InlineData("(A | B)(_) := pick(n)")]
    [InlineData("[.., _] := digits(n)")]
    [InlineData("all := maybe(digits(n))")]
    [InlineData("Pair(_, _) := divide(n) provided (n > 0)")]
    public void One_that_can_fail_does_not(string where) =>
        Assert.Equal("TK3016", Spec.Of("a.k", $"{Given} f(n) where {where} => n;").Codes());
}

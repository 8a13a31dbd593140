namespace TermKit.Tests.Rewriting;

/// <summary>The constants and values of a <c>%type</c>.</summary>
public class HostTypeTests
{
    private const string Phyla = """
        %type Day = DayOfWeek; %type Big = System.Numerics.BigInteger;
        E: N(int) | Due(Day) | B(Big) | Yes();
        """;

    [Theory]
    [InlineData("N(n) where Day.Monday := { (DayOfWeek)(n % 7) } -> <v: Yes()>;", "Yes()")]
    [InlineData("N(n) where Day.Friday := { (DayOfWeek)(n % 7) } -> <v: Yes()>;", "N(8)")]
    [InlineData("N(n) where Day.Monday := { (object)DayOfWeek.Monday } -> <v: Yes()>;", "Yes()")]
    [InlineData("N(n) where Big.One := { System.Numerics.BigInteger.One } -> <v: Yes()>;", "Yes()")]
    public void A_constant_goes_by_the_name_of_its_type_in_the_spec(string rule, string expected) =>
        Assert.Equal(
            expected,
            Spec.Of("a.k", Phyla + rule).Run("using Generated; Console.Write(Terms.N(8).Rewrite(Views.V));")
        );

    [Fact]
    public void A_literal_is_refused_with_advice() =>
        Assert.EndsWith(
            "found 0. A %type has no literals: write one of its constants, as 'Big.Name', or use a guard.",
            Assert.Single(Spec.Of("a.k", Phyla + "B(0) -> <v: Yes()>;").Check()),
            StringComparison.Ordinal
        );
}

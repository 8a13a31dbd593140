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

    [Theory]
    [InlineData("System.Numerics.Complex", "new(-1, 0.0)", "new(-1, -0.0)", false)]
    [InlineData("System.Numerics.Vector2", "new(0f, 1)", "new(-0f, 1)", false)]
    [InlineData("(string, double?)", "(\"a\", 0.0)", "(\"a\", -0.0)", false)]
    [InlineData("(string, double?)", "(\"aa\", 0.0)", "(new('a', 2), 0.0)", true)]
    [InlineData("Generated.Price", "new(1.0m, null)", "new(1.00m, null)", false)]
    [InlineData("Generated.Price", "new(1, new(2.0m, null))", "new(1, new(2.00m, null))", false)]
    [InlineData("Generated.Price", "new(1, new(2, null))", "new(1, new(2, null))", true)]
    [InlineData("Generated.Own", "new(0.0, 1)", "new(-0.0, 1)", false)]
    [InlineData("Generated.Own", "new(0.0, 1.0m)", "new(0.0, 1.00m)", true)]
    [InlineData("DateTime", "new(5, DateTimeKind.Utc)", "new(5, DateTimeKind.Local)", false)]
    [InlineData("DateTimeOffset", "new(2000, 1, 1, 1, 0, 0, default)", "new(2000, 1, 1, 2, 0, 0, new(1, 0, 0))", false)]
    public void Equal_values_that_a_program_can_tell_apart_are_two(string type, string one, string other, bool same)
    {
        const string Types = """
            namespace Generated;
            /// <summary>A record.</summary>
            public record Price(decimal Amount, Price? Before);
            /// <summary>A record with an equality of its own.</summary>
            public record struct Own(double X, decimal Y)
            {
                /// <inheritdoc/>
                public readonly bool Equals(Own other) => X == other.X && Y == other.Y;
                /// <inheritdoc/>
                public override readonly int GetHashCode() => 0;
            }
            """;
        string rules = $$"""
            %type T = {{type}};
            E: V(T) | All(T*);
            %function wrap(value: T): E; wrap(v) => V(v);
            %function areOne(depth: int, a: T, b: T): bool;
            areOne(0, a, b) => { Wrap(a) == Wrap(b) };
            areOne(n, a, b) => { AreOne(n - 1, a, b) && Wrap(a) == V(a) && Wrap(b) == V(b) };
            """;
        string program = $$"""
            using static Generated.Terms;
            {{type}} a = {{one}}, b = {{other}};
            Console.Write($"{V(a) == V(b)} {All([a]) == All([b])} {AreOne(20_000, a, b)}");
            """;
        Assert.Equal($"{same} {same} {same}", Spec.Of("a.k", rules).With("a.cs", Types).Run(program));
    }
}

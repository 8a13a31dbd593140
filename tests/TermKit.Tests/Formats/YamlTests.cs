using System.Text;
using TermKit.Formats;

namespace TermKit.Tests.Formats;

/// <summary>Scalars mean what the core schema of YAML 1.2 says.</summary>
public class YamlTests
{
    [Theory]
    [InlineData("True", "true")]
    [InlineData("FALSE", "false")]
    public void A_phylum_is_shared_or_not_in_any_spelling(string spelling, string meaning)
    {
        Assert.Equal(Generated(meaning), Generated(spelling));

        static IEnumerable<string> Generated(string shared) =>
            Spec.Of("a.phyla.yaml", $"phyla:\n  E:\n    operators: {{ A: [int] }}\n    shared: {shared}")
                .Generate()
                .Files.Select(file => file.Text);
    }

    [Theory]
    [InlineData("Whole, small: 0x1F, large: 0o17, huge: 0xFFFFFFFFFFFFFFFF", "Whole(31, 15, 18446744073709551615)")]
    [InlineData("Whole, small: +1, large: 010, huge: !!int '0o7'", "Whole(1, 10, 7)")]
    [InlineData("Fraction, binary: 0x10, exact: 0o10", "Fraction(16, 8)")]
    [InlineData("Fraction, binary: !!float '.inf', exact: +.5", "Fraction(Infinity, 0.5)")]
    [InlineData(
        "Many, items: [], numbers: [+.INF, -.Inf, .nan, 1., 1E3], texts: [0x1F, True, .inf, !!str null, ! ~]",
        """Many([], [Infinity, -Infinity, NaN, 1, 1000], ["0x1F", "True", ".inf", "null", "~"])"""
    )]
    [InlineData("Words, text: a, folded: a, letter: a, flag: FALSE", """Words("a", "a", 'a', false)""")]
    [InlineData("Maybe, item: ~, number: NULL, text: !!null '', day: Null", "Maybe(null, null, null, null)")]
    public void A_field_takes_every_spelling_of_its_type(string members, string expected) =>
        Assert.Equal(expected, Read(members).ToString());

    [Theory]
    [InlineData("0xFFFFFFFF", "'0xFFFFFFFF'")]
    [InlineData("0o8", "'0o8'")]
    [InlineData("0x", "'0x'")]
    [InlineData(".inf", "'.inf'")]
    [InlineData("True", "'True'")]
    [InlineData("'0x1F'", "the string \"0x1F\"")]
    public void A_value_of_another_type_is_shown_as_it_was_written(string value, string found) =>
        Assert.Equal(
            $"Expected int for field 'number' of Maybe, but found {found}.",
            Assert.Throws<TermFormatException>(() => Read($"Maybe, number: {value}")).Cause
        );

    [Fact]
    public void An_alias_is_read_by_the_type_of_its_own_field()
    {
        using var text = new MemoryStream("$op: Words\ntext: &t True\nfolded: a\nletter: 1\nflag: *t"u8.ToArray());
        TermNode term = Assert.Single(Stored.ReadYaml(text, Expectation.Of(Stored.Sample.PhylumInfo)));
        Assert.Equal("""Words("True", "a", '1', true)""", term.ToString());
    }

    private static TermNode Read(string members) =>
        Stored
            .ReadYaml(
                new MemoryStream(Encoding.UTF8.GetBytes($"{{$op: {members}}}")),
                Expectation.Of(Stored.Sample.PhylumInfo)
            )
            .Single();
}

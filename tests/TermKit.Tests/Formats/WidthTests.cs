using TermKit.Formats;
using TermKit.Tool.Compiling;
using TermKit.Tool.Yaml;

namespace TermKit.Tests.Formats;

/// <summary>Numbers of every width, in literals and in every format.</summary>
public class WidthTests
{
    private const string Extremes =
        "All(255, -128, -32768, 65535, 4294967295, 18446744073709551615, -170141183460469231731687303715884105728, "
        + "340282366920938463463374607431768211455, [0.1, -0, NaN, NaN_7FC00001, -Infinity, 3.4028235E+38], null)";

    private static readonly LoadedSpec Numbers = Spec.Of(
            "a.k",
            """
            E: All(byte, sbyte, short, ushort, uint, ulong, Int128, UInt128, float*, uint?)
             | B(byte) | U(ulong) | F(float) | L(long) | H(UInt128) | D(double);
            B(0b1010 | 0xFF | 1) -> <: U(ulong.MaxValue)>;
            B(n) provided (n == 7) -> <: L(n)>;
            U(1_000UL) | L(long.MinValue) | F(float.NaN) | D(double.PositiveInfinity) -> <: F(1.5f)>;
            H(UInt128.MaxValue) -> <: H(0x1_0000_0000_0000_0000)>;
            """
        )
        .Compile();

    [Theory]
    [InlineData("B(10)", "U(18446744073709551615)")]
    [InlineData("B(7)", "L(7)")]
    [InlineData("U(1000)", "F(1.5)")]
    [InlineData("L(-9223372036854775808)", "F(1.5)")]
    [InlineData("F(NaN)", "F(1.5)")]
    [InlineData("D(Infinity)", "F(1.5)")]
    [InlineData("H(340282366920938463463374607431768211455)", "H(18446744073709551616)")]
    public void Literals_are_written_as_in_CSharp(string text, string expected)
    {
        TermNode term = Spec.Parse(Numbers, text);
        Assert.Equal(expected, Numbers.View<RewriteView>("base_rview", "view")(term).Run(term, null).ToString());
    }

    [Fact]
    public void Extremes_come_back_from_every_format()
    {
        TermNode term = Spec.Parse(Numbers, Extremes);
        Assert.Equal(Extremes, term.ToString());
        Assert.All(Stored.Readable, format => Assert.Same(term, Read(Stored.Bytes(term, format))));

        using var yaml = new StringWriter();
        new YamlTermWriter(yaml).Write(term, "");
        using var stream = new MemoryStream(System.Text.Encoding.UTF8.GetBytes(yaml.ToString()));
        Assert.Same(term, Stored.ReadYaml(stream, Numbers.Expect(null)).Single());
    }

    [Fact]
    public void A_stored_file_opens() =>
        Assert.Equal(
            Extremes,
            Read(File.ReadAllBytes(Path.Combine(Repository.Cases, "stored", "widths.tkb"))).ToString()
        );

    [Theory]
    [InlineData("B(256)")]
    [InlineData("U(-1)")]
    [InlineData("F(1e39)")]
    public void A_number_out_of_range_is_refused(string text) =>
        Assert.Throws<TermFormatException>(() => Spec.Parse(Numbers, text));

    [Fact]
    public void What_a_spec_calls_by_such_a_name_wins() =>
        Assert.Equal(
            """Int128(Low(), "1") 2""",
            Spec.Of(
                    "a.k",
                    "byte: Low(); byte {uniq}: ; %type uint = System.UInt32; "
                        + "E: Int128(byte, uint); %attr int Int128::size => 2;"
                )
                .Run("""var e = Generated.Terms.Int128(Generated.Terms.Low(), 1); Console.Write($"{e} {e.Size}");""")
        );

    private static TermNode Read(byte[] bytes) =>
        TermStorage.ReadAll(new MemoryStream(bytes), Numbers.Expect(null)).Single();
}

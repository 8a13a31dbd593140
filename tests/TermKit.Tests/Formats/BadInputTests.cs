using System.Text;
using Calc;
using static Calc.Terms;

namespace TermKit.Tests.Formats;

public class BadInputTests
{
    [Fact]
    public void Every_cut_of_a_binary_file_is_refused()
    {
        byte[] whole = Stored.Bytes(Stored.Sample, TermFormat.Binary);
        Assert.All(Enumerable.Range(0, whole.Length), length => Refused(whole[..length]));
        Refused([.. whole, 0]);
    }

    [Fact]
    public void Every_changed_byte_of_a_binary_file_is_refused()
    {
        byte[] whole = Stored.Bytes(Stored.Sample, TermFormat.Binary);
        for (int at = 0; at < whole.Length; at++)
        {
            foreach (int change in at < 10 ? Enumerable.Range(1, 255) : [1, 2, 4, 8, 16, 32, 64, 128, 255])
            {
                Refused([.. whole[..at], (byte)(whole[at] ^ change), .. whole[(at + 1)..]]);
            }
        }
    }

    [Theory]
    [InlineData(TermFormat.Text)]
    [InlineData(TermFormat.Json)]
    [InlineData(TermFormat.Csgio)]
    public void Every_cut_of_a_text_file_is_refused(TermFormat format)
    {
        byte[] whole = Stored.Bytes(Stored.Sample, format);
        Assert.All(Enumerable.Range(0, whole.Length - 1), length => Refused(whole[..length]));
    }

    [Fact]
    public void The_reader_takes_blanks_comments_bare_names_and_cons_cells() =>
        Assert.Same(
            Block([Zero(), Num(1)]),
            Expr.Parse("Block( // all\r\n ConsExprs(Zero,\u00A0/* one */ [Num(1)]))\n")
        );

    [Fact]
    public void Json_members_may_come_in_any_order() =>
        Assert.Same(
            Add(Zero(), Num(1)),
            Read("""{"right": {"value": 1, "$op": "Num"}, "left": {"$op": "Zero"}, "$op": "Add"}""")
        );

    [Fact]
    public void TryParse_says_no_instead_of_throwing()
    {
        Assert.False(Expr.TryParse("Num(", out _) || Expr.TryParse(null, out _));
        Assert.True(Expr.TryParse("Zero", out Expr term) && term is Zero);
    }

    [Fact]
    public Task A_fault_has_a_place_and_a_cause()
    {
        string[] inputs =
        [
            "",
            "Add(Num(1),\n  Nun(2))",
            "Add(Num(1))",
            "Num(1, 2)",
            "Num(2147483648)",
            "Num(\"1\")",
            "Var(\u201Cx\u201D)",
            "Var(\"x)",
            "Var(\"\\q\")",
            "Add(null, Zero)",
            "Add(NilExprs, Zero)",
            "Zero Zero",
            """{"$op": "Num"}""",
            """{"$op": "Num", "valeu": 1}""",
            """{"$op": "Num", "value": 1, "value": 2}""",
            """{"value": 1}""",
            Stored.Text(Zero(), TermFormat.Dot),
            Stored.Text(Stored.Sample, TermFormat.Csgio),
        ];
        return Verify(
            string.Join(
                '\n',
                inputs
                    .Select(input =>
                        $"{input.Split('\n')[0]}\n  {Assert.Throws<TermFormatException>(() => Read(input)).Message}"
                    )
                    .Append(
                        Assert
                            .Throws<TermFormatException>(() =>
                                Expr.Read(new MemoryStream(Stored.Bytes(Stored.Sample, TermFormat.Binary)))
                            )
                            .Message
                    )
            )
        );
    }

    [Theory]
    [InlineData("Num(😀)", "'😀'")]
    [InlineData("{\"$op\": 😀}", "'😀'")]
    [InlineData("Num(1 𝑥)", "'𝑥'")]
    [InlineData("Num(\u200E1)", "the character U+200E")]
    [InlineData("Num(\U000E0041)", "the character U+E0041")]
    public void A_message_shows_the_whole_character(string text, string found) =>
        Assert.EndsWith($"but found {found}.", Assert.Throws<TermFormatException>(() => Read(text)).Cause);

    [Fact]
    public void Half_a_character_is_shown_by_its_number() =>
        Assert.EndsWith("U+D83D.", Assert.Throws<TermFormatException>(() => Expr.Parse("Num(\uD83D")).Cause);

    [Fact]
    public void A_long_text_is_not_cut_inside_a_character() =>
        Assert.EndsWith(
            "😀...\".",
            Assert.Throws<TermFormatException>(() => Read($"Num(\"{new StringBuilder().Insert(0, "😀", 40)}\")")).Cause
        );

    [Fact]
    public void A_changed_field_is_refused()
    {
        byte[] stored = Stored.Bytes(
            Spec.Parse(Spec.Of("a.k", "Expr: Num(value: string);").Compile(), "Num(\"1\")"),
            TermFormat.Binary
        );
        Assert.Contains(
            "Num",
            Assert.Throws<TermFormatException>(() => Expr.Read(new MemoryStream(stored))).Cause,
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("Uri", "new Uri(\"urn:a\")")]
    [InlineData("DateTime", "new DateTime(1)")]
    public void A_value_that_would_not_read_back_is_not_stored(string type, string value) =>
        Assert.Throws<NotSupportedException>(() =>
            Spec.Of("a.k", $"%type T = {type}; E: A(T);")
                .Run($"Generated.Terms.A({value}).Write(Stream.Null, TermKit.TermFormat.Binary);")
        );

    private static Expr Read(string text) => Expr.Read(new MemoryStream(Encoding.UTF8.GetBytes(text)));

    private static void Refused(byte[] bytes) => Assert.Throws<TermFormatException>(() => Stored.Read(bytes));
}

using System.Text;
using Calc;
using TermKit.Text;
using static Calc.Terms;

namespace TermKit.Tests.Formats;

/// <summary>Windows-1252 is read, in specs and in terms, and what is evidently another code page is refused.</summary>
public class CodePageTests
{
    [Theory]
    [InlineData("é€")]
    [InlineData("äöü")]
    [InlineData("[a-zäöüßA-ZÄÖÜ]")]
    [InlineData("áéíóúñÁÉÍÓÚÑ¿¡")]
    [InlineData("ãõ ñÑ æøå éèêàç")]
    [InlineData("[À-ÖØ-öø-ÿ]")]
    [InlineData("3×Ø8 €£¥¢")]
    [InlineData("àáâãäå")]
    [InlineData("àèìòùáéíóúâêîôûäëïöü")]
    [InlineData("Größe ñøß")]
    [InlineData("ñøß ÐÑð für Ærø, café")]
    public void Western_text_is_read(string text)
    {
        Assert.Equal((text, false), TextDecoding.Decode(Encode(1252, text)));
        Assert.Same(Var(text), Expr.Read(new MemoryStream(Encode(1252, $"Var(\"{text}\")"))));
    }

    [Theory]
    [InlineData(1251, "да")]
    [InlineData(1251, "нет")]
    [InlineData(1251, "что")]
    [InlineData(1251, "ошибка в fooв и ещё одна")]
    [InlineData(1251, "x = 1; пока всё")]
    [InlineData(20866, "привет")]
    [InlineData(866, "привет")]
    [InlineData(1253, "καλημέρα")]
    [InlineData(1255, "שלום")]
    [InlineData(1256, "مرحبا")]
    [InlineData(874, "สวัสดี")]
    [InlineData(932, "こんにちは")]
    [InlineData(936, "你好")]
    [InlineData(936, "世界")]
    [InlineData(949, "오류")]
    [InlineData(950, "你好世界")]
    public void Other_scripts_are_refused(int codePage, string text)
    {
        Assert.True(TextDecoding.Decode(Encode(codePage, text)).IsForeign);
        using var term = new MemoryStream(Encode(codePage, $"Var(\"{text}\")"));
        Assert.Equal(CodePages.Advice, Assert.Throws<TermFormatException>(() => Expr.Read(term)).Cause);
    }

    [Fact]
    public void A_Western_spec_with_a_sign_after_a_letter_has_no_fault()
    {
        const string Text = "// Größe €\nE: Größe(int) | S(string);\n%uview v;\nGröße(n) -> [v: \"é€\" n];";
        Assert.Empty(new Spec().With("w.k", Encode(1252, Text)).Check());
    }

    [Fact]
    public void In_a_stream_a_Western_word_counts_for_all_that_follows() =>
        Assert.Same(
            Var("ñøß"),
            Expr.Read(new MemoryStream(Encode(1252, $"// Größe\n{new string(' ', 100_000)}Var(\"ñøß\")")))
        );

    private static byte[] Encode(int codePage, string text) =>
        CodePagesEncodingProvider.Instance.GetEncoding(codePage).GetBytes(text);
}

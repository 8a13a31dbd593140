using System.Numerics;
using CsCheck;
using Fields;
using static Fields.Terms;

namespace TermKit.Tests.Formats;

/// <summary>Random terms with a field of every kind, and the values that formats tend to lose.</summary>
internal static class RandomItems
{
    private static readonly string[] OddTexts =
    [
        "",
        " ",
        "null",
        "~",
        "true",
        "1e3",
        "\"",
        "'",
        "\\",
        "\\u0041",
        "\r\n",
        "\0",
        "\u0085",
        "\u2028",
        "\uFEFF",
        "\u00A0",
        "*/",
        "//",
        "# x",
        ": ",
        "- ",
        "&a",
        "<b>",
        "$op",
        "+1 a",
        "é",
        "日本",
        "😀",
        "\u201C",
        "\u007F",
        "\uFFFF",
    ];

    private static readonly Gen<double> Doubles = Gen.OneOf(
        Gen.Long.Select(BitConverter.Int64BitsToDouble),
        Gen.OneOfConst(0.0, -0.0, 0.1, 1e21, double.NaN, double.Epsilon, double.NegativeInfinity, double.MaxValue)
    );

    private static readonly Gen<decimal> Decimals = Gen.Select(Gen.Int, Gen.Int[0, 1], Gen.Bool, Gen.Byte[0, 28])
        .Select((low, high, isNegative, scale) => new decimal(low % 3 == 0 ? 0 : low, -high, -high, isNegative, scale));

    public static Gen<Item> Of(bool withLoneSurrogates)
    {
        Gen<char> letters = Gen.Char.Where(c => withLoneSurrogates || !char.IsSurrogate(c));
        Gen<string> texts = Gen.OneOf(Gen.OneOfConst(OddTexts), letters.Select(c => $"{c}"))
            .Array[0, 4]
            .Select(parts => string.Concat(parts));
        Gen<DayOfWeek> days = Gen.Int[0, 8].Select(n => (DayOfWeek)n);
        Gen<Item> leaves = Gen.OneOf<Item>(
            Gen.Const(Nothing()),
            Gen.Select(Gen.Int, Gen.Long, Gen.Byte.Array[0, 30]).Select((a, b, c) => Whole(a, b, new BigInteger(c))),
            Gen.Select(Doubles, Decimals).Select((a, b) => Fraction(a, b)),
            Gen.Select(texts, texts, letters, Gen.Bool).Select((a, b, c, d) => Words(a, b, c, d)),
            Gen.Select(days, Gen.Guid).Select((a, b) => Custom(a, b))
        );
        return Gen.Recursive<Item>(
            (depth, items) =>
                depth == 4
                    ? leaves
                    : Gen.OneOf(
                        leaves,
                        Gen.Select(items.Null(), Gen.Int.Nullable(), texts.Null(), days.Nullable())
                            .Select(Item (a, b, c, d) => Maybe(a, b, c, d)),
                        Gen.Select(items.Array[0, 3], Doubles.Array[0, 3], texts.Array[0, 3])
                            .Select(Item (a, b, c) => Many([.. a, .. a], [.. b], [.. c])),
                        Gen.Select(items.Array[0, 3], Gen.Int.Array[0, 3]).Select(Item (a, b) => Listed([.. a], [.. b]))
                    )
        );
    }
}

using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>Text and order for fractions, which in a term are the same only when their bits are.</summary>
internal static class Numbers
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private const string OddNaN = "NaN_";

    public static UInt128 Bits(decimal value) => Unsafe.BitCast<decimal, UInt128>(value);

    /// <summary>Its text is the shortest that reads back; a NaN other than the usual one shows its bits.</summary>
    public static AtomType Floating<T, TBits>(string name, AtomKind kind)
        where T : struct, IFloatingPointIeee754<T>
        where TBits : struct, IBinaryInteger<TBits>, ISignedNumber<TBits>
    {
        return new AtomType<T>(name, kind, Spell, text => Parse(text), Order);

        static TBits BitsOf(T value) => Unsafe.BitCast<T, TBits>(value);

        static string Spell(T value) =>
            T.IsNaN(value) && BitsOf(value) != BitsOf(T.NaN)
                ? OddNaN + BitsOf(value).ToString("X", CultureInfo.InvariantCulture)
                : value.ToString("R", CultureInfo.InvariantCulture);

        static int Order(T left, T right) =>
            left.CompareTo(right) is not 0 and int order ? order : BitsOf(left).CompareTo(BitsOf(right));

        static T? Parse(string text) =>
            text switch
            {
                "NaN" => T.NaN,
                "Infinity" => T.PositiveInfinity,
                "-Infinity" => T.NegativeInfinity,
                _ when text.StartsWith(OddNaN, StringComparison.Ordinal) => ParseNaN(text.AsSpan(OddNaN.Length)),
                _ => T.TryParse(text, Plain, CultureInfo.InvariantCulture, out T x) && T.IsFinite(x) ? x : null,
            };

        static T? ParseNaN(ReadOnlySpan<char> digits) =>
            TBits.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out TBits bits)
            && Unsafe.BitCast<TBits, T>(bits) is var value
            && T.IsNaN(value)
                ? value
                : null;
    }

    public static string Format(decimal value) =>
        (value == 0 && decimal.IsNegative(value) ? "-" : "") + value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Whether a value is a NaN or an infinity, for which JSON has no number.</summary>
    public static bool IsNotFinite(object? value) =>
        value is double wide ? !double.IsFinite(wide) : value is float narrow && !float.IsFinite(narrow);

    public static decimal? ParseDecimal(string text) =>
        decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out decimal value)
            ? decimal.CopySign(value, text[0] == '-' ? -1 : 1)
            : null;

    public static int Compare(decimal left, decimal right) =>
        (left, !decimal.IsNegative(left), left.Scale).CompareTo((right, !decimal.IsNegative(right), right.Scale));
}

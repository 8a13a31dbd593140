using System.Globalization;
using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>Text and order for doubles and decimals, which in a term are the same only when their bits are.</summary>
internal static class Numbers
{
    private const NumberStyles Plain =
        NumberStyles.AllowLeadingSign | NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;

    private const string OddNaN = "NaN_";

    public static UInt128 Bits(decimal value) => Unsafe.BitCast<decimal, UInt128>(value);

    /// <summary>The shortest text that reads back; a NaN other than <see cref="double.NaN"/> shows its bits.</summary>
    public static string Format(double value) =>
        double.IsNaN(value) && Bits(value) != Bits(double.NaN)
            ? OddNaN + Bits(value).ToString("X16", CultureInfo.InvariantCulture)
            : value.ToString("R", CultureInfo.InvariantCulture);

    public static string Format(decimal value) =>
        (value == 0 && decimal.IsNegative(value) ? "-" : "") + value.ToString(CultureInfo.InvariantCulture);

    public static double? ParseDouble(string text) =>
        text switch
        {
            "NaN" => double.NaN,
            "Infinity" => double.PositiveInfinity,
            "-Infinity" => double.NegativeInfinity,
            _ when text.StartsWith(OddNaN, StringComparison.Ordinal) => ParseNaN(text.AsSpan(OddNaN.Length)),
            _ => double.TryParse(text, Plain, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
                ? value
                : null,
        };

    public static decimal? ParseDecimal(string text) =>
        decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out decimal value)
            ? decimal.CopySign(value, text[0] == '-' ? -1 : 1)
            : null;

    public static int Compare(double left, double right) =>
        left.CompareTo(right) is not 0 and int order ? order : Bits(left).CompareTo(Bits(right));

    public static int Compare(decimal left, decimal right) =>
        (left, !decimal.IsNegative(left), left.Scale).CompareTo((right, !decimal.IsNegative(right), right.Scale));

    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    private static double? ParseNaN(ReadOnlySpan<char> digits) =>
        long.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out long bits)
        && BitConverter.Int64BitsToDouble(bits) is double.NaN and double value
            ? value
            : null;
}

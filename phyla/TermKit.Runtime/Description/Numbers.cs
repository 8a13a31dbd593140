using System.Globalization;
using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>Text and order for fractions, which in a term are the same only when their bits are.</summary>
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

    public static string Format(float value) =>
        float.IsNaN(value) && Bits(value) != Bits(float.NaN)
            ? OddNaN + Bits(value).ToString("X8", CultureInfo.InvariantCulture)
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

    public static float? ParseFloat(string text)
    {
        if (text.StartsWith(OddNaN, StringComparison.Ordinal))
        {
            bool isHex = int.TryParse(text.AsSpan(OddNaN.Length), NumberStyles.AllowHexSpecifier, null, out int bits);
            return isHex && BitConverter.Int32BitsToSingle(bits) is float.NaN and float odd ? odd : null;
        }

        // Parsed again, since rounding by way of a double can give another number.
        return ParseDouble(text) is not { } wide ? null
            : double.IsNaN(wide) ? float.NaN
            : double.IsInfinity(wide) ? (float)wide
            : float.Parse(text, Plain, CultureInfo.InvariantCulture) is var value && float.IsFinite(value) ? value
            : null;
    }

    /// <summary>Whether a value is a NaN or an infinity, for which JSON has no number.</summary>
    public static bool IsNotFinite(object? value) =>
        value is double wide ? !double.IsFinite(wide) : value is float narrow && !float.IsFinite(narrow);

    public static int Compare(float left, float right) =>
        left.CompareTo(right) is not 0 and int order ? order : Bits(left).CompareTo(Bits(right));

    public static decimal? ParseDecimal(string text) =>
        decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out decimal value)
            ? decimal.CopySign(value, text[0] == '-' ? -1 : 1)
            : null;

    public static int Compare(double left, double right) =>
        left.CompareTo(right) is not 0 and int order ? order : Bits(left).CompareTo(Bits(right));

    public static int Compare(decimal left, decimal right) =>
        (left, !decimal.IsNegative(left), left.Scale).CompareTo((right, !decimal.IsNegative(right), right.Scale));

    private static int Bits(float value) => BitConverter.SingleToInt32Bits(value);

    private static long Bits(double value) => BitConverter.DoubleToInt64Bits(value);

    private static double? ParseNaN(ReadOnlySpan<char> digits) =>
        long.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out long bits)
        && BitConverter.Int64BitsToDouble(bits) is double.NaN and double value
            ? value
            : null;
}

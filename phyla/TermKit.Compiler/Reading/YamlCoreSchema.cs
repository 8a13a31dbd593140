using System.Globalization;
using System.Numerics;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TermKit.Compiler.Reading;

/// <summary>What scalars mean in the core schema of YAML 1.2, which YamlDotNet's parser leaves open.</summary>
internal static class YamlCoreSchema
{
    private const string Standard = "tag:yaml.org,2002:";

    /// <summary>Whether its tag, or else its style, makes a scalar a string whatever its text.</summary>
    public static bool IsString(Scalar scalar) =>
        (scalar.Tag.IsEmpty ? null : scalar.Tag.Value) switch
        {
            "!" or $"{Standard}str" => true,
            $"{Standard}null" or $"{Standard}bool" or $"{Standard}int" or $"{Standard}float" => false,
            _ => scalar.Style != ScalarStyle.Plain,
        };

    public static bool IsNull(Scalar scalar) =>
        !IsString(scalar) && scalar.Value is "" or "~" or "null" or "Null" or "NULL";

    /// <summary>A truth value or a number as term text spells it; any other text as it is.</summary>
    public static string Respell(string text) =>
        text switch
        {
            "True" or "TRUE" => "true",
            "False" or "FALSE" => "false",
            ".inf" or ".Inf" or ".INF" or "+.inf" or "+.Inf" or "+.INF" => "Infinity",
            "-.inf" or "-.Inf" or "-.INF" => "-Infinity",
            ".nan" or ".NaN" or ".NAN" => "NaN",
            ['0', 'x', .. [_, ..] digits] when digits.All(char.IsAsciiHexDigit) =>
                InDecimal(digits, NumberStyles.AllowHexSpecifier),
            ['0', 'o', .. [_, ..] digits] when digits.All(c => c is >= '0' and <= '7') =>
                InDecimal(string.Concat(digits.Select(c => $"{c - '0':B3}")), NumberStyles.AllowBinarySpecifier),
            _ => text,
        };

    // Without the zero, a first bit that is set would be the sign.
    private static string InDecimal(string digits, NumberStyles radix) =>
        BigInteger.Parse("0" + digits, radix, CultureInfo.InvariantCulture).ToString(CultureInfo.InvariantCulture);
}

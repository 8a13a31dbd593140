using System.Text;
using Fields;
using TermKit.Formats;
using TermKit.Text;
using TermKit.Tool.Yaml;
using static Fields.Terms;

namespace TermKit.Tests.Formats;

/// <summary>Terms to and from bytes.</summary>
internal static class Stored
{
    public static readonly TermFormat[] Readable =
    [
        TermFormat.Text,
        TermFormat.Binary,
        TermFormat.Json,
        TermFormat.Csgio,
    ];

    /// <summary>The term in the files of Cases/stored: a field of every kind, and a shared subterm.</summary>
    public static Item Sample { get; } =
        Many(
            [
                Whole(-1, long.MaxValue, System.Numerics.BigInteger.Pow(10, 30)),
                Fraction(-0.0, 1.50m),
                Words("é \"x\"\n\uD800", "low", '\'', true),
                Custom(DayOfWeek.Friday, new Guid("00112233-4455-6677-8899-aabbccddeeff")),
                Maybe(null, null, null, null),
                Maybe(Fraction(-0.0, 1.50m), 7, "low", DayOfWeek.Monday),
                Listed([Nothing(), Nothing()], [1, 2]),
            ],
            [0.1, double.PositiveInfinity],
            []
        );

    public static byte[] Bytes(TermNode term, TermFormat format)
    {
        using var stream = new MemoryStream();
        term.Write(stream, format);
        return stream.ToArray();
    }

    public static string Text(TermNode term, TermFormat format) => Encoding.UTF8.GetString(Bytes(term, format));

    public static Item Read(byte[] bytes) => Item.Read(new MemoryStream(bytes));

    public static IEnumerable<TermNode> ReadYaml(Stream stream, Expectation expectation)
    {
        var reader = new YamlTermReader(TextDecoding.Open(stream), expectation);
        while (reader.Next() is { } term)
        {
            yield return term;
        }
    }
}

using System.Text;
using System.Text.Json;
using CsCheck;
using Fields;
using TermKit.Formats;
using TermKit.Tool.Yaml;
using Spec = TermKit.Tests.Harness.Spec;

namespace TermKit.Tests.Formats;

public class RoundTripTests
{
    private static readonly Gen<Item> Items = RandomItems.Of(withLoneSurrogates: true);
    private static readonly Gen<Item> UnicodeItems = RandomItems.Of(withLoneSurrogates: false);

    public static TheoryData<TermFormat> Formats => [.. Stored.Readable];

    [Theory]
    [MemberData(nameof(Formats))]
    public void Random_terms_read_back_one_after_the_other(TermFormat format) =>
        Items
            .Array[1, 3]
            .Sample(
                terms =>
                {
                    using var stream = new MemoryStream([.. terms.SelectMany(term => Stored.Bytes(term, format))]);
                    Assert.Equal(terms, Item.ReadAll(stream));
                },
                iter: 1_000
            );

    [Fact]
    public void Pretty_text_reads_back() =>
        Gen.Select(Items, Gen.Int[0, 60]).Sample((term, width) => Item.Parse(term.Pretty(width)) == term, iter: 1_000);

    [Fact]
    public void Yaml_reads_back() =>
        UnicodeItems.Sample(
            term =>
            {
                using var text = new StringWriter();
                new YamlTermWriter(text).Write(term, "");
                using var stream = new MemoryStream(Encoding.UTF8.GetBytes(text.ToString()));
                Assert.Same(term, Stored.ReadYaml(stream, Expectation.Of(term.PhylumInfo)).Single());
            },
            iter: 1_000
        );

    [Fact]
    public void Terms_work_inside_other_json() =>
        UnicodeItems.Sample(
            term =>
            {
                var holder = new Holder(term, [term], null, Fields.Terms.Nothing());
                Assert.Equal(holder, JsonSerializer.Deserialize<Holder>(JsonSerializer.Serialize(holder)));
                using JsonDocument document = JsonDocument.Parse(Stored.Text(term, TermFormat.Json));
                Assert.Equal(term.GetOperator().Name, document.RootElement.GetProperty("$op").GetString());
            },
            iter: 500
        );

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_stored_by_the_first_release_opens(TermFormat format) =>
        Assert.Same(Stored.Sample, Stored.Read(File.ReadAllBytes($"{Repository.Cases}/stored/{FileOf(format)}")));

    [Fact]
    public Task Graphviz_shows_a_shared_node_once() => Verify(Stored.Text(Stored.Sample, TermFormat.Dot));

    [Theory]
    [MemberData(nameof(Formats))]
    public void A_file_opens_after_operators_are_added_and_reordered(TermFormat format)
    {
        TermNode old = Spec.Parse(
            Spec.Of("a.k", "E: A() | P(l: E, r: E) | S(text: string);").Compile(),
            """P(S("x"), A())"""
        );
        var later = Spec.Of("a.k", "F: G(); E: New(F) | S(text: string) | P(l: E, r: E) | A();").Compile();
        using var stream = new MemoryStream(Stored.Bytes(old, format));
        Assert.Equal(old.ToString(), TermStorage.ReadAll(stream, later.Expect("E")).Single().ToString());
    }

    private static string FileOf(TermFormat format) =>
        format == TermFormat.Binary ? "version1.tkb" : $"version1.{format}".ToLowerInvariant();

    private sealed record Holder(Item One, Fields.Items List, Item Absent, Nothing Exact);
}

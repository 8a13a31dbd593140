using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Calc;
using static Calc.Terms;

namespace TermKit.Tests.Formats;

/// <summary>Under <see cref="JsonSerializer"/>, a term is written and read as a plain object of its shape is.</summary>
public class SerializerTests
{
    private static readonly Expr Term = Call("<b>é", [Num(1)]);

    private static readonly Dictionary<string, JsonSerializerOptions> Options = new()
    {
        ["default"] = new(),
        ["relaxed"] = new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping },
        ["indented"] = new() { WriteIndented = true, IndentSize = 3 },
        ["quoted numbers"] = new()
        {
            NumberHandling = JsonNumberHandling.WriteAsString | JsonNumberHandling.AllowReadingFromString,
        },
    };

    private static readonly JsonSerializerOptions Lenient = new()
    {
        AllowTrailingCommas = true,
        ReadCommentHandling = JsonCommentHandling.Skip,
        DictionaryKeyPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public static TheoryData<string> Names => [.. Options.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_term_obeys_the_options_whatever_its_declared_type(string name)
    {
        var number = new Dictionary<string, object> { ["$op"] = "Num", ["value"] = 1 };
        var plain = new Dictionary<string, object> { ["$op"] = "Call", ["name"] = "<b>é", ["args"] = new[] { number } };
        string expected = JsonSerializer.Serialize(plain, Options[name]);
        Assert.Equal(expected, JsonSerializer.Serialize(Term, Options[name]));
        Assert.Equal(expected, JsonSerializer.Serialize<TermNode>(Term, Options[name]));
        Assert.Same(Term, JsonSerializer.Deserialize<Expr>(expected, Options[name]));
    }

    [Fact]
    public void A_key_of_a_dictionary_is_term_text_whatever_its_declared_type()
    {
        const string Json = """{"Num(1)":2}""";
        Assert.Equal(Json, JsonSerializer.Serialize(new Dictionary<Expr, int> { [Num(1)] = 2 }));
        Assert.Equal(Json, JsonSerializer.Serialize(new Dictionary<TermNode, int> { [Num(1)] = 2 }));
        Assert.Equal(Json, JsonSerializer.Serialize(new Dictionary<TermNode<Expr>, int> { [Num(1)] = 2 }));
        Assert.Equal(Json, JsonSerializer.Serialize(new Dictionary<object, int> { [Num(1)] = 2 }));
        Assert.Same(Num(1), JsonSerializer.Deserialize<Dictionary<Num, int>>(Json).Keys.Single());
    }

    [Fact]
    public void A_key_with_every_kind_of_field_reads_back_under_a_policy_for_keys()
    {
        var costs = new Dictionary<Fields.Item, int> { [Stored.Sample] = 1 };
        string json = JsonSerializer.Serialize(costs, Lenient);
        Assert.Equal(costs, JsonSerializer.Deserialize<Dictionary<Fields.Item, int>>(json, Lenient));
    }

    [Theory]
    [InlineData("""{"Num(": 2}""")]
    [InlineData("""{"Zero()": 2}""")]
    public void A_key_that_is_no_such_term_is_refused(string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Dictionary<Num, int>>(json));

    [Fact]
    public void Trailing_commas_and_comments_are_read_if_allowed()
    {
        const string Json = """{"$op": "Num", /* one */ "value": 1,}""";
        Assert.Same(Num(1), JsonSerializer.Deserialize<Expr>(Json, Lenient));
        Assert.ThrowsAny<JsonException>(() => JsonSerializer.Deserialize<Expr>(Json));
    }

    [Theory]
    [InlineData("""{"$op": "Add", "$op": "Num", "value": 1}""", "$op")]
    [InlineData("""{"$op": "Num", "value": 1, "\u0024op": "Num"}""", "$op")]
    [InlineData("""{"$op": "Num", "value": 1, "value": 2}""", "value")]
    [InlineData("""{"$op": "Num", "value": 1, "VALUE": 2}""", "VALUE")]
    [InlineData("""{"$op": "Call", "name": "f", "args": [{"$op": "Zero", "x": 1, "x": 2}]}""", "x")]
    public void No_key_may_be_given_twice(string json, string key) =>
        Assert.Equal(
            $"The key '{key}' is given twice.",
            Assert
                .Throws<JsonException>(() => JsonSerializer.Deserialize<Expr>(json, JsonSerializerOptions.Web))
                .Message
        );

    [Fact]
    public void A_stream_of_JSON_may_start_with_a_comment() =>
        Assert.Same(Num(1), Expr.Read(new MemoryStream("// one\n{\"$op\": \"Num\", \"value\": 1}"u8.ToArray())));
}

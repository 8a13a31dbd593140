using System.Text.Json;
using System.Text.Json.Serialization;
using TermKit.CompilerServices;
using TermKit.Text;
using static TermKit.Formats.TermAssembler;

namespace TermKit.Formats;

/// <summary>Reads a term that <c>JsonSerializer</c> has parsed, by its options.</summary>
internal sealed class SerializerReader(Expectation expectation, JsonSerializerOptions options)
{
    private readonly TermAssembler assembler = new(expectation);

    private bool TakesQuotedNumbers => options.NumberHandling.HasFlag(JsonNumberHandling.AllowReadingFromString);

    public TermNode Read(JsonElement root)
    {
        Add(root, expectation.Phylum!.Type, isArray: false);
        return assembler.Finish();
    }

    // GetString would refuse a lone surrogate.
    private static string TextOf(JsonElement text) => new TextCursor(new StringReader(text.GetRawText())).ReadQuoted();

    private void Add(JsonElement value, FieldType type, bool isArray)
    {
        if (DeepRecursion.IsNeeded)
        {
            DeepRecursion.Run(() =>
            {
                Add(value, type, isArray);
                return assembler;
            });
        }
        else if (value.ValueKind == JsonValueKind.Object)
        {
            AddObject(value, type.Phylum);
        }
        else if (value.ValueKind == JsonValueKind.Array)
        {
            assembler.Open(Bracket.List, default);
            FieldType each = !isArray && type.Phylum is { IsList: true } list ? list.ElementField.Type : type;
            foreach (JsonElement element in value.EnumerateArray())
            {
                Add(element, each, isArray: false);
            }

            assembler.Close();
        }
        else
        {
            assembler.Add(ScalarOf(value, type.Atom), default);
        }
    }

    private object? ScalarOf(JsonElement value, AtomType? atom) =>
        value.ValueKind switch
        {
            JsonValueKind.Null => null,
            not JsonValueKind.String => value.GetRawText(),
            _ when atom is { IsNumber: true } && TakesQuotedNumbers => TextOf(value),
            _ => new Quoted(TextOf(value)),
        };

    private void AddObject(JsonElement value, PhylumInfo? expected)
    {
        RequireDistinctKeys(value);
        OperatorInfo op =
            value.TryGetProperty(OperatorKey, out JsonElement name) && name.ValueKind == JsonValueKind.String
                ? Expectation.Choose(expectation.Operators(TextOf(name), default), expected)
                : throw new JsonException($"This object has no '{OperatorKey}' to name its operator.");
        var members = new JsonElement?[op.Arity];
        foreach (JsonProperty member in value.EnumerateObject().Where(member => !member.NameEquals(OperatorKey)))
        {
            if (FieldNamed(op, member.Name) is { } field)
            {
                // The options may give a field two spellings.
                members[field.Index] = members[field.Index] is null ? member.Value : throw GivenTwice(member);
            }
        }

        assembler.Open(Bracket.Application, default);
        assembler.Add(op.Name, default);
        foreach (TermField field in op.Fields)
        {
            Add(members[field.Index] ?? Absent(field), field.Type, field.IsArray);
        }

        assembler.Close();
    }

    /// <summary>Whatever <c>AllowDuplicateProperties</c> says, as in every other reader of terms.</summary>
    private static void RequireDistinctKeys(JsonElement value)
    {
        var keys = new HashSet<string>(StringComparer.Ordinal);
        foreach (JsonProperty member in value.EnumerateObject())
        {
            if (!keys.Add(member.Name))
            {
                throw GivenTwice(member);
            }
        }
    }

    private static JsonException GivenTwice(JsonProperty member) =>
        new($"The key '{Characters.Excerpt(member.Name)}' is given twice.");

    private static JsonElement Absent(TermField field) =>
        field.IsOptional
            ? JsonElement.Parse("null")
            : throw new JsonException($"{field.Operator} lacks its field '{field.Name}'.");

    /// <summary>The spec's own spelling always counts, since that is how terms are stored.</summary>
    private TermField? FieldNamed(OperatorInfo op, string key) =>
        op.Fields.FirstOrDefault(field => NameOf(field) == key)
        ?? op.Fields.FirstOrDefault(field =>
            field.Name == key
            || (options.PropertyNameCaseInsensitive && key.Equals(NameOf(field), StringComparison.OrdinalIgnoreCase))
        )
        ?? (
            options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Skip
                ? null
                : throw new JsonException($"{op} has no field '{Characters.Excerpt(key)}'.")
        );

    private string NameOf(TermField field) => options.PropertyNamingPolicy?.ConvertName(field.Name) ?? field.Name;
}

using System.Text.Json;
using System.Text.Json.Serialization;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Writes a term for <c>JsonSerializer</c>, through its writer and by its options.</summary>
internal static class SerializerWriter
{
    public static void Write(TermNode term, Utf8JsonWriter writer, JsonSerializerOptions options)
    {
        for (var walker = new TermWalker(term); walker.MoveNext();)
        {
            if (walker.Field is { } field)
            {
                if (walker.Current is null && options.DefaultIgnoreCondition != JsonIgnoreCondition.Never)
                {
                    continue;
                }

                writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(field.Name) ?? field.Name);
            }

            WriteEvent(walker, writer, options);
        }
    }

    /// <summary>A key is term text. <c>DictionaryKeyPolicy</c> would make it another term, or none.</summary>
    public static void WriteKey(TermNode term, Utf8JsonWriter writer) =>
        writer.WritePropertyName(TermText.Format(term));

    private static void WriteEvent(TermWalker walker, Utf8JsonWriter writer, JsonSerializerOptions options)
    {
        bool goesDeeper = walker.Event is WalkEvent.BeginTerm or WalkEvent.BeginList;
        if (goesDeeper && writer.CurrentDepth >= writer.Options.MaxDepth)
        {
            throw new JsonException($"The term is nested deeper than the MaxDepth of {writer.Options.MaxDepth}.");
        }

        switch (walker.Event)
        {
            case WalkEvent.BeginTerm:
                writer.WriteStartObject();
                writer.WriteString(TermAssembler.OperatorKey, walker.Operator.Name);
                break;
            case WalkEvent.EndTerm:
                writer.WriteEndObject();
                break;
            case WalkEvent.BeginList:
                writer.WriteStartArray();
                break;
            case WalkEvent.EndList:
                writer.WriteEndArray();
                break;
            default:
                WriteValue(walker.Current, walker.Atom, writer, options);
                break;
        }
    }

    private static void WriteValue(object? value, AtomType? atom, Utf8JsonWriter writer, JsonSerializerOptions options)
    {
        string json = JsonTermWriter.Scalar(value, atom);
        if (json[0] == '"' || (value is not null && atom!.IsNumber && WantsQuotes(options)))
        {
            WriteString(atom!.Format(value!), writer);
        }
        else
        {
            // An element keeps the digits as they are, and unlike raw text it is indented.
            JsonElement.Parse(json).WriteTo(writer);
        }
    }

    private static bool WantsQuotes(JsonSerializerOptions options) =>
        options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString);

    private static void WriteString(string text, Utf8JsonWriter writer)
    {
        if (Characters.IsUnicode(text))
        {
            writer.WriteStringValue(text);
        }
        else
        {
            // The writer would lose a lone surrogate. With everything escaped, no encoder could ask for more.
            string escaped = string.Concat(text.Select(c => $"\\u{(int)c:X4}"));
            writer.WriteRawValue($"\"{escaped}\"", skipInputValidation: true);
        }
    }
}

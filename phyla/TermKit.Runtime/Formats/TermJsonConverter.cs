using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using TermKit.Formats;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: lets terms stand inside objects that <c>System.Text.Json</c> handles.</summary>
/// <typeparam name="TTerm">The declared type: a phylum or one of its operators.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TermJsonConverter<TTerm> : JsonConverter<TTerm>
    where TTerm : TermNode, IPhylum
{
    /// <inheritdoc/>
    public override TTerm Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        using JsonDocument document = JsonDocument.ParseValue(ref reader);
        return Convert(() => new SerializerReader(Expectation.Of(TTerm.Phylum), options).Read(document.RootElement));
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TTerm value, JsonSerializerOptions options) =>
        SerializerWriter.Write(value, writer, options);

    /// <inheritdoc/>
    public override TTerm ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    )
    {
        string key = reader.GetString()!;
        return Convert(() => TermStorage.Parse(key, TTerm.Phylum));
    }

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, TTerm value, JsonSerializerOptions options) =>
        SerializerWriter.WriteKey(value, writer);

    private static TTerm Convert(Func<TermNode> read)
    {
        try
        {
            TermNode term = read();
            return term as TTerm
                ?? throw new JsonException($"Expected {typeof(TTerm).Name}, but found '{term.GetOperator()}'.");
        }
        catch (TermFormatException fault)
        {
            throw new JsonException(fault.Cause, fault);
        }
    }
}

/// <summary>For generated code only: writes a term whose declared type is no phylum, by its real type.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AnyTermJsonConverter : JsonConverter<TermNode>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(TermNode));

    /// <inheritdoc/>
    public override TermNode Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException("To read a term, declare it with the class of its phylum.");

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TermNode value, JsonSerializerOptions options) =>
        SerializerWriter.Write(value, writer, options);

    /// <inheritdoc/>
    public override TermNode ReadAsPropertyName(
        ref Utf8JsonReader reader,
        Type typeToConvert,
        JsonSerializerOptions options
    ) => Read(ref reader, typeToConvert, options);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, TermNode value, JsonSerializerOptions options) =>
        SerializerWriter.WriteKey(value, writer);
}

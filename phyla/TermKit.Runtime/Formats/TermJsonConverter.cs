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
        try
        {
            TermNode term = new SerializerReader(Expectation.Of(TTerm.Phylum), options).Read(document.RootElement);
            return term as TTerm
                ?? throw new JsonException($"Expected {typeof(TTerm).Name}, but found '{term.GetOperator()}'.");
        }
        catch (TermFormatException fault)
        {
            throw new JsonException(fault.Cause, fault);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TTerm value, JsonSerializerOptions options) =>
        SerializerWriter.Write(value, writer, options);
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
}

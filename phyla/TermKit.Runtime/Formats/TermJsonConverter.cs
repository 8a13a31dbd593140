using System.ComponentModel;
using System.Runtime.InteropServices;
using System.Text;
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
        using var json = new StringReader(Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(document.RootElement)));
        try
        {
            TermNode term = new JsonTermReader(new TextCursor(json), Expectation.Of(TTerm.Phylum)).Next()!;
            return term as TTerm
                ?? throw new JsonException($"Expected {typeof(TTerm).Name}, but found '{term.GetOperator()}'.");
        }
        catch (TermFormatException fault)
        {
            throw new JsonException(fault.Cause, fault);
        }
    }

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, TTerm value, JsonSerializerOptions options)
    {
        using var json = new StringWriter();
        JsonTermWriter.Write(value, json);
        writer.WriteRawValue(json.ToString(), skipInputValidation: true);
    }
}

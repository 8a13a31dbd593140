using System.Text.Json;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>Reads the parts of a message that may be missing, or of another shape.</summary>
internal static class LooseJson
{
    /// <summary>The member at a dotted path; undefined if there is none.</summary>
    public static JsonElement At(this JsonElement root, string path) =>
        path.Split('.')
            .Aggregate(root, (owner, name) =>
                owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out JsonElement member)
                    ? member
                    : default
            );

    public static IEnumerable<JsonElement> Items(this JsonElement array) =>
        array.ValueKind == JsonValueKind.Array ? array.EnumerateArray() : [];
}

using System.Text.Json.Nodes;
using Microsoft.Build.Framework;

namespace TermKit.Tasks;

/// <summary>
/// Lets a package depend on <c>TermKit.Runtime</c> where its reference to TermKit is private. A package can add no
/// reference at restore, so this writes a copy of the restore's result, from which NuGet then packs.
/// </summary>
public sealed class AddRuntimeDependency : Microsoft.Build.Utilities.Task
{
    private const string Runtime = "TermKit.Runtime";

    /// <summary>The project's <c>project.assets.json</c>.</summary>
    [Required]
    public string Assets { get; set; } = "";

    /// <summary>Where to write the copy.</summary>
    [Required]
    public string Copy { get; set; } = "";

    /// <inheritdoc/>
    public override bool Execute()
    {
        // The ids of packages stand here as the project spells them, and NuGet ignores their case.
        JsonNode assets = JsonNode.Parse(File.ReadAllText(Assets), new() { PropertyNameCaseInsensitive = true })!;
        foreach ((_, JsonNode? framework) in assets["project"]?["frameworks"]?.AsObject() ?? [])
        {
            if (
                framework?["dependencies"] is JsonObject references
                && (string?)references["TermKit"]?["suppressParent"] == "All"
            )
            {
                string version = typeof(TermNode).Assembly.GetName().Version!.ToString(3);
                references[Runtime] ??= new JsonObject { ["target"] = "Package", ["version"] = $"[{version}, )" };
            }
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Copy)!);
        File.WriteAllText(Copy, assets.ToJsonString());
        return true;
    }
}

using System.Text.Json;
using Microsoft.Build.Framework;

namespace TermKit.Tasks;

/// <summary>Shows the warnings of the last generation again, when C# is compiled without a new one.</summary>
public sealed class RepeatWarnings : Microsoft.Build.Utilities.Task
{
    /// <summary>The file in which <see cref="GenerateTerms"/> has left them.</summary>
    [Required]
    public string Path { get; set; } = "";

    /// <inheritdoc/>
    public override bool Execute()
    {
        foreach (string line in File.ReadLines(Path))
        {
            JsonSerializer.Deserialize<BuildMessage>(line)?.WriteTo(Log);
        }

        return !Log.HasLoggedErrors;
    }
}

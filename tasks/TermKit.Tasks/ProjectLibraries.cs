using System.Text.Json;
using Microsoft.Build.Framework;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Linking;
using TermKit.Compiler.Sources;

namespace TermKit.Tasks;

/// <summary>
/// The specifications that a project can import. A design-time build compiles nothing, so there each referenced project
/// hands its declarations over in a file, which is newer than any assembly of its own.
/// </summary>
internal static class ProjectLibraries
{
    public static GeneratedFile Write(IEnumerable<Library> declared, string assembly) =>
        new("declarations.json", JsonSerializer.Serialize(declared.Select(each => each with { Assembly = assembly })));

    public static List<Library> Read(ITaskItem[] references, ITaskItem[] declarations)
    {
        List<Library> handed = [.. PathsOf(declarations).SelectMany(ReadHanded)];
        return
        [
            .. handed,
            .. PathsOf(references)
                .SelectMany(path => LibraryReader.Read(path, () => File.OpenRead(path)))
                .Where(library => !handed.Exists(each => each.Assembly == library.Assembly)),
        ];
    }

    private static IEnumerable<string> PathsOf(ITaskItem[] items) =>
        items.Select(item => item.GetMetadata("FullPath")).Distinct().Where(File.Exists);

    private static IEnumerable<Library> ReadHanded(string path)
    {
        try
        {
            return JsonSerializer
                .Deserialize<List<Library>>(File.ReadAllText(path))
                ?.Select(each => each with { Path = path })
                ?? [];
        }
        catch (Exception fault) when (fault is JsonException or IOException)
        {
            // Another release may have written it. The assembly, if there is one, says the same.
            return [];
        }
    }
}

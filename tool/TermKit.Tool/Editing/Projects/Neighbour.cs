using System.IO.Enumeration;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>A project file that is only read as XML, which is quick and runs nothing of it.</summary>
/// <param name="key">Its path.</param>
/// <param name="isInWorkspace">Whether the user has opened a folder that has it, and so trusts it.</param>
internal sealed partial class Neighbour(string key, bool isInWorkspace)
{
    public string Key => key;

    public bool MayLoad => isInWorkspace && ProjectFile.IsCSharpProject(key);

    /// <summary>The files in its folder that could use a spec's names.</summary>
    public IEnumerable<string> Sources =>
        Neighbourhood
            .FilesOf(key)
            .Where(path =>
                SpecFile.LanguageOf(path) is not null
                || ProjectFile.IsPage(path)
                || Path.GetExtension(path) is ".cs" or ".fs" or ".vb"
            );

    private string Folder => Path.GetDirectoryName(key)!;

    /// <summary>The specs and projects that it includes, as full paths with wildcards.</summary>
    private List<string> Patterns => field ??= FindPatterns();

    /// <summary>Whether it seems to list a spec, or to reference a project.</summary>
    public bool Names(string path) =>
        Patterns.Exists(pattern => FileSystemName.MatchesSimpleExpression(pattern, path, OperatingSystem.IsWindows()));

    private static IEnumerable<XElement> ElementsOf(string file)
    {
        try
        {
            using FileStream stream = File.OpenRead(file);
            using var reader = XmlReader.Create(stream);
            return XDocument.Load(reader).Descendants();
        }
        catch (Exception fault) when (fault is XmlException || DiskLoader.IsFileFault(fault))
        {
            return [];
        }
    }

    [GeneratedRegex(@"^.*[$@]\(.*\)(/?\.\.)*")]
    private static partial Regex UpToLastVariable();

    private List<string> FindPatterns()
    {
        HashSet<string> seen = [];
        string?[] files = [key, Above("Directory.Build.props"), Above("Directory.Build.targets")];
        return [.. files.OfType<string>().SelectMany(PatternsIn)];

        IEnumerable<string> PatternsIn(string file) =>
            (seen.Add(file) ? ElementsOf(file) : []).SelectMany(element =>
                element.Name.LocalName switch
                {
                    "Phyla" or "Selector" or "ProjectReference" => Paths(element.Attribute("Include"), file, Folder),
                    "Import" => Paths(element.Attribute("Project"), file, Path.GetDirectoryName(file)!)
                        .SelectMany(PatternsIn),
                    _ => [],
                }
            );
    }

    private string? Above(string name) =>
        Neighbourhood.FoldersAbove(key).Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists);

    /// <summary>A property could stand for any folder. Such a guess is of use only if MSBuild may settle it.</summary>
    private IEnumerable<string> Paths(XAttribute? list, string file, string start) =>
        from entry in MSBuild.Split(list?.Value)
        let path = Uri.UnescapeDataString(entry)
            .Replace("$(MSBuildThisFileDirectory)", $"{Path.GetDirectoryName(file)}/", StringComparison.Ordinal)
            .Replace("$(MSBuildProjectDirectory)", Folder, StringComparison.Ordinal)
            .Replace('\\', '/')
            .Replace("**/", "*", StringComparison.Ordinal)
        let guess = UpToLastVariable().Replace(path, "*")
        where (guess == path || MayLoad) && !path.Contains('\0', StringComparison.Ordinal)
        select guess == path ? Places.Normal(Path.Combine(start, path)) : guess;
}

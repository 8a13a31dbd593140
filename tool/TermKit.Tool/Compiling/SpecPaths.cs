using TermKit.Compiler.Sources;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Compiling;

/// <summary>The files that the SPEC arguments of a call stand for.</summary>
/// <param name="Specs">The spec files.</param>
/// <param name="CSharp">The C# files that were named.</param>
/// <param name="FoundCSharp">The C# files that lie in a folder that was named.</param>
internal sealed record SpecPaths(List<SpecFile> Specs, List<string> CSharp, List<string> FoundCSharp)
{
    public List<Reference> References { get; init; } = [];

    public Inputs ToInputs(ISourceLoader loader) =>
        new(Specs, [], loader) { Libraries = new(() => [.. References.SelectMany(each => each.Libraries)]) };

    public static SpecPaths Expand(IEnumerable<string> arguments, string defaultNamespace, string directory)
    {
        var paths = new SpecPaths([], [], []);
        foreach (string argument in arguments)
        {
            if (Directory.Exists(Path.Combine(directory, argument)))
            {
                paths.AddFolder(argument, defaultNamespace, directory);
            }
            else if (!paths.TryAdd(argument, defaultNamespace, paths.CSharp))
            {
                throw argument.StartsWith('-') ? new UsageException($"Unknown option '{argument}'.")
                : Path.Exists(Path.Combine(directory, argument))
                    ? new UsageException($"'{argument}' is not a .k, .phyla.yaml, .burg, .jbg, .jburg or .cs file.")
                : FaultException.Unreadable(argument, "The file or folder does not exist.");
            }
        }

        return paths.Specs.Count > 0
            ? paths
            : throw new UsageException("There is no .k, .phyla.yaml, .burg, .jbg or .jburg file among the arguments.");
    }

    private bool TryAdd(string path, string defaultNamespace, List<string> csharp)
    {
        if (SpecFile.LanguageOf(path) is { } language)
        {
            Specs.Add(new SpecFile(path, language, defaultNamespace));
        }
        else if (path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase))
        {
            csharp.Add(path);
        }
        else
        {
            return false;
        }

        return true;
    }

    /// <summary>
    /// Takes what a project in that folder would: not its build output, and nothing hidden or behind a link to a
    /// folder.
    /// </summary>
    private void AddFolder(string folder, string defaultNamespace, string directory)
    {
        foreach (
            FileSystemInfo entry in new DirectoryInfo(Path.Combine(directory, folder))
                .EnumerateFileSystemInfos()
                .OrderBy(entry => entry.Name, StringComparer.Ordinal)
        )
        {
            if (entry is DirectoryInfo { LinkTarget: null, Name: not ("bin" or "obj" or ['.', ..]) })
            {
                AddFolder(Path.Combine(folder, entry.Name), defaultNamespace, directory);
            }
            else if (
                entry is FileInfo { Name: not ['.', ..] }
                && !entry.Name.EndsWith(".g.cs", StringComparison.Ordinal)
            )
            {
                TryAdd(Path.Combine(folder, entry.Name), defaultNamespace, FoundCSharp);
            }
        }
    }
}

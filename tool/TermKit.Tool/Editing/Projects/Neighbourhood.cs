using TermKit.Compiler.Driving;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>Finds the projects that use a file, though none of their own is open.</summary>
/// <param name="roots">The folders of the client's workspace.</param>
internal sealed class Neighbourhood(List<string> roots)
{
    /// <summary>How many folders count as near. Only the workspace is searched beyond them.</summary>
    private const int Near = 2_000;

    public static IEnumerable<string> FoldersAbove(string path)
    {
        for (string? folder = path; (folder = Path.GetDirectoryName(folder)) is not null;)
        {
            yield return Places.Normal(folder);
        }
    }

    /// <summary>The files in and below a project's folder, but for its output and other projects.</summary>
    public static IEnumerable<string> FilesOf(string project) => FilesBelow(Path.GetDirectoryName(project)!);

    /// <summary>The projects of the workspace that seem to list a spec. Only near ones, since typing waits.</summary>
    public IEnumerable<string> Listing(string spec) =>
        from project in FoldersAround(spec, outside: 0).Take(Near).SelectMany(ProjectsIn)
        where project.MayLoad && project.Names(spec)
        select project.Key;

    /// <summary>The projects that seem to name one of some files, those that reference them, and so on.</summary>
    public List<Neighbour> UsersOf(List<string> files)
    {
        List<Neighbour> around = [.. FoldersAround(files[0], outside: Near).SelectMany(ProjectsIn)];
        List<Neighbour> users = around.FindAll(each => files.Exists(each.Names));
        for (int i = 0; i < users.Count; i++)
        {
            users.AddRange([.. around.Except(users).Where(each => each.Names(users[i].Key))]);
        }

        return users;
    }

    private static bool IsProject(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".CSPROJ" or ".FSPROJ" or ".VBPROJ";

    private static IEnumerable<string> FilesBelow(string folder) =>
        FilesIn(folder).Concat(FoldersIn(folder).Where(each => !FilesIn(each).Any(IsProject)).SelectMany(FilesBelow));

    public static List<string> FilesIn(string folder, string pattern = "*") =>
        [.. Entries(folder, (path, _, options) => Directory.GetFiles(path, pattern, options))];

    /// <summary>A link could lead in a circle.</summary>
    private static IEnumerable<string> FoldersIn(string folder) =>
        Entries(folder, Directory.GetDirectories)
            .Where(each => Path.GetFileName(each) is not ("bin" or "obj" or "node_modules"))
            .Where(each => new DirectoryInfo(each).LinkTarget is null);

    private static IEnumerable<string> Entries(string folder, Func<string, string, EnumerationOptions, string[]> list)
    {
        try
        {
            return list(folder, "*", new EnumerationOptions()).Select(Places.Normal).Order(StringComparer.Ordinal);
        }
        catch (Exception fault) when (DiskLoader.IsFileFault(fault))
        {
            return [];
        }
    }

    private bool IsInWorkspace(string folder) => FoldersAbove(folder).Prepend(folder).Any(roots.Contains);

    private IEnumerable<Neighbour> ProjectsIn(string folder) =>
        FilesIn(folder).Where(IsProject).Select(project => new Neighbour(project, IsInWorkspace(folder)));

    /// <summary>Goes outward from a file, both up and down, but never through the root of the disk.</summary>
    private IEnumerable<string> FoldersAround(string file, int outside)
    {
        HashSet<string> seen = [];
        for (Queue<string> next = new([.. FoldersAbove(file).Take(1), .. roots]); next.TryDequeue(out string? folder);)
        {
            bool isRoot = Path.GetDirectoryName(folder) is null;
            if (!isRoot && seen.Add(folder) && (IsInWorkspace(folder) || outside-- > 0))
            {
                yield return folder;
                FoldersIn(folder).Concat(FoldersAbove(folder).Take(1)).ToList().ForEach(next.Enqueue);
            }
        }
    }
}

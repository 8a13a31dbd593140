namespace TermKit.Tests.Harness;

/// <summary>The checkout in which the tests were built.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>Debug or Release.</summary>
    public static string Configuration { get; } = new DirectoryInfo(AppContext.BaseDirectory).Parent.Name;

    public static string Tests => PathOf("tests/TermKit.Tests");

    public static string Cases => PathOf("tests/TermKit.Tests/Cases");

    public static string PathOf(string relative) => Path.GetFullPath(relative, Root);

    public static string Read(string relative) => File.ReadAllText(PathOf(relative));

    /// <summary>The assembly that a project of the repository was built to.</summary>
    public static string Built(string projectFolder, string assembly) =>
        PathOf($"{projectFolder}/bin/{Configuration}/net10.0/{assembly}.dll");

    /// <summary>The files below a folder, without build output, as sorted relative paths.</summary>
    public static List<string> FilesIn(string folder, string pattern = "*") =>
        [
            .. Directory
                .EnumerateFiles(PathOf(folder), pattern, SearchOption.AllDirectories)
                .Select(path => Path.GetRelativePath(PathOf(folder), path).Replace('\\', '/'))
                .Where(path => !path.Split('/').Any(part => part is "bin" or "obj" or ".git"))
                .Order(StringComparer.Ordinal),
        ];

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "TermKit.sln")) ? folder.FullName : FindRoot(folder.Parent);
}

using System.Text.Json.Nodes;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.CSharp;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>An assembly that a project references, and the project that makes it, if any.</summary>
internal sealed record AssemblyReference(string Path, string? Project);

/// <summary>What a build would compile together: by a project's own items, or else the files of one folder.</summary>
internal sealed record ProjectFile(string Key, string Namespace, List<SpecFile> Specs, List<string> CSharp)
{
    public List<InlinePhylum> Phyla { get; init; } = [];

    /// <summary>None where they are not known; then the spec sees what it would in the tool.</summary>
    public List<AssemblyReference> References { get; init; } = [];

    public Dictionary<string, string> Properties { get; init; } = [];

    /// <summary>What some build compiles, but the server cannot: Razor pages, and other frameworks' files.</summary>
    public List<string> Unread { get; init; } = [];

    /// <summary>Why less is known than a build would know.</summary>
    public string? Trouble { get; init; }

    /// <summary>What MSBuild said before any target ran. While that holds, the targets need not run again.</summary>
    public List<string> Evaluation { get; init; } = [];

    public bool IsFolder => !IsCSharpProject(Key);

    public string Folder => Directory.Exists(Key) ? Key : Path.GetDirectoryName(Key)!;

    public Emitter Output =>
        new(Folder, Property("TermKitAccessibility").Equals("internal", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a warning is turned off.</summary>
    public bool Silences(string code) => Diagnostic.IsListed(code, Property("NoWarn"));

    public static bool IsCSharpProject(string? path) =>
        path?.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase) == true;

    public static bool IsPage(string path) => Path.GetExtension(path).ToUpperInvariant() is ".RAZOR" or ".CSHTML";

    /// <summary>Whether a change to a file may change what projects consist of.</summary>
    public static bool Shapes(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".CSPROJ" or ".PROPS" or ".TARGETS" or ".JSON";

    /// <summary>The projects in the nearest folder above a file that has any.</summary>
    public static List<string> Nearest(string file) =>
        Neighbourhood
            .FoldersAbove(file)
            .Select(folder => Neighbourhood.FilesIn(folder, "*.csproj"))
            .FirstOrDefault(projects => projects is not [], []);

    public static ProjectFile OfFolder(string folder) =>
        new(
            folder,
            "Generated",
            SpecsAmong(Neighbourhood.FilesIn(folder), "Generated"),
            Neighbourhood.FilesIn(folder, "*.cs")
        );

    /// <summary>Asks MSBuild, in a design-time build such as any C# editor runs.</summary>
    /// <param name="project">The path of the project file.</param>
    /// <param name="known">An earlier answer, which is kept if the project has the same files and settings.</param>
    public static ProjectFile Load(string project, ProjectFile? known)
    {
        if (MSBuild.Evaluate(project).ConvertAll(answer => Read(project, answer)) is not [.., var last] frameworks)
        {
            return new ProjectFile(project, "Generated", [], []) { Trouble = $"MSBuild cannot read {project}." };
        }

        List<string> evaluation = [.. frameworks.SelectMany(each => each.Facts)];
        if (known is { Trouble: null } && known.Evaluation.SequenceEqual(evaluation))
        {
            return known;
        }

        ProjectFile plain = frameworks.FindLast(each => each.Property(MSBuild.HasTermKit) != "") ?? last;
        ProjectFile loaded = plain.Built() ?? plain with { Trouble = $"{project} is not restored, or does not build." };
        IEnumerable<string> all = frameworks.SelectMany(each => each.Sources.Concat(each.Unread));
        return loaded with { Evaluation = evaluation, Unread = [.. all.Except(plain.Sources)] };
    }

    public string Property(string name) => Properties.GetValueOrDefault(name, "");

    private IEnumerable<string> Sources => Specs.Select(spec => spec.Path).Concat(CSharp);

    /// <summary>MSBuild puts the newest of the files that it has imported into <c>MSBuildAllProjects</c>.</summary>
    private IEnumerable<string> Facts =>
        MSBuild
            .Split(Property("MSBuildAllProjects"))
            .Concat([Key, Property("ProjectAssetsFile")])
            .Select(path => File.Exists(path) ? $"{path} {File.GetLastWriteTimeUtc(path).Ticks}" : path)
            .Concat([.. Sources, .. Unread]);

    private ProjectFile? Built() =>
        File.Exists(Property("ProjectAssetsFile"))
        && MSBuild.Design(Key, Property("TargetFramework")) is { } answer
        && Read(Key, answer) is { References: [_, ..] } built
            ? built
            : null;

    private static List<SpecFile> SpecsAmong(IEnumerable<string> paths, string space) =>
        [
            .. paths
                .Where(path => SpecFile.LanguageOf(path) is not null)
                .Select(path => new SpecFile(path, SpecFile.LanguageOf(path)!.Value, space)),
        ];

    private static string Text(JsonNode? node, string name) => (string?)node?[name] ?? "";

    private static ProjectFile Read(string project, JsonNode answer)
    {
        string space = SpecFile.NamespaceFor(Property("RootNamespace"));
        List<SpecFile> specs = [.. Files("Phyla"), .. Files("Selector")];

        // Until a project is restored, TermKit's package adds no items to it.
        bool hasDefaults = IsOn("EnableDefaultItems") && IsOn("EnableDefaultTermKitItems");
        if (!Items("ReferencePath").Any() && Property(MSBuild.HasTermKit) == "" && (hasDefaults || specs is []))
        {
            specs = [.. specs.UnionBy(SpecsAmong(Neighbourhood.FilesOf(project), space), spec => spec.Path)];
        }

        List<string> code = [.. Items("Compile").Select(PathOf).Where(path => !IsGenerated(path))];
        return new ProjectFile(project, space, specs, code)
        {
            Phyla =
            [
                .. Items("Phylum")
                    .Select(item => new InlinePhylum(
                        Part(item, "Identity")!,
                        Part(item, "Operators"),
                        Part(item, "List"),
                        NamespaceOf([item])
                    )),
            ],
            References =
            [
                .. Items("ReferencePath")
                    .Select(item => new AssemblyReference(
                        PathOf(item),
                        Text(item, "MSBuildSourceProjectFile") is [_, ..] source ? Places.Normal(source) : null
                    )),
            ],
            Unread = [.. Items("Content").Concat(Items("RazorComponent")).Select(PathOf).Where(IsPage)],
            Properties = answer[nameof(Properties)]!
                .AsObject()
                .ToDictionary(each => each.Key, each => (string?)each.Value ?? ""),
        };

        string Property(string name) => Text(answer[nameof(Properties)], name);

        bool IsOn(string name) => !Property(name).Equals("false", StringComparison.OrdinalIgnoreCase);

        IEnumerable<JsonNode> Items(string kind) => (answer["Items"]?[kind]?.AsArray() ?? []).OfType<JsonNode>();

        string NamespaceOf(IEnumerable<JsonNode> items) =>
            items.Select(item => Text(item, "Namespace")).LastOrDefault(name => name != "", space);

        IEnumerable<SpecFile> Files(string kind) =>
            Items(kind)
                .GroupBy(PathOf, (path, same) =>
                    SpecFile.OfItem(path, isSelector: kind == "Selector", NamespaceOf(same))
                );

        SourceText? Part(JsonNode item, string name) =>
            Text(item, name) is [_, ..] text ? new SourceText(project, project, text) : null;
    }

    private static string PathOf(JsonNode item) => Places.Normal(Text(item, "FullPath"));

    /// <summary>The last build's C# gives way to what the editor's text makes.</summary>
    private static bool IsGenerated(string path) =>
        path.EndsWith(".g.cs", StringComparison.Ordinal) && OutputFolder.IsGenerated(path);
}

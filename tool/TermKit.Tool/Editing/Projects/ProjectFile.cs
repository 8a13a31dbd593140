using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;
using TermKit.Compiler.Sources;
using TermKit.CSharp;
using TermKit.CSharp.Hosting;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>An assembly that a project references, and the project that makes it, if any.</summary>
internal sealed record AssemblyReference(string Path, string? Project);

/// <summary>What a build would compile together: by a project's own items, or else the files of one folder.</summary>
internal sealed record ProjectFile(string Key, string Namespace, List<SpecFile> Specs, List<string> CSharp)
{
    private const string Questions =
        "-getItem:Phyla,Selector,Phylum,Compile,ReferencePath "
        + "-getProperty:RootNamespace,AssemblyName,TargetFramework,TargetFrameworks,DefineConstants,"
        + "LangVersion,NoWarn,ProjectAssetsFile,TermKitAccessibility";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    public List<InlinePhylum> Phyla { get; init; } = [];

    /// <summary>None where they are not known; then the spec sees what it would in the tool.</summary>
    public List<AssemblyReference> References { get; init; } = [];

    public Dictionary<string, string> Properties { get; init; } = [];

    /// <summary>Why less is known than a build would know.</summary>
    public string? Trouble { get; init; }

    public string Folder => Directory.Exists(Key) ? Key : Path.GetDirectoryName(Key)!;

    public OutputOptions Output =>
        new(Folder, Property("TermKitAccessibility").Equals("internal", StringComparison.OrdinalIgnoreCase));

    /// <summary>Whether a warning is turned off.</summary>
    public bool Silences(string code) => Diagnostic.IsListed(code, Property("NoWarn"));

    /// <summary>Whether a change to a file may change what projects consist of.</summary>
    public static bool Shapes(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".CSPROJ" or ".PROPS" or ".TARGETS" or ".JSON";

    /// <summary>The projects in the nearest folder above a file that has any.</summary>
    public static List<string> Nearest(string file)
    {
        for (string? folder = file; (folder = Path.GetDirectoryName(folder)) is not null;)
        {
            if (FilesIn(folder, "*.csproj") is [_, ..] projects)
            {
                return projects;
            }
        }

        return [];
    }

    public static ProjectFile OfFolder(string folder) =>
        new(folder, "Generated", SpecsAmong(FilesIn(folder, "*"), "Generated"), FilesIn(folder, "*.cs"));

    /// <summary>Asks MSBuild, in a design-time build such as any C# editor runs.</summary>
    public static ProjectFile Load(string project)
    {
        JsonNode? plain = Ask(project, []);
        string[] framework = Text(plain?[nameof(Properties)], "TargetFrameworks")
            .Split(';', StringSplitOptions.RemoveEmptyEntries)
            is [.., var last]
            ? [$"-p:TargetFramework={last}"]
            : [];
        string[] designTime =
        [
            "-p:DesignTimeBuild=true",
            "-p:BuildProjectReferences=false",
            "-p:SkipCompilerExecution=true",
        ];
        bool isRestored = File.Exists(Text(plain?[nameof(Properties)], "ProjectAssetsFile"));
        JsonNode? built = isRestored ? Ask(project, ["-t:Compile", .. designTime, .. framework]) : null;
        JsonNode? answer = built?["Items"]?["ReferencePath"] is JsonArray { Count: > 0 } ? built : null;
        return (answer ?? plain) is { } known
            ? Read(project, known) with
            {
                Trouble = answer is null ? $"{project} is not restored, or does not build." : null,
            }
            : new ProjectFile(project, "Generated", [], []) { Trouble = $"MSBuild cannot read {project}." };
    }

    public string Property(string name) => Properties.GetValueOrDefault(name, "");

    private static List<SpecFile> SpecsAmong(IEnumerable<string> paths, string space) =>
        [
            .. paths
                .Where(path => SpecFile.LanguageOf(path) is not null)
                .Select(path => new SpecFile(path, SpecFile.LanguageOf(path)!.Value, space)),
        ];

    private static List<string> FilesIn(string folder, string pattern) =>
        Directory.Exists(folder)
            ?
            [
                .. Directory
                    .GetFiles(folder, pattern, new EnumerationOptions())
                    .Select(Places.Normal)
                    .Order(StringComparer.Ordinal),
            ]
            : [];

    private static string Text(JsonNode? node, string name) => (string?)node?[name] ?? "";

    private static ProjectFile Read(string project, JsonNode answer)
    {
        string space = SpecFile.NamespaceFor(Text(answer[nameof(Properties)], "RootNamespace"));
        List<SpecFile> specs = [.. Files("Phyla"), .. Files("Selector")];

        // Until a project is restored, TermKit's package adds no items to it.
        if (!Items("ReferencePath").Any() && specs is [])
        {
            string folder = Path.GetDirectoryName(project)!;
            IEnumerable<string> files = Directory.EnumerateFiles(
                folder,
                "*",
                new EnumerationOptions { RecurseSubdirectories = true }
            );
            specs = SpecsAmong(files.Select(Places.Normal).Where(path => !IsOutput(path[folder.Length..])), space);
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
            Properties = answer[nameof(Properties)]!
                .AsObject()
                .ToDictionary(each => each.Key, each => (string?)each.Value ?? ""),
        };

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

    private static bool IsOutput(string path) =>
        path.StartsWith("/bin/", StringComparison.Ordinal) || path.StartsWith("/obj/", StringComparison.Ordinal);

    private static JsonNode? Ask(string project, string[] arguments)
    {
        var start = new ProcessStartInfo(
            Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet",
            ["msbuild", project, "-nologo", "-nodeReuse:false", .. Questions.Split(' '), .. arguments]
        )
        {
            WorkingDirectory = Path.GetDirectoryName(project),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = System.Text.Encoding.UTF8,
        };
        try
        {
            using Process process = Process.Start(start)!;
            using var patience = new CancellationTokenSource(Patience);
            using CancellationTokenRegistration kill = patience.Token.Register(() =>
                process.Kill(entireProcessTree: true)
            );
            process.StandardInput.Close();
            process.BeginErrorReadLine();
            string output = process.StandardOutput.ReadToEnd();
            return output.IndexOf('{', StringComparison.Ordinal) is >= 0 and int at
                ? JsonNode.Parse(output[at..])
                : null;
        }
        catch (Exception fault) when (fault is Win32Exception or System.Text.Json.JsonException)
        {
            return null;
        }
    }
}

using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Nodes;

namespace TermKit.Tool.Editing.Projects;

/// <summary>Runs MSBuild, to learn a project's items and properties.</summary>
internal static class MSBuild
{
    /// <summary>A property that is set once TermKit's targets are imported.</summary>
    public const string HasTermKit = "_TermKitTask";

    private const string Questions =
        "-getItem:Phyla,Selector,Phylum,Compile,Content,RazorComponent,ReferencePath "
        + "-getProperty:RootNamespace,AssemblyName,TargetFramework,TargetFrameworks,DefineConstants,"
        + "LangVersion,NoWarn,ProjectAssetsFile,TermKitAccessibility,MSBuildAllProjects,"
        + $"EnableDefaultItems,EnableDefaultTermKitItems,{HasTermKit}";

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    /// <summary>The entries of a list, which may have blanks and line ends around them.</summary>
    public static string[] Split(string? list) =>
        list?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) ?? [];

    /// <summary>An answer for each of a project's frameworks, without running a target; none if it is faulty.</summary>
    public static List<JsonNode> Evaluate(string project)
    {
        JsonNode? outer = Ask(project);
        IEnumerable<JsonNode?> answers =
            Property("TargetFramework") is [] && Property("TargetFrameworks") is [_, ..] frameworks
                ? frameworks.Select(each => Ask(project, $"-p:TargetFramework={each}"))
                : [outer];
        return [.. answers.OfType<JsonNode>()];

        string[] Property(string name) => Split((string?)outer?["Properties"]?[name]);
    }

    /// <summary>The answer after a design-time build, which resolves the references and compiles nothing.</summary>
    public static JsonNode? Design(string project, string framework) =>
        Ask(
            project,
            "-t:Compile",
            "-p:DesignTimeBuild=true",
            "-p:BuildProjectReferences=false",
            "-p:SkipCompilerExecution=true",
            $"-p:TargetFramework={framework.Trim()}"
        );

    private static JsonNode? Ask(string project, params string[] arguments)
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

using System.Text.RegularExpressions;

namespace TermKit.Tests.Builds;

/// <summary>A user's project, outside the checkout, that references the package.</summary>
internal sealed class Project : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string folder;
    private bool isRestored;

    public Project(string folder = "app")
    {
        this.folder = folder;
        scratch.Write("nuget.config", Feed.Config);
        Directory.CreateDirectory(PathOf(""));
        Shell = new Shell(PathOf("")) { Variables = { ["NUGET_PACKAGES"] = Feed.Cache } };
    }

    public Shell Shell { get; }

    /// <summary>The generated C#, by file name.</summary>
    public Dictionary<string, string> Output =>
        Directory.Exists(OutputFolder)
            ? Directory.GetFiles(OutputFolder, "*.cs").ToDictionary(Path.GetFileName, File.ReadAllText)
            : [];

    public string OutputFolder => PathOf("obj/Debug/net10.0/TermKit");

    /// <summary>Whether a build's log shows a run of a task.</summary>
    public static bool Ran(string task, Outcome build) =>
        Regex.IsMatch(build.Succeeded(), $@"ms\s+\S*\b{task}\s+\d+ calls");

    public static string Text(string properties = "", string items = "", bool usesTermKit = true) =>
        $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><UseAppHost>false</UseAppHost>
                {properties}</PropertyGroup>
              <ItemGroup>{(
                usesTermKit ? $"""<PackageReference Include="TermKit" Version="{Feed.Version}" />""" : ""
            )}</ItemGroup>
              <ItemGroup>
                {items}
              </ItemGroup>
            </Project>
            """;

    public string PathOf(string relative) => Path.GetFullPath(relative, scratch.PathOf(folder));

    public Project Write(string relative, string text)
    {
        scratch.Write(PathOf(relative), text);
        return this;
    }

    public Project Define(string properties = "", string items = "") => Write("App.csproj", Text(properties, items));

    public Outcome Dotnet(params string[] arguments) => Shell.Run("dotnet", arguments);

    public Outcome Build(params string[] more)
    {
        string[] restore = isRestored ? ["--no-restore"] : [];
        isRestored = true;
        return Dotnet(["build", "-tl:off", "-clp:PerformanceSummary", .. restore, .. more]);
    }

    /// <summary>Runs TermKit's step alone, which is much quicker than a build.</summary>
    public Outcome Generate(params string[] more) => Build(["-t:TermKitGenerate", .. more]);

    public string Run() => Dotnet(PathOf("bin/Debug/net10.0/App.dll")).Succeeded().TrimEnd();

    public void Dispose() => scratch.Dispose();
}

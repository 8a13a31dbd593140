using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml.Linq;

namespace TermKit.Tests.Builds;

/// <summary>Each way of getting TermKit does the main job outside the checkout.</summary>
public class PackageTests
{
    private const string TemplateOutput = "(x + 0 + 3 * 4) * 2  ->  (x + 12) * 2\nload x\npush 12\nadd\nshl";

    [Theory]
    [InlineData("TermKit", "build/TermKit.targets", "phyla.schema.json")]
    [InlineData("TermKit.Runtime", "lib/net10.0/TermKit.Runtime.dll", "lib/net10.0/TermKit.Runtime.xml")]
    [InlineData("TermKit.Tool", "tools/net10.0/any/dotnet-termkit.dll")]
    [InlineData("TermKit.Templates", "content/.template.config/template.json")]
    public void A_package_has_its_files(string name, params string[] files)
    {
        using ZipArchive package = Open(name);
        Assert.Empty(files.Concat(["README.md", "LICENSE"]).Except(package.Entries.Select(entry => entry.FullName)));
        Assert.DoesNotContain(package.Entries, entry =>
            name == "TermKit" && entry.Name.Contains("CodeAnalysis", StringComparison.Ordinal)
        );
        Assert.DoesNotMatch(@"(\]\(|\]: |(src|href)="")(?!https://)", Read(package, "README.md"));
        Assert.Equal(4, Directory.GetFiles(Feed.Folder).Length);
    }

    [Theory]
    [InlineData("TermKit")]
    [InlineData("TermKit.Tool")]
    public void The_notices_name_each_library_of_others(string name)
    {
        using ZipArchive package = Open(name);
        string[] noticed = Read(package, "THIRD-PARTY-NOTICES.txt").Split(' ', ',', '\n');
        string[] libraries =
        [
            .. package
                .Entries.Select(entry => entry.Name)
                .Where(file => Regex.IsMatch(file, @"(?i)^(?!.*termkit).*\.dll$")),
        ];
        Assert.Contains("YamlDotNet.dll", libraries);
        Assert.Empty(libraries.Except(noticed));
    }

    [Fact]
    public void Every_task_may_run_in_a_host_of_any_architecture()
    {
        using ZipArchive package = Open("TermKit");
        IEnumerable<XElement> tasks = XElement
            .Parse(Read(package, "build/TermKit.Tasks.targets"))
            .Elements("UsingTask");
        Assert.Equal(["*"], tasks.Select(task => (string)task.Attribute("Architecture")).Distinct());
    }

    [Fact]
    public void The_template_gives_a_project_that_runs()
    {
        using var project = new Project("my-app");
        string[] hive = ["--debug:custom-hive", project.PathOf("../hive")];
        project
            .Dotnet(["new", "install", Path.Combine(Feed.Folder, $"TermKit.Templates.{Feed.Version}.nupkg"), .. hive])
            .Succeeded();
        project.Dotnet(["new", "termkit", "--no-update-check", .. hive]).Succeeded();
        Assert.Equal(TemplateOutput, project.Dotnet("run").Succeeded().TrimEnd());
    }

    [Fact]
    public void The_tool_installs_to_a_path_and_in_a_manifest()
    {
        using Project project = new Project().Write("x.k", "E: A() | B(E); B(B(x)) -> <: x>;");
        project.Shell.Variables["TERMKIT_CACHE"] = project.PathOf("../cache");

        // Or the list of local tools in the user's home would point into this test's folders.
        project.Shell.Variables["DOTNET_CLI_HOME"] = project.PathOf("../home");
        project.Shell.Variables["DOTNET_NOLOGO"] = "1";
        project.Shell.Variables["DOTNET_GENERATE_ASPNET_CERTIFICATE"] = "false";
        project.Shell.Variables["DOTNET_ADD_GLOBAL_TOOLS_TO_PATH"] = "false";
        string[] call = ["rewrite", "x.k", "--view", "base_rview", "--term", "B(B(B(A)))"];

        project.Dotnet("tool", "install", "TermKit.Tool", "--tool-path", "../tools").Succeeded();
        Assert.Equal("B(A())\n", project.Shell.Run(project.PathOf("../tools/dotnet-termkit"), call).Succeeded());

        project.Dotnet("tool", "install", "TermKit.Tool", "--create-manifest-if-needed").Succeeded();
        Assert.Equal("B(A())\n", project.Dotnet(["termkit", .. call]).Succeeded());
    }

    [Fact]
    public void A_clone_works_without_packages()
    {
        using var scratch = new Scratch();
        string[] parts = ["phyla/", "templates/", "tasks/", "Directory.", ".editorconfig"];
        foreach (
            string file in Repository
                .FilesIn(".")
                .Where(file => parts.Any(part => file.StartsWith(part, StringComparison.Ordinal)))
        )
        {
            scratch.Write($"origin/{file}", File.ReadAllBytes(Repository.PathOf(file)));
        }

        var origin = new Shell(scratch.PathOf("origin"));
        origin.Run("git", "init").Succeeded();
        origin.Run("git", "add", ".").Succeeded();
        origin
            .Run(
                "git",
                "-c",
                "user.name=TermKit",
                "-c",
                "user.email=",
                "-c",
                "commit.gpgsign=false",
                "commit",
                "-m",
                "All"
            )
            .Succeeded();

        foreach (string file in (string[])["Calc.k", "Stack.burg", "Program.cs"])
        {
            scratch.Write($"app/{file}", Repository.Read($"templates/TermKit.Templates/content/{file}"));
        }

        scratch.Write(
            "app/App.csproj",
            """
            <Project Sdk="Microsoft.NET.Sdk">
              <Import Project="termkit/tasks/TermKit.FromSource.targets" />
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
              </PropertyGroup>
            </Project>
            """
        );
        var app = new Shell(scratch.PathOf("app"));
        app.Run("git", "clone", new Uri(scratch.PathOf("origin")).AbsoluteUri, "termkit").Succeeded();
        Assert.EndsWith(TemplateOutput, app.Run("dotnet", "run").Succeeded().TrimEnd(), StringComparison.Ordinal);
        Assert.DoesNotContain("TermKit.Tasks ->", app.Run("dotnet", "build").Succeeded());
        scratch.Write("app/termkit/tasks/TermKit.Tasks/New.cs", "#error The task is built again.");
        Assert.Contains("The task is built again.", app.Run("dotnet", "build").Failed());
    }

    private static ZipArchive Open(string name) =>
        ZipFile.OpenRead(Path.Combine(Feed.Folder, $"{name}.{Feed.Version}.nupkg"));

    private static string Read(ZipArchive package, string file)
    {
        using var text = new StreamReader(package.GetEntry(file).Open());
        return text.ReadToEnd();
    }
}

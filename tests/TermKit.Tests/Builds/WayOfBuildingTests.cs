using System.Diagnostics;

namespace TermKit.Tests.Builds;

/// <summary>However a project is built, it gets today's rules, or one error that says why not.</summary>
public class WayOfBuildingTests
{
    private const string Program = "System.Console.WriteLine($\"got {N.Terms.A().Rewrite(N.Views.V)}\");";

    [Fact]
    public void A_program_in_one_file_runs_the_rules_as_they_are_now()
    {
        using Project project = new Project().Write(
            "app.cs",
            $"#:package TermKit@{Feed.Version}\n#:property PublishAot=false\n#:property UseAppHost=false\n{Program}"
        );
        foreach (string result in (string[])["B", "C"])
        {
            Assert.Equal($"got {result}()\n", project.Write("x.k", Rules(result)).Dotnet("run", "app.cs").Succeeded());
        }
    }

    [Fact]
    public async Task Watching_restarts_with_the_new_rules()
    {
        using Project project = new Project()
            .Define("<OutputType>Exe</OutputType>")
            .Write("x.k", Rules("B"))
            .Write("Program.cs", Program + "System.Threading.Thread.Sleep(-1);");
        project.Shell.Variables["DOTNET_USE_POLLING_FILE_WATCHER"] = "1";
        using Process watch = project.Shell.Start("dotnet", "watch", "--non-interactive");
        using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(4));
        using var editing = new Timer(_ => project.Write("x.k", Rules("C") + $"// {Environment.TickCount64}"));
        try
        {
            _ = watch.StandardError.ReadToEndAsync(patience.Token);
            Assert.Equal("got B()", await NextResult());

            // It does not say when it has begun to watch, so the edit is made until it is seen.
            editing.Change(TimeSpan.FromSeconds(2), TimeSpan.FromSeconds(20));
            Assert.Equal("got C()", await NextResult());
        }
        finally
        {
            await editing.DisposeAsync();
            watch.Kill(entireProcessTree: true);
            await watch.WaitForExitAsync();
        }

        async Task<string> NextResult() =>
            await watch.StandardOutput.ReadLineAsync(patience.Token) is var line
            && line?.StartsWith("got ", StringComparison.Ordinal) != false
                ? line
                : await NextResult();
    }

    [Fact]
    public void Warnings_show_whenever_CSharp_is_compiled()
    {
        using Project project = new Project().Define().Write("x.k", "%option no-csgio\nE: A();");
        project.Build("-t:Compile", "-p:DesignTimeBuild=true;SkipCompilerExecution=true").Succeeded();
        Assert.Contains("x.k(1,9): error TK1005", project.Build("-warnaserror").Failed());
        project.Build().Succeeded();
        Assert.DoesNotContain("TK1005", project.Build().Succeeded());
        Outcome again = project.Write("More.cs", "class More;").Build();
        Assert.False(Project.Ran("GenerateTerms", again));
        Assert.Contains("x.k(1,9): warning TK1005", again.Output);
    }

    [Fact]
    public void A_target_may_add_the_only_spec()
    {
        const string Target = """
            <Target Name="Add" BeforeTargets="BeforeBuild"><ItemGroup><Phyla Include="../x.k" /></ItemGroup></Target>
            """;
        using Project project = new Project()
            .Write(
                "App.csproj",
                Project
                    .Text("<OutputType>Exe</OutputType>")
                    .Replace("</Project>", Target + "</Project>", StringComparison.Ordinal)
            )
            .Write("../x.k", Rules("B"))
            .Write("Program.cs", Program);
        project.Build("--no-incremental").Succeeded();
        Assert.Equal("got B()", project.Run());
    }

    [Theory]
    [InlineData(
        "App.csproj",
        "<TargetFramework>netstandard2.1</TargetFramework>",
        "needs net10.0 or later, and this project targets netstandard2.1"
    )]
    [InlineData("App.csproj", "<LangVersion>11</LangVersion>", "needs C# 12 or later, and LangVersion is 11")]
    [InlineData("App.vbproj", "", "generates C#, and this project is VB")]
    public void A_project_that_cannot_compile_the_output_gets_one_error(string name, string properties, string message)
    {
        const string Offline = "<DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>";
        using Project project = new Project().Write(name, Project.Text(properties + Offline)).Write("x.k", Rules("B"));
        IEnumerable<string> errors = project
            .Build()
            .Failed()
            .Split('\n')
            .Where(line => line.Contains(": error ", StringComparison.Ordinal));
        Assert.Contains($"error TK1008: TermKit {message}.", Assert.Single(errors.Distinct()));
    }

    private static string Rules(string result) => $"%namespace N; E: A() | B() | C(); A() -> <v: {result}()>;";
}

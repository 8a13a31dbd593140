using System.Text.Json;

namespace TermKit.Tests.Builds;

/// <summary>TermKit fits into projects of any layout, and changes nothing else in them.</summary>
public class ProjectTests
{
    [Fact]
    public void Files_of_one_name_and_phyla_of_one_name_do_not_collide()
    {
        using Project project = new Project()
            .Define(
                "<OutputType>Exe</OutputType>",
                """
                <Phyla Include="a/x.k" Namespace="A" /><Phyla Include="b/x.k" Namespace="B" />
                <Phyla Include="../grammar/x.k" Link="x.k" Namespace="B" />
                <Selector Include="../grammar/x.burg" Namespace="B" />
                """
            )
            .Write("a/x.k", "Expr: One();")
            .Write("b/x.k", "Expr: Two();")
            .Write("c/x.phyla.yaml", "phyla: { Expr: { operators: { Four: } } }")
            .Write("c/x.phyla.yml", "phyla: { Other: { operators: { Five: } } }")
            .Write("c/LOUD.K", "Loud: Six();")
            .Write("../grammar/x.k", "Expr: Three();")
            .Write("../grammar/x.burg", "r = Three(void): 3;")
            .Write(
                "Program.cs",
                """
                long? three = new B.XSelector().CostOf(B.Terms.Three(), 0);
                System.Console.Write($"{A.Terms.One()} {B.Terms.Two()} {three} {App.Terms.Four()}");
                System.Console.Write($" {App.Terms.Five()} {App.Terms.Six()}");
                """
            );
        project.Build().Succeeded();
        Assert.Equal("One() Two() 3 Four() Five() Six()", project.Run());
        Assert.Equal(
            ["App.dll", "TermKit.Runtime.dll"],
            Directory.GetFiles(project.PathOf("bin/Debug/net10.0"), "*.dll").Select(Path.GetFileName).Order()
        );
    }

    [Fact]
    public void Odd_paths_and_a_Turkish_locale_give_the_same_bytes_and_no_analyzer_complains()
    {
        const string Strict = """
            <AnalysisMode>All</AnalysisMode><EnforceCodeStyleInBuild>true</EnforceCodeStyleInBuild>
            <Nullable>enable</Nullable>
            <GenerateDocumentationFile>true</GenerateDocumentationFile>
            <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
            """;
        using Project plain = new("app"),
            odd = new("my @pp (é)");
        odd.Shell.Variables["LC_ALL"] = "tr_TR.UTF-8";
        foreach (Project project in (Project[])[plain, odd])
        {
            project
                .Define(Strict)
                .Write(
                    "s p@cs/ï.k",
                    "item: index(nocasestring, item?, items) { int id; }; items: list item;"
                        + "index(\"I\", _, [x]) -> <: x>;"
                )
                .Write("s p@cs/Calc.k", Repository.Read("templates/TermKit.Templates/content/Calc.k"))
                .Write("s p@cs/isa.burg", Repository.Read("templates/TermKit.Templates/content/Stack.burg"));
            project.Build().Succeeded();
        }

        Assert.Contains("App.Item.g.cs", plain.Output.Keys);
        Assert.Equal(plain.Output, odd.Output);
        Assert.False(Project.Ran("GenerateTerms", odd.Generate()));
    }

    [Fact]
    public void Frameworks_and_parallel_projects_have_their_own_output_and_a_referrer_generates_nothing()
    {
        const string Two =
            "<TargetFramework></TargetFramework><TargetFrameworks>net10.0;net10.0-windows</TargetFrameworks>";
        const string OnWindows =
            """<Phylum Include="Window" Operators="Window()" Condition="$(TargetFramework.EndsWith('windows'))" />""";
        using Project project = new Project()
            .Write(
                "App.csproj",
                Project.Text(
                    "<OutputType>Exe</OutputType>",
                    """<ProjectReference Include="../*/Lib*.csproj" />""",
                    usesTermKit: false
                )
            )
            .Write("Own.k", "not a spec")
            .Write("Program.cs", "System.Console.Write($\"{LibA.Terms.A()} {LibB.Expr.Parse(\"B\")}\");")
            .Write("../a/LibA.csproj", Project.Text(Two, OnWindows))
            .Write("../a/x.k", "Expr: A();")
            .Write("../b/LibB.csproj", Project.Text())
            .Write("../b/x.k", "Expr: B();");
        project.Build("-m:2").Succeeded();
        Assert.Equal("A() B()", project.Run());
        Assert.Empty(project.Output);

        project.Build("../a", "-m:2").Succeeded();
        Assert.Equal(
            [project.PathOf("../a/obj/Debug/net10.0-windows/TermKit/LibA.Window.g.cs")],
            Directory.GetFiles(project.PathOf("../a"), "*.Window.g.cs", SearchOption.AllDirectories)
        );
    }

    [Fact]
    public void A_design_time_build_after_a_restore_lists_the_output_and_the_inputs_to_watch()
    {
        using Project project = new Project()
            .Define()
            .Write("x.k", "Expr: A();")
            .Write("x.burg", "@Include \"r.txt\"")
            .Write("r.txt", "r = A(void);");
        project.Dotnet("restore").Succeeded();
        string[] call =
        [
            "msbuild",
            "-t:Compile;_TermKitDeclareInputs",
            "-p:DesignTimeBuild=true;SkipCompilerExecution=true;ProvideCommandLineArgs=true",
            "-getItem:CscCommandLineArgs,UpToDateCheckInput,Watch,Phyla",
        ];
        Assert.Contains(Items("CscCommandLineArgs"), item => item.EndsWith("App.Expr.g.cs", StringComparison.Ordinal));

        // While a spec is being typed, the editor keeps the types that it had.
        project.Write("x.k", "Expr: A(");
        Assert.Contains(Items("CscCommandLineArgs"), item => item.EndsWith("App.Expr.g.cs", StringComparison.Ordinal));
        Assert.All((string[])["UpToDateCheckInput", "Watch"], kind =>
            Assert.Equal(["r.txt", "x.burg", "x.k"], Items(kind).Select(Path.GetFileName).Order())
        );
        Assert.Contains("\"Generator\": \"MSBuild:Compile\"", project.Dotnet(call).Output, StringComparison.Ordinal);

        List<string> Items(string kind)
        {
            using JsonDocument result = JsonDocument.Parse(project.Dotnet(call).Succeeded());
            return
            [
                .. result
                    .RootElement.GetProperty("Items")
                    .GetProperty(kind)
                    .EnumerateArray()
                    .Select(item => item.GetProperty("Identity").GetString()),
            ];
        }
    }

    [Fact]
    public void The_package_changes_no_compiler_setting()
    {
        Assert.Equal(Settings(usesTermKit: false), Settings(usesTermKit: true));

        static string[] Settings(bool usesTermKit)
        {
            using Project project = new Project()
                .Write("App.csproj", Project.Text(usesTermKit: usesTermKit))
                .Write("x.k", "E: A();");
            using JsonDocument result = JsonDocument.Parse(
                project
                    .Dotnet(
                        "msbuild",
                        "-restore",
                        "-t:Compile",
                        "-p:SkipCompilerExecution=true;ProvideCommandLineArgs=true",
                        "-getItem:CscCommandLineArgs"
                    )
                    .Succeeded()
            );
            return
            [
                .. result
                    .RootElement.GetProperty("Items")
                    .GetProperty("CscCommandLineArgs")
                    .EnumerateArray()
                    .Select(item => item.GetProperty("Identity").GetString())
                    .Where(argument =>
                        !argument.EndsWith("TermKit.Runtime.dll", StringComparison.Ordinal)
                        && !argument.Contains("TermKit/App.", StringComparison.Ordinal)
                    ),
            ];
        }
    }

    [Fact]
    public void An_old_MSBuild_gets_a_clear_error()
    {
        // MSBuild's version cannot be set, but what the targets conclude from it can.
        using Project project = new Project().Define().Write("x.k", "E: A();");
        Assert.Contains(
            "error TK1008: TermKit needs MSBuild 18",
            project.Generate("-p:_TermKitCanRun=false").Failed(),
            StringComparison.Ordinal
        );
    }
}

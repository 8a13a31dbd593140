using System.IO.Compression;

namespace TermKit.Tests.Builds;

/// <summary>Specifications import each other across projects and packages.</summary>
public class SolutionTests
{
    private const string Ir = "%namespace Ir; Expr: Num(int) | Add(Expr, Expr); %rview fold;";
    private const string Fold = "Add(Num(a), Num(b)) -> <fold: Num({ a + b })>;";
    private const string Exe = "<OutputType>Exe</OutputType>";

    private const string Selector = """
        @Import Ir; @Complete r: Expr;
        r = Num(_): 1; r = Add(r, r): 2;
        """;

    [Fact]
    public void A_diamond_of_chains_builds_and_follows_changes_upstream()
    {
        using Project project = Diamond()
            .Write("Program.cs", """
                var e = Ir.Expr.Parse("Add(Num(1), Num(2))");
                System.Console.Write($"{App.Terms.Both(Left.Terms.L(e), Right.Terms.R(e)).Rewrite(Ir.Views.Fold)} ");
                System.Console.Write(new App.ArmSelector().CostOf(e, 0));
                """);
        project.Build().Succeeded();
        Assert.Equal("Both(L(Num(3)), R(Num(3))) 4", project.Run());

        DateTime[] before = LastRuns(project);
        project.Write("../ir/Ir.k", Ir + Fold.Replace("a + b", "a * b", StringComparison.Ordinal)).Build().Succeeded();
        Assert.Equal(before, LastRuns(project));
        Assert.Equal("Both(L(Num(2)), R(Num(2))) 4", project.Run());

        project.Write("../ir/Ir.k", Ir + Fold + "Expr: Neg(Expr);");
        Assert.Matches(@"Arm\.burg\(1,\d+\): error TK4011: .*Neg\(", project.Build().Failed());
    }

    [Fact]
    public void A_design_time_build_gives_an_importer_its_types_before_anything_is_compiled()
    {
        using Project project = Diamond();
        project.Dotnet("restore").Succeeded();
        string[] call =
        [
            "msbuild",
            "-t:Compile",
            "-p:DesignTimeBuild=true;SkipCompilerExecution=true;BuildProjectReferences=false",
        ];
        Assert.DoesNotContain("TK", project.Dotnet(call).Succeeded());
        Assert.Contains("global::Left.L", project.Output["App.Both.g.cs"]);
        Assert.Empty(Directory.GetFiles(project.PathOf("../ir"), "*.dll", SearchOption.AllDirectories));

        project.Write("../ir/Ir.k", Ir + "Expr: Neg(Expr);");
        Assert.Contains("TK4011", project.Dotnet(call).Output);
    }

    [Theory]
    [InlineData("Plain", "", "")]
    [InlineData(
        "Private",
        """ PrivateAssets="all" """,
        "<TargetFramework /><TargetFrameworks>net10.0</TargetFrameworks>"
    )]
    public void A_packed_library_brings_the_runtime_and_can_be_imported(string name, string assets, string frameworks)
    {
        string reference = $"""<PackageReference Include="{name}" Version="1.0.0" />""";
        using Project project = new Project()
            .Write(
                $"../ir/{name}.csproj",
                Project
                    .Text(frameworks)
                    .Replace("Include=\"TermKit\"", $"Include=\"termkit\"{assets}", StringComparison.Ordinal)
            )
            .Write("../ir/Ir.k", Ir + Fold)
            .Write(
                "App.csproj",
                Project.Text(
                    Exe + "<RestoreAdditionalProjectSources>../packed</RestoreAdditionalProjectSources>",
                    reference,
                    usesTermKit: assets is ""
                )
            )
            .Write("Arm.burg", Selector)
            .Write(
                "Program.cs",
                """System.Console.Write(Ir.Expr.Parse("Add(Num(1), Num(2))").Rewrite(Ir.Views.Fold));"""
            );
        string packing = project.Dotnet("pack", "../ir", "-o", "../packed").Succeeded();
        Assert.Equal(
            assets is not "",
            packing.Contains("warning TK1015: The reference to TermKit is private", StringComparison.Ordinal)
        );
        Assert.Equal(
            assets is not "",
            packing.Contains($"\"TermKit.Runtime\" Version=\"{Feed.Version}\" /> to the", StringComparison.Ordinal)
        );
        using ZipArchive package = ZipFile.OpenRead(project.PathOf($"../packed/{name}.1.0.0.nupkg"));
        using var nuspec = new StreamReader(package.GetEntry($"{name}.nuspec").Open());
        Assert.Contains($"<dependency id=\"{(assets is "" ? "termkit" : "TermKit.Runtime")}\"", nuspec.ReadToEnd());

        project.Build().Succeeded();
        Assert.Equal("Num(3)", project.Run());
        Assert.Equal(assets is "", project.Output.ContainsKey("App.ArmSelector.g.cs"));
    }

    [Fact]
    public void With_central_versions_the_advice_on_the_runtime_works()
    {
        const string Reference = """<PackageReference Include="TermKit.Runtime" />""";
        string version = $"""<PackageVersion Include="TermKit.Runtime" Version="{Feed.Version}" />""";
        string advice = $"Add {Reference} to the project, and {version} to Directory.Packages.props.";
        string global = $"""<GlobalPackageReference Include="TermKit" Version="{Feed.Version}" />""";
        using Project project = new Project().Write("Ir.k", Ir);

        string missing = Build(global, "").Failed();
        Assert.Contains("error TK1016: The generated C# needs the runtime", missing);
        Assert.Contains(advice, missing);
        Assert.DoesNotMatch(@"TK1015|CS\d{4}", missing);
        Assert.DoesNotMatch(@"(TK|NU)\d{4}", Build(global + version, Reference).Succeeded());

        Outcome hidden = Build(
            $"""<PackageVersion Include="TermKit" Version="{Feed.Version}" />""",
            """<PackageReference Include="TermKit" PrivateAssets="all" />"""
        );
        Assert.Contains($"lack the runtime. {advice}", hidden.Succeeded());

        Outcome Build(string central, string items) =>
            project
                .Write("Directory.Packages.props", $"""
                    <Project>
                      <PropertyGroup>
                        <ManagePackageVersionsCentrally>true</ManagePackageVersionsCentrally>
                      </PropertyGroup>
                      <ItemGroup>{central}</ItemGroup>
                    </Project>
                    """)
                .Write("App.csproj", Project.Text(items: items, usesTermKit: false))
                .Dotnet("build", "-tl:off");
    }

    private static string References(string projects) => $"""<ProjectReference Include="{projects}" />""";

    private static Project Diamond() =>
        new Project()
            .Write("../ir/Ir.csproj", Project.Text())
            .Write("../ir/Ir.k", Ir + Fold)
            .Write("../left/Left.csproj", Project.Text(items: References("../ir/Ir.csproj")))
            .Write("../left/Left.k", "%import Ir; L: L(Expr);")
            .Write("../right/Right.csproj", Project.Text(items: References("../ir/Ir.csproj")))
            .Write("../right/Right.k", "%import Ir; R: R(Expr);")
            .Define(Exe, References("../left/Left.csproj;../right/Right.csproj"))
            .Write("Both.k", "%import Left, Right; Both: Both(L, R);")
            .Write("Arm.burg", Selector);

    private static DateTime[] LastRuns(Project project) =>
        Array.ConvertAll([".", "../left", "../right"], folder =>
            File.GetLastWriteTimeUtc(project.PathOf($"{folder}/obj/Debug/net10.0/TermKit/hash.txt"))
        );
}

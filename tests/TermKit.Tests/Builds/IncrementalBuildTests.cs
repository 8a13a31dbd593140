namespace TermKit.Tests.Builds;

/// <summary>The output never goes stale, and nothing is done twice.</summary>
public sealed class IncrementalBuildTests : IDisposable
{
    private readonly Project project = new Project()
        .Define()
        .Write("A.burg", "@Include \"rules.jbg\"")
        .Write("rules.jbg", "r = Leaf(void): 1;")
        .Write("B.k", "Fork(Leaf(), x) -> <: x>;")
        .Write("Z.k", "Tree: Leaf() | Fork(Tree, Tree);");

    public void Dispose() => project.Dispose();

    [Fact]
    public void A_build_does_just_what_a_change_calls_for()
    {
        project
            .Write("Gone.k", "Gone: Gone();")
            .Write("Use.cs", "class Use { App.Gone? gone = null; object? Get() => gone; }");
        Assert.True(Project.Ran("GenerateTerms", project.Build()));
        Outcome again = project.Build();
        Assert.False(Project.Ran("GenerateTerms", again) || Project.Ran("Csc", again));

        project.Write("Z.k", "Tree: Leaf() | Fork(Tree, Tree); // only a comment");
        Outcome touched = project.Build();
        Assert.True(Project.Ran("GenerateTerms", touched));
        Assert.False(Project.Ran("Csc", touched));

        File.Delete(project.PathOf("Gone.k"));
        Assert.Contains("error CS0234", project.Build().Failed(), StringComparison.Ordinal);

        project.Dotnet("clean").Succeeded();
        Assert.False(Directory.Exists(project.OutputFolder));
    }

    [Fact]
    public void After_any_change_the_output_equals_that_of_a_clean_build()
    {
        const string Inline = """<Phylum Include="Shape" Operators="Dot()" />""";
        Action[] changes =
        [
            () => project.Write("rules.jbg", "r = Leaf(void): 2;"),
            () => File.Move(project.PathOf("A.burg"), project.PathOf("Renamed.burg")),
            () => project.Define(items: Inline),
            () => project.Define(items: Inline.Replace("Dot()", "Dot(x: int)", StringComparison.Ordinal)),
            () => project.Define("<TermKitAccessibility>internal</TermKitAccessibility>"),
            () => project.Define("<RootNamespace>Other</RootNamespace>"),
            () =>
                File.SetLastWriteTimeUtc(
                    project.Write("B.k", "Fork(x, Leaf()) -> <: x>;").PathOf("B.k"),
                    DateTime.UnixEpoch
                ),
            () => project.Define("<EnableDefaultTermKitItems>false</EnableDefaultTermKitItems>"),
        ];
        project.Generate().Succeeded();
        foreach (Action change in changes)
        {
            Dictionary<string, string> before = project.Output;
            change();
            project.Generate().Succeeded();
            Dictionary<string, string> after = project.Output;
            Assert.NotEqual(before, after);

            if (after.Count > 0)
            {
                Directory.Delete(project.OutputFolder, recursive: true);
                project.Generate().Succeeded();
                Assert.Equal(project.Output, after);
            }
        }
    }

    [Fact]
    public void Another_version_of_TermKit_or_a_damaged_output_generates_again()
    {
        project.Generate().Succeeded();
        Dictionary<string, string> whole = project.Output;
        File.Delete(Path.Combine(project.OutputFolder, "App.Tree.g.cs"));
        project.Generate().Succeeded();
        Assert.Equal(whole, project.Output);

        // A version is a folder of the package cache.
        project.Shell.Variables["NUGET_PACKAGES"] = project.PathOf("../other");
        project.Dotnet("restore").Succeeded();
        Assert.True(Project.Ran("GenerateTerms", project.Generate()));
    }

    [Fact]
    public void A_build_after_a_failed_one_fails_again_until_the_spec_is_mended()
    {
        project.Generate().Succeeded();
        project
            .Write("B.k", "Frok(Leaf(), x) -> <: x>;")
            .Define(items: """<Phylum Include="Shape" Operators="Dot(x: itn)" />""");
        foreach (Outcome build in (Outcome[])[project.Build(), project.Build()])
        {
            Assert.Contains(
                "App.csproj(6,47): error TK2001: Unknown type 'itn'.",
                build.Failed(),
                StringComparison.Ordinal
            );
        }

        project.Define();
        Assert.Contains(
            "B.k(1,1): error TK3001: Unknown operator 'Frok'. Did you mean 'Fork'?",
            project.Build().Failed(),
            StringComparison.Ordinal
        );
        project.Write("B.k", "Fork(Leaf(), x) -> <: { y }>;");
        Assert.Contains("B.k(1,25): error CS0103", project.Build().Failed(), StringComparison.Ordinal);
    }

    [Fact]
    public void Warning_settings_apply_to_TK_codes()
    {
        project.Write("B.k", "%option no-csgio");
        Assert.Contains("B.k(1,9): warning TK1005", project.Generate().Succeeded(), StringComparison.Ordinal);
        Assert.Contains(
            "error TK1005",
            project.Generate("-p:TreatWarningsAsErrors=true").Failed(),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "error TK1005",
            project.Generate("-p:WarningsAsErrors=TK1005").Failed(),
            StringComparison.Ordinal
        );
        Assert.DoesNotContain(
            "TK1005",
            project.Generate("-p:TreatWarningsAsErrors=true", "-p:NoWarn=TK1005").Succeeded(),
            StringComparison.Ordinal
        );
        Assert.Contains(
            "App.csproj(1,1): error TK1008: TermKitAccessibility is 'public' or 'internal', not 'private'.",
            project.Generate("-p:TermKitAccessibility=private").Failed(),
            StringComparison.Ordinal
        );
    }
}

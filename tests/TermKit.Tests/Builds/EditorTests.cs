using TermKit.Tests.Editing;

namespace TermKit.Tests.Builds;

public class EditorTests
{
    private const string Use = "class U { object F(App.Expr e) => App.Terms.Add(e, e); }";
    private const string Linked = """<Phyla Include="../grammar/Expr.k" />""";

    private static readonly string Phyla = WholeRenameTests.Phyla.Replace("‸", "");

    [Fact]
    public void The_server_sees_a_project_as_its_build_would()
    {
        using var project = new Project("mon appli é");
        project
            .Write("../ir/Ir.csproj", Project.Text())
            .Write("../ir/ir.k", "Expr: Num(value: int) | Neg(operand: Expr);")
            .Define(
                "<RootNamespace>Back</RootNamespace><TermKitAccessibility>internal</TermKitAccessibility>",
                """
                <ProjectReference Include="../ir/Ir.csproj" />
                <Phyla Remove="old.k" />
                <Phylum Include="Reg" Operators="R0()" />
                """
            )
            .Write("old.k", "not a spec")
            .Write("code/Limits.cs", "namespace Back; class Limits { public const int Most = 9; }")
            .Write("deep/rules.k", "")
            .Write("deep/pick.burg", "@ReturnType Limits;\nreg = R0(void): 1 => new Limits();")
            .Dotnet("restore")
            .Succeeded();
        const string Rules = "%import Ir;\nN‸eg(Num(n)) provided (n > Limits.Most && R0() != null) -> <clamp: Num(0)>;";
        using var editor = new Editor(project.PathOf(""));
        editor.Type("deep/rules.k", Rules.Replace("Most", "Least")).Shows("deep/rules.k", "CS0117 Least");
        editor
            .Type("deep/pick.burg", editor.TextOf("deep/pick.burg").Replace("new Limits", "new Limit"))
            .Shows("deep/pick.burg", "CS0246 Limit");
        Assert.Equal(
            ["../ir/ir.k: «»Expr: Num(value: int) | Neg(operand: Expr);"],
            editor.Lines(editor.Type("deep/rules.k", "%import I‸r;").Ask("definition"))
        );
        editor.Type("deep/rules.k", Rules).Shows("deep/rules.k");
        Assert.Equal(
            ["../ir/ir.k: Expr: Num(value: int) | «Neg»(operand: Expr);"],
            editor.Lines(editor.Ask("definition"))
        );

        editor.Apply(editor.Ask("rename", "Minus")).Shows("deep/rules.k");
        Assert.Contains("Minus(operand", editor.TextOf("../ir/ir.k"));
        editor.Close("../ir/ir.k").Shows("deep/rules.k", "TK3001 Minus");
        Assert.Empty(editor.Warnings);
    }

    [Theory]
    [InlineData("", "TK3009 Add(x, Num(1))")]
    [InlineData("<NoWarn>CS1591;\n\ttk3009\n</NoWarn>")]
    public void The_server_reads_NoWarn_as_the_build_does(string properties, params string[] warnings)
    {
        using var project = new Project().Define(properties).Write("a.k", "Expr: Num(int) | Add(Expr, Expr);");
        using var editor = new Editor(project.PathOf(""));
        editor.Type("a.k", editor.TextOf("a.k") + "Add(Num(0), x) -> <v: x>;\nAdd(x, Num(1)) -> <v: x>;");
        editor.Shows("a.k", warnings);
    }

    [Fact]
    public void A_project_that_is_not_restored_is_checked_with_a_warning()
    {
        using var project = new Project().Define().Write("a/a.k", "Expr: Num(value: int);").Write("b/b.k", "");
        using var editor = new Editor(project.PathOf(""));
        editor.Type("b/b.k", "Num(0) -> <fold: Nun(1)>;").Shows("b/b.k", "TK3001 Nun");
        Assert.Contains("is not restored", Assert.Single(editor.Warnings));
    }

    [Fact]
    public void A_project_has_the_files_that_are_on_the_disk_now()
    {
        using Project project = Restored(new Project().Define(items: """<Compile Include="../more/*.cs" />"""));
        using Editor editor = Open(project);
        editor.Shows("Expr.k").Plant("deep/Rules.k", WholeRenameTests.Rules);
        Assert.Equal(2, editor.Ask("references").AsArray().Count);
        Assert.Equal(["../more/Use.cs", "Expr.k", "deep/Rules.k"], editor.Plant("../more/Use.cs", Use).Rename("Plus"));
    }

    [Fact]
    public void A_use_in_a_Razor_page_is_a_reason_to_refuse()
    {
        const string Harmless = "<button class=\"add\">Add</button> @* Add *@ @{ items.Add(1); }\n";
        const string Sum = "<p>@App.Terms.Add(App.Terms.Num(1), App.Terms.Num(2))</p>";
        using Project project = Restored(new Project().Write("App.csproj", Project.Text().Replace(".Sdk", ".Sdk.Web")));
        using Editor editor = Open(project);
        foreach (string page in (string[])["Page.razor", "Pages/Sum.cshtml"])
        {
            Assert.Contains($"{page}:2 may be a use", editor.Plant(page, Harmless + Sum).Refusal("Plus"));
            editor.Plant(page, Harmless);
        }

        Assert.Equal(["Expr.k"], editor.Rename("Plus"));
    }

    [Theory]
    [InlineData(" net10.0 ; ")]
    [InlineData("\n    net10.0;\n  ")]
    [InlineData("net10.0-windows; net10.0")]
    public void A_list_of_frameworks_may_have_blanks(string frameworks)
    {
        using Project project = Restored(new Project().Define(Targeting(frameworks)).Write("Use.cs", Use));
        using Editor editor = Open(project);
        Assert.Equal(["Expr.k", "Use.cs"], editor.Rename("Plus"));
        Assert.Empty(editor.Warnings);
    }

    [Fact]
    public void A_use_that_only_another_framework_compiles_is_a_reason_to_refuse()
    {
        const string Item = """<Compile Remove="Use.cs" Condition="'$(TargetFramework)' == 'net10.0'" />""";
        using Project project = Restored(new Project().Define(Targeting("net10.0-windows;net10.0"), Item));
        using Editor editor = Open(project.Write("Use.cs", Use));
        Assert.Contains("Use.cs:1 may be a use", editor.Refusal("Plus"));
    }

    [Fact]
    public void A_project_that_is_not_restored_is_renamed_whole()
    {
        using Project project = new Project().Define(Targeting("net10.0;"), Linked).Write("../grammar/Expr.k", Phyla);
        using var editor = new Editor(project.Write("Use.cs", Use).PathOf(""), root: "..");
        editor.Plant("Rules.k", WholeRenameTests.Rules).Type("../grammar/Expr.k", WholeRenameTests.Phyla);
        Assert.Equal(["../grammar/Expr.k", "Rules.k", "Use.cs"], editor.Rename("Plus"));
    }

    [Fact]
    public void Nothing_is_renamed_in_a_project_that_cannot_be_read()
    {
        using Project project = new Project().Write("App.csproj", "<Project").Write("Expr.k", Phyla);
        using Editor editor = Open(project);
        Assert.StartsWith("MSBuild cannot read", editor.Refusal("Plus"));
    }

    [Fact]
    public void A_linked_spec_goes_with_its_project_once_that_is_open()
    {
        using Project project = new Project().Define(items: Linked).Write("../grammar/Expr.k", Phyla);
        project.Write("Use.cs", Use).Write("Rules.k", WholeRenameTests.Rules).Dotnet("restore").Succeeded();
        using var editor = new Editor(project.PathOf(""));
        editor.Type("../grammar/Expr.k", WholeRenameTests.Phyla);
        Assert.Contains("App.csproj has this spec too", editor.Refusal("Plus"));
        editor.Type("Rules.k", WholeRenameTests.Rules).Type("../grammar/Expr.k", WholeRenameTests.Phyla);
        Assert.Equal(["../grammar/Expr.k", "Rules.k", "Use.cs"], editor.Rename("Plus"));
    }

    [Fact]
    public void The_errors_of_a_folder_go_when_a_project_takes_its_specs()
    {
        using Project project = Restored(new Project().Define(items: """<Phyla Include="../rules/*.k" />"""));
        using var editor = new Editor(project.Write("../rules/a.k", WholeRenameTests.Rules).PathOf(""));
        editor.Plant("../rules/b.k", "").Type("../rules/b.k", "").Shows("../rules/a.k", "TK3001 Add");
        editor.Type("Expr.k", Phyla).Shows("../rules/a.k");
    }

    [Fact]
    public void A_spec_is_renamed_in_each_project_of_the_workspace_that_has_it()
    {
        using Project project = Restored(new Project().Define().Write("Use.cs", Use));
        project
            .Write("../two/Two.csproj", Project.Text("<Specs>../app</Specs>", """<Phyla Include="$(Specs)\*.k" />"""))
            .Write("../two/Use.cs", Use.Replace("App", "Two"))
            .Dotnet("restore", "../two")
            .Succeeded();
        using Editor editor = Open(project, root: "..");
        Assert.Equal(3, editor.Ask("references").AsArray().Count);
        Assert.Equal(["../two/Use.cs", "Expr.k", "Use.cs"], editor.Rename("Plus"));
    }

    [Fact]
    public void A_dependent_project_is_renamed_too_or_named()
    {
        using Project project = Restored(new Project().Define());
        const string Item = """<ProjectReference Include="../app/App.csproj" />""";
        project.Write("../tests/Tests.csproj", Project.Text("", Item, usesTermKit: false));
        using Editor alone = Open(project.Write("../tests/Use.cs", "/// Add\nclass U { string s = \"Add\"; } // Add"));
        Assert.NotNull(alone.Ask("rename", "Plus"));
        alone.Plant("../tests/Use.cs", Use);
        Assert.EndsWith("Tests.csproj is not a C# project of the open folder.", alone.Refusal("Plus"));
        using Editor editor = Open(project, root: "..");
        Assert.EndsWith("Tests.csproj is not restored, or does not build.", editor.Refusal("Plus"));
        project.Dotnet("restore", "../tests").Succeeded();
        Assert.Equal(["../tests/Use.cs", "Expr.k"], editor.Rename("Plus"));
    }

    private static string Targeting(string frameworks) =>
        $"<TargetFramework /><TargetFrameworks>{frameworks}</TargetFrameworks>";

    private static Project Restored(Project project)
    {
        project.Write("Expr.k", Phyla).Dotnet("restore").Succeeded();
        return project;
    }

    private static Editor Open(Project project, string root = null) =>
        new Editor(project.PathOf(""), root: root).Type("Expr.k", WholeRenameTests.Phyla);
}

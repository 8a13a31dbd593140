using TermKit.Tests.Editing;

namespace TermKit.Tests.Builds;

public class EditorTests
{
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
}

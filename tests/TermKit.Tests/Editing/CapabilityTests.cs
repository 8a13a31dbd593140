using System.Text.Json.Nodes;

namespace TermKit.Tests.Editing;

public class CapabilityTests
{
    private const string Phyla = "Expr: Num(value: int) | Add(left: Expr, right: Expr);\n%rview v;\n";

    [Theory]
    [InlineData("null")]
    [InlineData("""["plaintext"]""")]
    [InlineData("""["plaintext", "markdown"]""")]
    public void A_hover_is_plain_unless_Markdown_is_preferred(string formats)
    {
        using var editor = Open($$"""{ "textDocument": { "hover": { "contentFormat": {{formats}} } } }""");
        JsonNode hover = editor.Type("a.k", Phyla + "‸Add(x ~ Num(0)) -> <v: x>;").Ask("hover")["contents"];
        Assert.Equal("plaintext", (string)hover["kind"]);
        Assert.Equal(
            "Expr: Add(left: Expr, right: Expr)\n\nThis rule has 2 forms:\nAdd(x, Num(0))\nAdd(Num(0), x)",
            (string)hover["value"]
        );
    }

    [Fact]
    public void A_parameter_is_labelled_by_its_text()
    {
        using var editor = Open();
        JsonNode signature = editor.Type("a.k", Phyla + "Add(‸").Ask("signatureHelp")["signatures"][0];
        Assert.Equal(["left: Expr", "right: Expr"], signature["parameters"].AsArray().Select(p => (string)p["label"]));
    }

    [Fact]
    public void The_outline_is_flat_and_has_only_the_first_kinds()
    {
        using var editor = Open();
        JsonArray outline = editor.Type("a.k", Phyla + "%type Day = DayOfWeek;").Ask("documentSymbol").AsArray();
        Assert.Equal(
            [".Expr 5", "Expr.Num 9", "Expr.Add 9", ".v 2", ".Day 5"],
            outline.Select(each => $"{each["containerName"]}.{each["name"]} {each["kind"]}")
        );
        Assert.Equal("Num", editor.Marked("a.k", outline[1]["location"]["range"]));
    }

    [Fact]
    public void A_fix_is_a_command_where_the_client_only_applies_edits()
    {
        using var editor = Open("""{ "workspace": { "applyEdit": true } }""");
        JsonNode fix = Assert.Single(editor.Type("a.k", Phyla + "N‸un(0) -> <v: Num(1)>;").Ask("codeAction").AsArray());
        JsonNode offered = editor.Welcome["capabilities"]["executeCommandProvider"]["commands"][0];
        Assert.Equal((string)offered, (string)fix["command"]);
        editor.Request("workspace/executeCommand", new { command = fix["command"], arguments = fix["arguments"] });
        editor.Apply(editor.Asked("workspace/applyEdit")["edit"]).Shows("a.k");
        Assert.Equal(Phyla + "Num(0) -> <v: Num(1)>;", editor.TextOf("a.k"));
    }

    [Fact]
    public void Nothing_is_offered_that_the_client_cannot_use()
    {
        using var editor = Open();
        Assert.True((bool)editor.Welcome["capabilities"]["renameProvider"]);
        Assert.Empty(editor.Type("a.k", Phyla + "N‸un(0) -> <v: Num(1)>;").Ask("codeAction").AsArray());
    }

    private static Editor Open(string capabilities = "{}") => new(capabilities: capabilities);
}

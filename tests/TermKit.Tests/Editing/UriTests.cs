using System.Text.Json.Nodes;

namespace TermKit.Tests.Editing;

public class UriTests
{
    [Theory]
    [InlineData("%C3%A9", "%c3%a9")]
    [InlineData("%C3%A9", "é")]
    [InlineData("%20", " ")]
    [InlineData("%23", "#")]
    [InlineData(".k", "%2Ek")]
    [InlineData("/a.k", "/./a.k")]
    [InlineData("file:///", "file:/")]
    [InlineData("file:///", "FILE:///")]
    [InlineData("file:///", "file://localhost/")]
    public void An_open_document_goes_by_the_spelling_that_it_was_opened_with(string usual, string own)
    {
        using var editor = new Editor { Respell = uri => uri.Replace(usual, own) };
        string uri = editor.UriOf("a.k");
        editor.Save("b.k", "%rview v;").Type("a.k", "Expr: Num(int); N‸um(0) -> <v: Num(1)>;");
        Assert.Equal([uri], Keys(editor.Ask("rename", "Lit")));
        Assert.Equal([uri], editor.Ask("definition").AsArray().Select(each => (string)each["uri"]));
        Assert.Equal([uri, uri, uri], editor.Ask("references").AsArray().Select(each => (string)each["uri"]));

        editor.Type("a.k", "Expr: Num(int); N‸un(0) -> <v: Num(1)>;").Shows("a.k", "TK3001 Nun");
        Assert.Equal([uri], Keys(editor.Ask("codeAction")[0]["edit"]));
        editor.Close("a.k").Shows("a.k");

        static IEnumerable<string> Keys(JsonNode edit) => edit["changes"].AsObject().Select(file => file.Key);
    }
}

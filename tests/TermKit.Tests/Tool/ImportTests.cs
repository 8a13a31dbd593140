namespace TermKit.Tests.Tool;

public class ImportTests
{
    [Theory]
    [InlineData("null")]
    [InlineData("void")]
    [InlineData("true")]
    [InlineData("_")]
    public void A_reserved_word_is_renamed(string word)
    {
        using Scratch scratch = new Scratch().Write(
            "g.brg",
            $"%term NIL=1 CALL=2\n%%\ncall: CALL({word}) = 1 (1);\n{word}: NIL = 2 (4);\n"
        );
        var tool = new ToolCall(scratch.Root);
        tool.Run("import g.brg -o out").Succeeded();
        Assert.Equal("5\n", tool.Run("select out --cost --term CALL(NIL)").Succeeded());
    }

    [Fact]
    public void The_first_comment_says_how_ties_differ()
    {
        using Scratch scratch = new Scratch().Write("g.brg", "%term K=1\n%%\nr: K = 1 (0);\n");
        new ToolCall(scratch.Root).Run("import g.brg -o out").Succeeded();
        Assert.Contains("iburg the later one", scratch.Read("out/g.burg").Split("\n\n")[0], StringComparison.Ordinal);
    }
}

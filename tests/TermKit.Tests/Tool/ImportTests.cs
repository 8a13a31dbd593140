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

    [Theory]
    [InlineData("r: A = 1 (1);\n# it's /* open\nr: B(r,\n  # inside\n r) = 2 (2);\n# last")]
    [InlineData("r: A \"# a\\n\" 1\n#r: A \"\" 0\nr: B(r, r) \"b\" 2\n#\n%%\n#include <x.h>")]
    public void A_line_that_starts_with_a_hash_is_skipped(string rules)
    {
        using Scratch scratch = new Scratch().Write(
            "g.brg",
            $"# first\n%{{\n#define X\n%}}\n/*\n# */\n%term A=1\n# %%\n%term B=2\n%%\n# leaves\n{rules}"
        );
        var tool = new ToolCall(scratch.Root);
        tool.Run("import g.brg -o out").Succeeded();
        Assert.Equal("4\n", tool.Run("select out --cost --term B(A,A)").Succeeded());
    }

    [Fact]
    public void The_first_comment_says_how_ties_differ()
    {
        using Scratch scratch = new Scratch().Write("g.brg", "%term K=1\n%%\nr: K = 1 (0);\n");
        new ToolCall(scratch.Root).Run("import g.brg -o out").Succeeded();
        Assert.Contains("iburg the later one", scratch.Read("out/g.burg").Split("\n\n")[0], StringComparison.Ordinal);
    }
}

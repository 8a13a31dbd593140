namespace TermKit.Tests.Formats;

public class SpecCharacterTests
{
    [Theory]
    [InlineData("check", "a.k", "E: A(😀);")]
    [InlineData("check", "a.burg", "r = 😀;")]
    [InlineData("import -o out", "a.brg", "%term A=1\n%%\nr: 😀 = 1;")]
    public void A_message_shows_the_whole_character(string call, string name, string text)
    {
        using Scratch scratch = new Scratch().Write(name, text);
        Assert.Contains("but found '😀'.", new ToolCall(scratch.Root).Run(call, name).Failed());
    }
}

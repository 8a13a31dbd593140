namespace TermKit.Tests.Tool;

public sealed class CallTests : IDisposable
{
    private readonly Scratch scratch = new Scratch().Write(
        "a.k",
        """
        E: A() | B(E);
        %function pad(text: string, numbers: double*, mark: char?): string*;
        pad(text, numbers, mark) => [text, { $"{numbers.Count}{mark}" }];
        %function one(): E;
        one() => B(A());
        B(_) -> <: A()>;
        B(x) provided (x == x) -> <: x>;
        """
    );

    [Theory]
    [InlineData("pad", "\"a\" [1, 2.5] 'c'\n\"b\" [] null", "[\"a\", \"2c\"]\n[\"b\", \"0\"]\n")]
    [InlineData("one", "", "B(A())\n")]
    public void Arguments_are_read_in_order_as_often_as_there_are_some(string function, string input, string expected)
    {
        Outcome outcome = new ToolCall(scratch.Root)
            .Reading(input)
            .Run($"call a.k --nowarn CS1718 --function {function}");
        Assert.Equal((expected, ""), (outcome.Succeeded(), outcome.Errors));
    }

    [Theory]
    [InlineData(
        "pad",
        "\"a\" []",
        1,
        "<stdin>(1,7): error TK1010: The input ends before the argument 'mark: char?' of pad."
    )]
    [InlineData("pad", "\"a\" 1", 1, "<stdin>(1,5): error TK1010: Expected [...] for field 'numbers' of pad")]
    [InlineData("pat", "", 2, "Did you mean 'pad'?")]
    public void A_wrong_call_is_explained(string function, string input, int code, string message) =>
        Assert.Contains(
            message,
            new ToolCall(scratch.Root).Reading(input).Run($"call a.k --function {function}").Failed(code),
            StringComparison.Ordinal
        );

    [Theory]
    [InlineData("--input t.yaml")]
    [InlineData("--input T.YML")]
    [InlineData("--from yaml")]
    public void In_YAML_each_argument_is_a_document(string input)
    {
        const string Yaml = "a\n---\n[0x1, .inf]\n---\nc\n---\nb\n--- []\n--- ~\n";
        scratch.Write("t.yaml", Yaml).Write("T.YML", Yaml);
        Assert.Equal(
            "[\"a\", \"2c\"]\n[\"b\", \"0\"]\n",
            new ToolCall(scratch.Root).Reading(Yaml).Run($"call a.k --function pad {input}").Succeeded()
        );
    }

    [Fact]
    public void A_warning_can_be_left_out()
    {
        var tool = new ToolCall(Repository.Cases);
        tool.Run("check noisy-overlaps.k --strict").Failed();
        Assert.Equal("", tool.Run("check noisy-overlaps.k --strict --nowarn TK3009").Errors);
        tool.Run("check noisy-overlaps.k --nowarn TK9").Failed(2);
    }

    public void Dispose() => scratch.Dispose();
}

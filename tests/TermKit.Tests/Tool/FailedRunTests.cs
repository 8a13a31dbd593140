namespace TermKit.Tests.Tool;

/// <summary>When a run fails, the tool says which rules were at work.</summary>
public class FailedRunTests
{
    [Fact]
    public void An_exception_names_the_rule()
    {
        using Scratch scratch = new Scratch().Write(
            "a.k",
            "E: N(v: int) | Div(a: E, b: E);\nDiv(N(a), N(b)) -> <v: N({ a / b })>;\n"
        );
        string errors = new ToolCall(scratch.Root).Run("rewrite a.k --view v --term", "Div(N(1), N(0))").Failed();
        Assert.Matches(@"a\.k(\(|:)2\b", errors);
    }

    [Fact]
    public void Running_out_of_memory_names_the_rules_that_fired_last()
    {
        using Scratch scratch = new Scratch().Write(
            "a.k",
            "E: A() | B();\nA() -> <v: { (new E[int.MaxValue])[0] }>;\n"
        );
        string errors = new ToolCall(scratch.Root).Run("rewrite a.k --view v --term A()").Failed();
        Assert.Matches(@"ran out of memory\. The rules that fired last:\s+a\.k:2: A\(\)", errors);
    }
}

namespace TermKit.Tests.Compiler;

/// <summary>Past each stated limit the tool refuses, in a process with a heap of 512 MB.</summary>
public sealed class LimitTests : IDisposable
{
    private readonly Scratch scratch = new Scratch().Write("e.k", "E: A() | U(E) | R(E*);");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_spec_file_may_have_16_MB()
    {
        scratch.Write("a.k", new string(' ', 16 << 20)).Write("b.k", new string(' ', (16 << 20) + 1));
        Run("check e.k a.k").Succeeded();
        Assert.Equal(
            "b.k(1,1): error TK1001: The file is larger than 16 MB, which is the limit for a spec.",
            Run("check b.k").Failed().TrimEnd()
        );
    }

    [Theory]
    [InlineData("a.k", "", "U(", "x", ")", " -> <: x>;")]
    [InlineData("a.k", "U(x) -> <: R([", "U(", "x", ")", "])>;")]
    [InlineData("a.k", "U(x) -> [: ", "%group(", "x", ")", "];")]
    [InlineData("a.k", "U(x) provided ", "(", "true", ")", " -> <: x>;")]
    [InlineData("a.burg", "r = A(void); r = ", "U(", "r", ")", ";")]
    public void A_spec_may_nest_2000_levels(
        string name,
        string head,
        string open,
        string middle,
        string close,
        string tail
    )
    {
        scratch.Write(name, Nested(1_990));
        Run($"generate e.k {name} -o out").Succeeded();
        scratch.Write(name, Nested(500_000));
        Assert.Matches(@"^a\.\w+\(1,\d+\): error TK1003: .*2,000", Run($"check e.k {name}").Failed());

        string Nested(int depth) => head + Repeat(open, depth) + middle + Repeat(close, depth) + tail;
    }

    [Fact]
    public void A_selector_may_nest_32_includes()
    {
        foreach (int i in Enumerable.Range(0, 33))
        {
            scratch.Write($"{i}.burg", $"@Include \"{i + 1}.burg\"");
        }

        scratch.Write("33.burg", "r = A(void);");
        Run("check e.k 1.burg").Succeeded();
        Assert.Contains(
            "32.burg(1,10): error TK1003: A selector may have 32 nested",
            Run("check e.k 0.burg").Failed(),
            StringComparison.Ordinal
        );
    }

    [Theory]
    [InlineData("check a.phyla.yaml")]
    [InlineData("convert e.k --input a.phyla.yaml --to text")]
    public void Yaml_may_neither_nest_without_end_nor_multiply_by_aliases(string call)
    {
        scratch.Write("a.phyla.yaml", "phyla: " + Repeat("[", 500_000));
        Assert.Matches(@"^a.phyla.yaml\(1,\d+\): error TK10", Run(call).Failed());
        scratch.Write(
            "a.phyla.yaml",
            "a0: &a0 [x, x]\n"
                + string.Concat(Enumerable.Range(0, 60).Select(i => $"a{i + 1}: &a{i + 1} [*a{i}, *a{i}]\n"))
        );
        Assert.Matches(@"^a.phyla.yaml\(\d+,\d+\): error TK10", Run(call).Failed());
    }

    [Fact]
    public void Memory_is_not_reserved_on_the_word_of_a_count()
    {
        scratch.Write(
            "a.csgio",
            "A#S#C#S#S#L#HUB\n$operators \n_Array 2000000000 0 0\nR 1 0 0\n$object \n2000000000 2000000000\n1\n0\n"
        );
        Assert.Matches(@"^a.csgio\(\d+,\d+\): error TK1010: ", Run("convert e.k --input a.csgio --to text").Failed());
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private Outcome Run(string call) =>
        new Shell(scratch.Root)
        {
            Variables = { ["DOTNET_GCHeapHardLimit"] = "20000000", ["TERMKIT_CACHE"] = scratch.PathOf("cache") },
        }.Run("dotnet", [ToolCall.Assembly, .. call.Split(' ')]);

    [Theory]
    [InlineData("a.k", "P(", "A() ~ A() | P(", "A(), A()", ")", ") -> <: A()>;")]
    [InlineData("a.burg", "r = P(", "r ~ r | P(", "r, r", ")", ");")]
    [InlineData("a.k", "", "%for x in 1, 2 { ", "A() -> <: A()>;", "}", "")]
    [InlineData("a.burg", "", "@For x in 1, 2 { ", "r = A(void);", "}", "")]
    public void What_expands_past_a_limit_is_refused_at_once(
        string name,
        string start,
        string opening,
        string middle,
        string closing,
        string end
    )
    {
        string text =
            start
            + string.Concat(Enumerable.Repeat(opening, 200))
            + middle
            + string.Concat(Enumerable.Repeat(closing, 200))
            + end;
        Assert.Contains(
            "TK1003",
            Assert.Single(Spec.Of("e.k", "E: A() | P(E, E);").With(name, text).Check()),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Named_patterns_that_double_are_refused_at_once()
    {
        string patterns = string.Concat(
            Enumerable.Range(1, 200).Select(i => $"%pattern Q{i}() = P(Q{i - 1}(), Q{i - 1}());")
        );
        string text = $"E: A() | P(E, E); %pattern Q0() = A(); {patterns} Q200() -> <: A()>;";
        Assert.Contains("TK1003", Assert.Single(Spec.Of("e.k", text).Check()), StringComparison.Ordinal);
    }
}

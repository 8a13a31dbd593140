using System.Text;
using System.Text.RegularExpressions;

namespace TermKit.Tests.Samples;

public sealed partial class LlvmSampleTests : IDisposable
{
    private const string Folder = "samples/Llvm/Programs";

    private readonly Scratch scratch = new();

    public static TheoryData<string> Programs => [.. Repository.FilesIn(Folder, "*.ll")];

    [GeneratedRegex(
        @"^```\w+\n(?:\$ dotnet run --project samples/Llvm -- (?<arguments>.*)\n)?(?<shown>(?s:.*?))^```",
        RegexOptions.Multiline
    )]
    private static partial Regex CodeBlock { get; }

    public void Dispose() => scratch.Dispose();

    [LinkerTheory]
    [MemberData(nameof(Programs))]
    public void A_program_prints_and_returns_what_clangs_build_does(string file) =>
        AssertRuns($"{Folder}/{file}", Expected(file));

    [LinkerTheory]
    [InlineData("bitfields.O1.ll")]
    [InlineData("globals.O0.ll")]
    [InlineData("interpreter.O1.ll")]
    [InlineData("sieve.O1.ll")]
    [InlineData("structs.O0.ll")]
    [InlineData("varargs.O1.ll")]
    public void Emitted_IR_can_be_compiled_again_and_behaves_the_same(string file)
    {
        Shell.Sample("Llvm", $"{Folder}/{file}", "--emit-llvm", "-o", scratch.PathOf("emitted.ll")).Succeeded();
        AssertRuns(scratch.PathOf("emitted.ll"), Expected(file));
    }

    [LinkerFact]
    public void The_syntax_of_newer_releases_is_read_from_a_file_as_Windows_saves_it()
    {
        const string Source = """
            @table = internal constant [2 x i8] c"\05\07"

            define range(i32 0, 256) i32 @main(i32 noundef %argc, ptr readnone captures(none) %argv) !dbg !1 {
                #dbg_value(i32 %argc, !2, !DIExpression(DW_OP_plus_uconst, 1), !3)
              %index = zext nneg i32 %argc to i64
              %p = getelementptr inbounds nuw i8, ptr @table, i64 %index
              %seven = load i8, ptr %p, align 1, !range !4, !noundef !{}
              %fifteen = or disjoint i8 %seven, 8
              %less = icmp samesign ult i8 %seven, %fifteen
              %order = tail call range(i32 -1, 2) i32 @llvm.scmp.i32.i8(i8 %fifteen, i8 %seven)
              %narrow = trunc nuw nsw i32 %order to i8
              %sum = add nuw nsw i8 %fifteen, %narrow
              %chosen = select i1 %less, i8 %sum, i8 poison
              %result = zext i8 %chosen to i32
              ret i32 %result
            }
            """;
        scratch.Write(
            "new.ll",
            [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(Source.ReplaceLineEndings("\r\n"))]
        );
        AssertRuns(scratch.PathOf("new.ll"), "exit 16\n");
    }

    [Theory]
    [InlineData("%x = load double, ptr %p", 11, "a value of type 'double' is not supported")]
    [InlineData("%x = load <4 x i32>, ptr %p", 11, "a vector type is not supported")]
    [InlineData("%x = load atomic i32, ptr %p seq_cst, align 4", 11, "'atomic' is not supported")]
    [InlineData("%x = udiv i128 1, 2", 6, "'udiv' of more than 64 bits is not supported")]
    [InlineData("indirectbr ptr %p, []", 1, "the instruction 'indirectbr' is not supported")]
    [InlineData("call void asm \"nop\", \"\"()", 11, "inline assembly is not supported")]
    [InlineData("call win64cc void %p()", 6, "'win64cc' is not supported")]
    [InlineData(
        "%x = call ptr @llvm.frameaddress.p0(i32 0)",
        15,
        "the intrinsic '@llvm.frameaddress.p0' is not supported"
    )]
    [InlineData("%x = add i32 %y, 1", 14, "'%y' is not defined")]
    [InlineData("%x = add i32 %p, 1", 14, "'%p' is defined with another type")]
    [InlineData("store i8 256, ptr %p", 10, "'256' does not fit in 8 bits")]
    [InlineData("call void @g()", 11, "'@g' is neither defined nor declared")]
    public void What_cannot_be_compiled_gets_a_located_error_and_no_output(
        string instruction,
        int column,
        string message
    )
    {
        string input = scratch
            .Write("bad.ll", $"define void @f(ptr %p) {{\n{instruction}\nret void\n}}\n")
            .PathOf("bad.ll");
        string errors = Shell.Sample("Llvm", input, "-o", scratch.PathOf("bad.s")).Failed();
        Assert.Equal($"{input}(2,{column}): error: {message}", errors.TrimEnd());
        Assert.Equal(["bad.ll"], scratch.List(""));
    }

    [Fact]
    public void Equal_loads_are_merged_only_until_a_call()
    {
        const string Source = """
            define i32 @f(ptr %p) {
              %a = load i32, ptr %p
              %b = load i32, ptr %p
              call void %p()
              %c = load i32, ptr %p
              %product = mul i32 %a, %b
              %result = sub i32 %c, %product
              ret i32 %result
            }
            """;
        string emitted = Shell.Sample("Llvm", scratch.Write("f.ll", Source).PathOf("f.ll"), "--emit-llvm").Succeeded();
        Assert.Equal(["load", "call", "load"], emitted.Split(' ').Where(word => word is "load" or "call"));
    }

    [Fact]
    public void A_wrong_call_shows_the_usage() => Assert.Contains("usage:", Shell.Sample("Llvm", "--dot").Failed(2));

    [Fact]
    public void The_tutorial_shows_real_sources_and_real_output()
    {
        string sources = string.Concat(
            Repository
                .FilesIn("samples")
                .Where(file => file.StartsWith("Llvm", StringComparison.Ordinal))
                .Select(file => Repository.Read($"samples/{file}"))
        );
        MatchCollection blocks = CodeBlock.Matches(Repository.Read("docs/llvm-tutorial.md"));
        Assert.Equal(4, blocks.Count(block => block.Groups["arguments"].Success));
        foreach (GroupCollection block in blocks.Select(block => block.Groups))
        {
            string original = block["arguments"].Success ? AllOutputOf(block["arguments"].Value) : sources;
            Assert.All(("\n" + block["shown"].Value).Split("\n...\n"), excerpt =>
                Assert.Contains(excerpt.Trim('\n'), original)
            );
        }
    }

    private static string AllOutputOf(string arguments)
    {
        Outcome outcome = Shell.Sample("Llvm", arguments.Split(' '));
        return outcome.Succeeded() + outcome.Errors.ReplaceLineEndings("\n");
    }

    private static string Expected(string file) => Repository.Read($"{Folder}/{file.Split('.')[0]}.expected");

    private void AssertRuns(string input, string expected)
    {
        Shell.Sample("Llvm", input, "-o", scratch.PathOf("program.s")).Succeeded();
        Assert.Contains("\nmain:\n", scratch.Read("program.s"));
        var shell = new Shell(scratch.Root);
        shell.Run("cc", "program.s", "-o", "program").Succeeded();
        Outcome run = shell.Run(scratch.PathOf("program"));
        Assert.Equal(expected, $"{run.Output}exit {run.Code}\n");
    }
}

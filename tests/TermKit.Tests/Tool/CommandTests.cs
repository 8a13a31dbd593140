using System.Diagnostics;

namespace TermKit.Tests.Tool;

public sealed class CommandTests : IDisposable
{
    private readonly Scratch scratch = new Scratch()
        .Write("Calc.k", Repository.Read("samples/Calc/Calc.k"))
        .Write("Risc.burg", Repository.Read("samples/Calc/Risc.burg"));

    private ToolCall Tool => new(scratch.Root) { Cache = scratch.PathOf(".cache") };

    public void Dispose() => scratch.Dispose();

    [Fact]
    public Task Each_command_does_its_job() =>
        VerifyCalls(
            "check . --strict",
            "rewrite . --view simplify --term Add(Num(1),Neg(Num(1))) --term Mul(Num(1),Var(\"x\")) --stats --trace",
            "print . --width 20 --term Add(Mul(Num(1),Num(2)),Var(\"x\"))",
            "print . --view infix --width 8 --term Mul(Add(Num(100),Num(200)),Var(\"x\"))",
            "select . --term Add(Num(1),Num(2))",
            "select . --goal imm --cost --term Num(1) --term Num(999)",
            "select . --explain --term Add(Num(1),Num(2))",
            "select . --dot --term Num(1)",
            "convert . --to json --term Call(\"f\",[Num(1)])",
            "convert . --to yaml --term Call(\"f\",[Num(1)]) --term Num(2)",
            "convert . --to csgio --term Add(Var(\"x\"),Var(\"x\"))"
        );

    [Fact]
    public Task A_saturating_view_has_its_own_options()
    {
        scratch.Write(
            "Same.k",
            "%namespace Calc;\n%rview same {saturate};\n%constant Num;\nAdd(a, b) -> <same: Add(b, a)>;\n"
                + "Neg(Num(n)) -> <same: Num({ -n })>;\nMul(Num(0), x) -> <same: Num(0)>;\nMul(Num(0), x) -> <same: x>;"
        );
        return VerifyCalls(
            "rewrite . --view same --term Add(Num(2),Neg(Num(1))) --stats --trace",
            "rewrite . --view same --term Add(Num(2),Num(1)) --stats --max-nodes 3",
            "rewrite . --view same --term Neg(Num(1)) --dot",
            "select . --saturate same --cost --term Add(Num(1),Var(\"x\"))",
            "prove . --view same --explain --term Num(1) --term Neg(Num(-1)) --term Num(1) --term Num(2)",
            "prove . --view same --term Num(1) --term Neg(Num(-1)) --max-rounds 0",
            "prove . --view same --term Num(1)",
            "prove . --view simplify --term Num(1) --term Num(1)",
            "select . --max-nodes 5",
            "rewrite . --view same --term Mul(Num(0),Num(1))"
        );
    }

    [Fact]
    public Task A_fault_in_a_spec_or_an_input_is_exit_code_1()
    {
        scratch
            .Write("more/Throw.k", "%namespace Calc;\n%rview crash;\nNum(n) -> <crash: Num({ 1 / n })>;")
            .Write("more/Typo.k", "%namespace Calc;\nNum(n) -> <: Num({ m })>;")
            .Write("more/Warn.k", "%option no-csgio")
            .Write("terms.txt", "Num(1)\nNum(x)");
        return VerifyCalls(
            "check Missing.k",
            "check Calc.k more/Warn.k --strict",
            "print Calc.k --input terms.txt",
            "print Calc.k --input missing.txt",
            "print Calc.k more/Typo.k --term Num(1)",
            "rewrite Calc.k more/Throw.k --view crash --term Num(0)",
            "rewrite Calc.k --view simplify --max-steps 1 --term Neg(Neg(Num(7)))",
            "select Calc.k Risc.burg --goal imm --term Var(\"x\")"
        );
    }

    [Fact]
    public Task A_wrong_call_is_exit_code_2() =>
        VerifyCalls(
            "",
            "frobnicate",
            "generate Calc.k",
            "check Calc.k --strcit",
            "rewrite . --view simplfy",
            "print . --width -1",
            "print . --phylum Exp",
            "select . --cost --dot",
            "select . --goal rge",
            "convert . --to xml"
        );

    [Fact]
    public void Help_shows_an_example_of_each_command() =>
        Assert.All(
            (string[])["generate", "check", "rewrite", "print", "select", "prove", "convert", "import"],
            command =>
                Assert.Contains(
                    $"  dotnet termkit {command} ",
                    Tool.Run($"{command} --help").Succeeded(),
                    StringComparison.Ordinal
                )
        );

    [Theory]
    [InlineData("prove --view v --input t.txt --input none.txt", "t.txt(2,1): error TK1010: The terms are proved in")]
    [InlineData(
        "prove --view v --input t.txt --input t.yaml",
        "t.txt(2,1): error TK1010: S(\"\\uD800\") is of phylum E, but its partner at t.yaml(2,1) is of phylum F."
    )]
    [InlineData("convert --to yaml --input t.txt", "t.txt(2,1): error TK1003: The term has half of a surrogate pair")]
    [InlineData("print --view huge --input t.txt", "t.txt: error TK1011: There is not enough memory.")]
    public void A_fault_in_an_input_names_its_file(string call, string message)
    {
        scratch
            .Write("e.k", "E: S(string); F: A(); %rview v {saturate}; S(_) -> [huge: { _ = new E[int.MaxValue]; }];")
            .Write("t.txt", "// one\nS(\"\\uD800\")")
            .Write("t.yaml", "# one\n$op: A")
            .Write("none.txt", "");
        Assert.StartsWith(message, Tool.Run(call, "e.k").Failed(), StringComparison.Ordinal);
    }

    [Fact]
    public void Formats_are_recognised_on_standard_input()
    {
        byte[] binary = Tool.Reading("Num(1) Neg(Num(2))").Run("convert . --to binary").Bytes;
        Assert.Equal("1\n-2\n", (Tool with { Input = binary }).Run("print . --view infix").Succeeded());
    }

    [Theory]
    [InlineData(".")]
    [InlineData("Calc.k Kinds.k Program.cs")]
    public void A_program_gives_its_types_and_does_not_run(string spec)
    {
        scratch
            .Write("Kinds.k", "%namespace Calc; %type Kind = Kinds.Kind; Sort: Of(Kind);")
            .Write("Program.cs", "Unknown.Run();\nnamespace Kinds { public enum Kind { Odd } }");
        Assert.Equal("Of(Odd)\n", Tool.Run($"print {spec} --term Of(Odd)").Succeeded());
    }

    [Fact]
    public void A_list_needs_its_phylum_named()
    {
        scratch.Write("List.k", "%namespace Calc; Exprs: list Expr;");
        Assert.Equal(
            "[Num(1)]\n",
            Tool.Run("rewrite . --view simplify --phylum Exprs --term [Neg(Num(-1))]").Succeeded()
        );
        Assert.Contains("--phylum", Tool.Run("print . --term []").Failed(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_terminal_gets_the_line_and_a_caret_and_only_it_gets_colour()
    {
        scratch.Write("Bad.k", "E: A(itn);");
        const string Line = "Bad.k(1,6): error TK2001: Unknown type 'itn'. Did you mean 'int'?\n";
        Assert.Equal(Line, Tool.Run("check Bad.k").Errors);
        Assert.Matches(@"\?\n +E: A\(itn\);\n {7,}\^", (Tool with { IsInteractive = true }).Run("check Bad.k").Errors);
        Assert.Contains('\e', (Tool with { IsInteractive = true, HasColor = true }).Run("check Bad.k").Errors);
    }

    [Fact]
    public void Generate_removes_only_its_own_stale_files_and_a_failure_changes_nothing()
    {
        scratch.Write("a.k", "Old: A();").Write("out/Mine.g.cs", "// mine");
        Tool.Run("generate a.k -o out").Succeeded();
        File.Copy(scratch.PathOf("out/Generated.Old.g.cs"), scratch.PathOf("out/Copy.g.cs"));
        scratch.Write("a.k", "New: A(;");
        Tool.Run("generate a.k -o out").Failed();
        Assert.Contains("Generated.Old.g.cs", scratch.List("out"));

        scratch.Write("a.k", "New: A();");
        Tool.Run("generate a.k -o out --namespace N").Succeeded();
        Assert.Equal(
            ["Copy.g.cs", "Mine.g.cs", "N.New.g.cs", "N.Terms.Schema.g.cs", "N.Terms.g.cs", "N.Views.g.cs"],
            scratch.List("out")
        );
    }

    [Theory]
    [InlineData("generate Calc.k -o out", "out/Calc.Expr.g.cs")]
    [InlineData("import m.brg -o out", "out/m.burg")]
    public void A_file_of_the_user_is_never_replaced(string call, string file)
    {
        scratch.Write("m.brg", "%term A=1\n%%\nr: A = 1;\n").Write(file, "mine");
        Assert.StartsWith("out: error TK1009: '", Tool.Run(call).Failed(), StringComparison.Ordinal);
        Assert.Equal(("mine", 1), (scratch.Read(file), scratch.List("out").Length));
    }

    [Fact]
    public void A_closed_pipe_ends_the_tool_quietly()
    {
        scratch.Write("many.txt", string.Concat(Enumerable.Repeat("Num(1234567)\n", 100_000)));
        using Process tool = Start("print Calc.k --input many.txt");
        Assert.Equal("Num(1234567)", tool.StandardOutput.ReadLine());
        tool.StandardOutput.Close();
        Assert.Equal("", tool.StandardError.ReadToEnd());
        tool.WaitForExit();
        Assert.Equal(0, tool.ExitCode);
    }

    private Process Start(string call) =>
        new Shell(scratch.Root) { Variables = { ["TERMKIT_CACHE"] = Tool.Cache } }.Start(
            "dotnet",
            [ToolCall.Assembly, .. call.Split(' ')]
        );

    private SettingsTask VerifyCalls(params string[] calls) => Verify(string.Join('\n', calls.Select(Transcript)));

    private string Transcript(string call)
    {
        Outcome outcome = Tool.Run(call);
        string errors = string.Concat(outcome.Errors.Split('\n').SkipLast(1).Select(line => $"! {line}\n"));
        return $"$ {call}\n{outcome.Output}{errors}exit {outcome.Code}\n";
    }
}

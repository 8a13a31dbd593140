using System.Text;
using TermKit.Tool.Compiling;
using static TermKit.Tests.Importing.Libraries;

namespace TermKit.Tests.Importing;

/// <summary>What cannot be imported, or done with an import, gets one located error.</summary>
public class ImportFaultTests
{
    [Fact]
    public Task Each_misuse_says_why()
    {
        string[] specs =
        [
            "%import Irr;",
            "%import IrLib;",
            "Stmt: Set(Exprs);",
            "%import Syntax, Ir; Stmt: Set(Expr);",
            "%import Syntax, Ir; Add(a, b) -> <v: a>;",
            "%import Ir; Ir.Expr: Neg(Expr);",
            "%import Ir; %attr int Expr::mark;",
            "%import Ir; %attr int Expr::size => 0;",
            "%import Ir; Const(1) -> <fold: Const(2)>;",
            "%import Ir; depth(Const(1)) => 5;",
            "%import Ir; %rview all: fold;",
            "%import Ir; Big() -> <v: Const(0)>;",
            "%import Ir; %function f(Expr): int; f(Const(_)) => 1;",
        ];
        return Verify(
            string.Concat(specs.Select(text => $"{text}\n  {Assert.Single(Importer(true, "a.k", text).Check())}\n"))
        );
    }

    [Fact]
    public void Included_code_may_not_change_its_meaning() =>
        Assert.Contains(
            "TK3015: The view 'fold' cannot be included, since its C# uses 'Abs'",
            Assert.Single(
                Spec.Of("a.k", "%namespace A; %using static System.Math; E: N(int); N(n) -> <fold: N(Abs(n))>;")
                    .With("b.k", "%import A; %{ static int Abs(int n) => 42; %} %rview all: fold;")
                    .Check()
            )
        );

    [Fact]
    public void A_type_that_is_out_of_reach_matters_only_where_it_is_used() =>
        Assert.Empty(
            Spec.Of("b.k", "%import G; N(0) -> <v: N(1)>;")
                .Referencing(
                    Spec.Of("a.k", "%namespace G; %type H = H; E: N(int);")
                        .With("H.cs", "namespace G; enum H;")
                        .Library("G")
                )
                .Compile()
                .Selectors
        );

    [Fact]
    public void A_cycle_is_one_error() =>
        Assert.Equal(
            ["c.k(1,23): error TK1013: The imports form a cycle: A -> B -> C -> A."],
            Spec.Of("a.k", "%namespace A; %import B; X: X(Y);")
                .With("b.k", "%namespace B; %import C; Y: Y();")
                .With("c.k", "%namespace C; %import A; Z: Z(X);")
                .Check()
        );

    [Fact]
    public void A_missing_or_internal_assembly_is_named()
    {
        Reference middle = Spec.Of("m.k", "%namespace M; %import Ir; S: S(Expr);")
            .Referencing(IrLibrary)
            .Library("Middle");
        Assert.Equal(
            ["a.k(1,9): error TK1013: 'M' imports 'Ir' from the assembly 'IrLib', which is not referenced."],
            Spec.Of("a.k", "%import M; T: T(S);").Referencing(middle).Check()
        );
        Reference hidden = Spec.Of("h.k", "%namespace H; S: S();").Library("Hidden", isInternal: true);
        Assert.Contains(
            "internal to the assembly 'Hidden'",
            Assert.Single(Spec.Of("a.k", "%import H;").Referencing(hidden).Check())
        );
    }

    [Fact]
    public void Damage_to_any_byte_of_the_declarations_is_one_error_or_harmless()
    {
        int start = StartOfDeclarations(SyntaxLibrary);
        foreach (int offset in Enumerable.Range(0, 300))
        {
            byte[] image = [.. SyntaxLibrary.Image];
            image[start + offset] ^= 0x55;
            List<string> errors = Spec.Of("a.k", "%import Syntax; S: S(Expr);")
                .Referencing(new Reference("", "", image, []))
                .Check();
            Assert.True(
                errors is []
                    || (errors is [var only] && only.StartsWith("a.k(1,9): error TK101", StringComparison.Ordinal)),
                $"{offset}"
            );
            Assert.True(errors is not [] || offset is < 7 or > 150, $"{offset}");
        }
    }

    [Fact]
    public void Newer_declarations_ask_for_an_update()
    {
        byte[] image = [.. SyntaxLibrary.Image];
        image[StartOfDeclarations(SyntaxLibrary) + 2] = 9;
        Assert.Equal(
            "a.k(1,9): error TK1014: 'Syntax' cannot be imported: the assembly 'SyntaxLib' has declarations of "
                + "version 9, and this TermKit reads up to 1. Update TermKit.",
            Assert.Single(
                Spec.Of("a.k", "%import Syntax; S: S(Expr);").Referencing(new Reference("", "", image, [])).Check()
            )
        );
    }

    [Fact]
    public Task Declarations_of_version_1_are_as_they_were_and_hold_no_rule()
    {
        Assert.Equal(
            Spec.Of("Ir.k", IrText).Generate().Declared[0].Lines,
            Spec.Of("Ir.k", IrText + "Mul(x, Const(1)) -> <fold: x>;").Generate().Declared[0].Lines
        );
        return Verify(string.Join('\n', IrLibrary.Libraries[0].Lines));
    }

    [Fact]
    public void An_importer_that_was_not_rebuilt_after_a_change_says_so()
    {
        Reference importer = Spec.Of("m.k", "%namespace M; %import Syntax; Num(0) -> <v: Num(1)>;")
            .Referencing(SyntaxLibrary)
            .Library("M");
        Reference changed = Spec.Of(
                "s.k",
                SyntaxText.Replace("Expr: Num", "Expr: Nil() | Num", StringComparison.Ordinal)
            )
            .Library("SyntaxLib");
        Exception fault = Assert.ThrowsAny<Exception>(() =>
            new Spec().Referencing(changed, importer).Run("Syntax.Terms.Num(0).Rewrite(M.Views.V);")
        );
        Assert.Contains("has changed since 'M' was built", fault.GetBaseException().Message);
    }

    [Fact]
    public void The_tool_takes_references_and_finds_what_lies_beside_them()
    {
        Reference middle = Spec.Of("m.k", "%namespace M; %import Ir; S: Set(Expr);")
            .Referencing(IrLibrary)
            .Library("Middle");
        using Scratch scratch = new Scratch()
            .Write("lib/IrLib.dll", IrLibrary.Image)
            .Write("lib/Middle.dll", middle.Image)
            .Write("a.k", "%import M, Ir; Const(3) -> <v: Const(4)>;");
        var tool = new ToolCall(scratch.Root) { Cache = scratch.PathOf("cache") };
        const string Call = "a.k --reference lib/Middle.dll";
        Assert.Equal(
            "Set(Const(4))\n",
            tool.Run($"rewrite {Call} --view fold --view v --term Set(Add(Const(1),Const(2)))").Succeeded()
        );
        Assert.Equal("1\n", tool.Run($"call {Call} --function Ir.depth --term Add(Const(1),Const(2))").Succeeded());
        Assert.Equal(
            "[Const(1)]\n",
            tool.Run($"convert {Call} --phylum Ir.Exprs --to text --term [Const(1)]").Succeeded()
        );
        scratch.Write("lib/Middle.dll", Spec.Of("m.k", "%namespace M; S: Other();").Library("Middle").Image);
        Assert.Contains("error TK1013", tool.Run($"rewrite {Call} --view v --term Other").Failed());
        Assert.Contains(
            "a.k(1,1): error TK1001: This is not a .NET assembly.",
            tool.Run("check a.k --reference a.k").Failed()
        );
    }

    /// <summary>
    /// The attribute's arguments: a prolog, the version, a flag, a checksum, a count, and the first line.
    /// </summary>
    private static int StartOfDeclarations(Reference library) =>
        library.Image.AsSpan().IndexOf(Encoding.UTF8.GetBytes(library.Libraries[0].Lines[0])) - 1 - (2 + 4 + 1 + 4 + 4);
}

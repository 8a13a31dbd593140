using static TermKit.Tests.Importing.Libraries;

namespace TermKit.Tests.Importing;

/// <summary>Everything works over imported phyla, and alike within a project and across assemblies.</summary>
public class ImportedPhylaTests
{
    private const string Lower = """
        %namespace Low;
        %import Syntax, Ir;
        Stmt: Set(name: string, value: Ir.Expr) | Seq(first: Stmt, second: Stmt) | Source(Syntax.Expr) | All(Exprs);
        %function lower(e: Syntax.Expr): Ir.Expr;
        lower(Num(n)) => Const(n);
        lower(Name(x)) => Reg(x);
        lower(Add(a, b)) => Add(lower(a), lower(b));
        lower(Sum([])) => Const(0);
        lower(Sum([x, ..rest])) => Add(lower(x), lower(Sum(rest)));
        %function cost(Stmt): int;
        cost(Set(_, e)) => depth(e);
        cost(_) => 0;
        %attr bool Ir.Expr::isLeaf => Size == 1;
        %rview tidy, grow;
        Ir.Add(x ~ Zero()) -> <tidy: x>;
        On(Day.Monday) -> <tidy: Const(1)>;
        Both(p) -> <tidy: Const({ p.First })>;
        Seq(Set(x, _), s=Set(x, _)) -> <tidy: s>;
        Mul(a, Const(2)) -> <grow: Ir.Add(a, a)>;
        Set(x, e) -> [show: x " := " e:infix];
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Functions_views_patterns_types_and_attributes_are_used_as_ones_own(bool isReferenced)
    {
        const string Program = """
            using Low;
            Ir.Expr e = Terms.Lower(Syntax.Expr.Parse("Sum([Add(Num(1), Num(2)), Name(\"x\")])"));
            Console.WriteLine(e.Print(Ir.Views.Infix));
            Stmt s = Terms.Seq(Terms.Set("a", Ir.Terms.Const(0)), Terms.Set("a", e));
            Console.WriteLine(s.Rewrite(Views.Tidy).Print(Views.Show));
            Console.WriteLine(s.Rewrite(Ir.Views.Fold));
            Console.WriteLine($"{Terms.Cost(Terms.Set("a", e))} {e.IsLeaf} {Ir.Terms.Reg("r").IsLeaf}");
            Console.WriteLine(Ir.Terms.Mul(Ir.Terms.On(DayOfWeek.Monday), Ir.Terms.Both((7, ""))).Rewrite(Views.Tidy));
            Ir.Expr grown = Ir.Terms.Mul(e, Ir.Terms.Const(2)).Rewrite(Views.Grow);
            Console.WriteLine(ReferenceEquals(grown, Ir.Terms.Add(e, e)));
            """;
        Assert.Equal(
            """
            1 + 2 + (x + 0)
            a := 1 + 2 + x
            Seq(Set("a", Const(0)), Set("a", Add(Const(3), Add(Reg("x"), Const(0)))))
            2 False True
            Mul(Const(1), Const(7))
            True
            """,
            Importer(isReferenced, "Low.k", Lower).Run(Program)
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Mixed_terms_go_through_every_format_at_any_depth(bool isReferenced)
    {
        const string Program = """
            using Low;
            using TermKit;
            Ir.Expr ir = Ir.Terms.Const(0);
            Syntax.Expr source = Syntax.Terms.Num(1);
            for (int i = 0; i < 100_000; i++)
            {
                (ir, source) = (Ir.Terms.Add(ir, Ir.Terms.Const(1)), Syntax.Terms.Add(Syntax.Terms.Num(i), source));
            }
            Stmt s = Terms.Seq(Terms.Source(source), Terms.All([ir, Ir.Terms.Reg("r")]));
            foreach (TermFormat format in Enum.GetValues<TermFormat>().Except([TermFormat.Dot]))
            {
                var stream = new MemoryStream();
                s.Write(stream, format);
                stream.Position = 0;
                Console.Write(ReferenceEquals(Stmt.Read(stream), s) ? "same " : $"{format} ");
            }
            Console.Write(((Seq)s.Rewrite(Ir.Views.Fold)).Second);
            Console.Write($" {Ir.Terms.Depth(Terms.Lower(source))} {Ir.Terms.Depth(ir.Rewrite(Views.Tidy))}");
            """;
        Assert.Equal(
            """same same same same All([Const(100000), Reg("r")]) 100000 99999""",
            Importer(isReferenced, "Low.k", Lower).Run(Program)
        );
    }

    [Theory]
    [InlineData(false, "@Package Arm; @Import Ir;")]
    [InlineData(true, "@Package Arm; @Import Ir;")]
    [InlineData(true, "@Package Ir;")]
    public void A_selector_covers_imported_phyla(bool isReferenced, string heading)
    {
        const string Rules = """
            @ReturnType string;
            @Complete reg: Expr except On, Both;
            reg = Const(long n): 1 => $"{n}";
            reg = Reg(string r): 0 => r;
            reg = Add(reg a, reg b): 1 => $"add({a},{b})";
            reg = Mul(reg a, reg b): 3 => $"mul({a},{b})";
            reg = Add(Mul(reg a, reg b) ~ reg c) provided (c.Size == 1): 3 => $"madd({a},{b},{c})";
            """;
        string program = $$"""
            var selector = new {{heading.Split(' ', ';')[1]}}.ArmSelector();
            var e = Ir.Expr.Parse("Add(Const(4), Mul(Reg(\"a\"), Reg(\"b\")))");
            Console.Write($"{selector.Reduce(e)} {selector.CostOf(e, 0)} {selector.Explain(e, 0).Cost}");
            """;
        Assert.Equal("madd(a,b,4) 4 4", Importer(isReferenced, "Arm.burg", heading + Rules).Run(program));
    }

    [Fact]
    public void Two_importers_that_know_nothing_of_each_other_keep_their_results_apart()
    {
        var left = Spec.Of("L.k", "%namespace L; %import Ir; Const(1) -> <v: Const(2)>;")
            .Referencing(IrLibrary)
            .Library("L");
        var right = Spec.Of("R.k", "%namespace R; %import Ir; Const(2) -> <v: Const(3)>;")
            .Referencing(IrLibrary)
            .Library("R");
        const string Program = """
            var e = Ir.Expr.Parse("Mul(Const(1), Const(2))");
            Console.Write($"{e.Rewrite(L.Views.V)} {e.Rewrite(R.Views.V)} {e.Rewrite(L.Views.V).Rewrite(R.Views.V)}");
            """;
        Assert.Equal(
            "Mul(Const(2), Const(2)) Mul(Const(1), Const(3)) Mul(Const(3), Const(3))",
            Spec.Of("Top.k", "%import L, R;").Referencing(IrLibrary, left, right).Run(Program)
        );
    }

    [Fact]
    public void A_phylum_over_an_unshared_import_is_unshared_and_keeps_attributes()
    {
        const string Program = """
            var at = Syntax.Terms.At(Syntax.Terms.Num(0));
            at.Line = 7;
            var box = Generated.Terms.Box(at);
            var after = (Generated.Box)box.Rewrite(Generated.Views.V);
            Console.Write($"{after} {after.Placed.Line} {ReferenceEquals(box, Generated.Terms.Box(at))}");
            """;
        Assert.Equal(
            "Box(At(Num(1))) 7 False",
            Importer(true, "a.k", "%import Syntax; Boxes: Box(Placed); Num(0) -> <v: Num(1)>;").Run(Program)
        );
    }

    [Fact]
    public void A_view_may_include_one_of_another_namespace_in_its_project() =>
        Assert.Equal(
            "Const(3)\n",
            Rewritten(
                "%import Ir; %rview all: fold; Mul(x, Const(1)) -> <all: x>;",
                "Add(Mul(Const(1), Const(1)), Const(2))"
            )
        );

    private static string Rewritten(string spec, string term)
    {
        using Scratch scratch = new Scratch().Write("Ir.k", IrText).Write("a.k", spec);
        return new ToolCall(scratch.Root).Run("rewrite . --view all --term", term).Succeeded();
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Names_may_be_qualified_everywhere_and_operands_get_their_parentheses(bool isReferenced) =>
        Assert.Equal(
            "(1 + 2)! 1 * 2! Const(1)",
            Importer(
                    isReferenced,
                    "a.k",
                    """
                    %import Ir;
                    %type Mark = Place;
                    T: Marked(Mark);
                    On(Ir.Day.Friday) -> <v: Const(1)>;
                    %precedence show { left Add; postfix Bang; left Mul; }
                    Bang(e) -> [show: e:infix "!"];
                    """
                )
                .With("b.phyla.yaml", "phyla:\n  S:\n    operators:\n      Bang: { e: Ir.Expr }")
                .With("Place.cs", "namespace Ir;\n/// <summary>A place.</summary>\npublic struct Place;")
                .Run(
                    """
                    using Generated; using static Ir.Terms; using static Generated.Terms;
                    Console.Write($"{Bang(Add(Const(1), Const(2))).Print(Views.Show)} ");
                    Console.Write($"{Bang(Mul(Const(1), Const(2))).Print(Views.Show)} ");
                    Console.Write(On(DayOfWeek.Friday).Rewrite(Views.V));
                    """
                )
        );

    [Fact]
    public void A_selector_reduces_an_imported_child_of_its_own_operator() =>
        Assert.Equal(
            "3",
            Spec.Of("a.k", "%namespace Ir; Code: Nop();")
                .With("b.k", "%import Ir; E: Inline(code: Code);")
                .With("M.burg", "reg = Inline(code): 1; code = Nop(void): 2;")
                .Run("using Generated; Console.Write(new MSelector().CostOf(Terms.Inline(Ir.Terms.Nop()), 0));")
        );
}

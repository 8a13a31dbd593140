namespace TermKit.Tests.Saturation;

public class SaturationTests
{
    private const string Phyla = """
        E: Var(name: string) | Num(value: int) | Neg(e: E) | Add(l: E, r: E) | Mul(l: E, r: E) | All(parts: E*)
            | Seq(Es);
        Es: list E;
        %rview v {saturate};
        """;

    private const string Regroup = "Add(a, b) -> Add(b, a); Add(a, Add(b, c)) -> Add(Add(a, b), c);";
    private const string Usings =
        "using Generated; using TermKit; using TermKit.Saturation; using static Generated.Terms;";

    [Fact]
    public void A_sum_has_the_nodes_and_classes_that_counting_gives() =>
        Assert.Equal(
            "Saturated 18669 511 True",
            Run(Regroup, """
                E sum = Enumerable.Range(1, 8).Aggregate((E)Num(0), (rest, i) => Add(Num(i), rest));
                var graph = sum.Saturate(Views.V);
                var pictures = Enumerable.Range(0, 4).AsParallel().Select(_ => sum.Saturate(Views.V).ToDot());
                Console.Write($"{graph.StopReason} {graph.NodeCount} {graph.ClassCount} ");
                Console.Write($"{pictures.All(graph.ToDot().Equals)}");
                """)
        );

    [Theory]
    [InlineData("x=E -> Add(x, Neg(x)); x=E -> Mul(x, x); Add(a, b) -> Neg(Add(Neg(a), b));", "NodeLimit 5000")]
    [InlineData("All([..a]) -> All([..a, ..a]);", "NodeLimit 19")]
    [InlineData("Num(n) -> Num({ n + 1 });", "RoundLimit 102")]
    public void Rules_that_explode_stop(string rules, string end) =>
        Assert.Equal(end, Run(rules, """
            var graph = All([Num(1)]).Saturate(Views.V, new() { MaxNodes = 5_000 });
            Console.Write($"{graph.StopReason} {graph.NodeCount}");
            """));

    [Fact]
    public void A_token_ends_a_round_and_what_its_rules_call() =>
        Assert.Equal("OperationCanceledException", Run("Num(n) provided (Spin(n) > 0) -> Num(0);", """
            using var source = new CancellationTokenSource();
            Terms.Stop = source;
            try { Num(1).Saturate(Views.V, new() { CancellationToken = source.Token }); }
            catch (Exception fault) { Console.Write(fault.GetType().Name); }
            """, """
            %{ public static CancellationTokenSource Stop = null!;
               static int Cancel(int n) { Stop.Cancel(); return n + 1; } %}
            %function spin(int): int; spin(n) => spin(Cancel(n));
            """));

    [Fact]
    public void A_match_is_tried_again_when_a_smallest_term_changes() =>
        Assert.Equal("Num(1)", Run(
            "Neg(Neg(x)) -> x; Add(x, Num(0)) -> Neg(Neg(x)); Mul(x, _) provided (x.Size == 1) -> Num(1);",
            """Console.Write(Mul(Add(Var("x"), Num(0)), Num(5)).Rewrite(Views.V));""",
            "%attr int E::size => 1 + GetChildren().OfType<E>().Sum(e => e.Size);"
        ));

    [Fact]
    public void The_term_of_a_where_is_matched_by_its_class() =>
        Assert.Equal("Var(\"zero\") Var(\"zero\")", Run(
            """
            Add(x, Neg(x)) -> Num(0);
            All([a, b]) where Num(0) := Add(a, Neg(b)) -> Var("zero");
            Seq([.., a, ..]) where [Num(0)] := twice(a) -> Var("zero");
            """,
            """Console.Write($"{All([Num(2), Num(2)]).Rewrite(Views.V)} {Seq([Num(1), Num(3)]).Rewrite(Views.V)}");""",
            "%function twice(E): E*; twice(e) => [Add(e, Neg(e))];"
        ));

    [Fact]
    public void A_constant_hides_its_class_from_rules_alone() =>
        Assert.Equal(
            "Saturated True Var(\"a\") False",
            Run(
                """Var("a") -> Num(1); Neg(x) -> Mul(x, x); Mul(Var(_), _) -> Num(9);""",
                """
                var graph = Neg(Var("a")).Saturate(Views.V);
                Console.Write($"{graph.StopReason} {graph.Contains(Mul(Var("a"), Num(1)))} ");
                Console.Write($"{((Neg)graph.Smallest()).E} {graph.Contains(Num(9))}");
                """,
                "%constant Num;"
            )
        );

    [Fact]
    public void Two_equal_constants_are_shown_with_the_steps_between_them() =>
        Assert.Equal(
            """
            The rules of view 'v' make Num(0) equal to Num(1).
                Num(0)
              = Mul(Num(0), Num(0))  by a.k:5, backward
              = Num(1)  by a.k:6
            """,
            Run("Mul(Num(0), _) -> Num(0);\nMul(x, x) -> Num(1);", """
                try { Mul(Num(0), Num(0)).Rewrite(Views.V); }
                catch (UnsoundRulesException fault) { Console.Write(fault.Message); }
                """, "%constant Num;")
        );

    [Fact]
    public void Nothing_recurses_by_the_depth_of_a_term() =>
        Assert.Equal(
            "True True 1 True",
            Run(
                "Add(x, Num(0)) -> x;",
                """
                E Tower(E term) => Enumerable.Range(0, 300_000).Aggregate(term, (below, _) => Neg(below));
                (E large, E small) = (Tower(Add(Num(1), Num(0))), Tower(Num(1)));
                var graph = Mul(large, small).Saturate(Views.V, new() { MaxNodes = 1_000_000 });
                Console.Write($"{graph.Smallest() == Mul(small, small)} {graph.Contains(Mul(small, large))} ");
                Console.Write($"{large.Prove(small, Views.V)!.Steps.Count} ");
                Console.Write($"{graph.Cheapest(new SSelector()) == Mul(small, small)}");
                """
            )
        );

    [Fact]
    public void Time_goes_by_distinct_subterms() =>
        Assert.Equal(
            "True True",
            Run(
                "Add(x, Num(0)) -> x;",
                """
                E Tower(E term) => Enumerable.Range(0, 100).Aggregate(term, (below, _) => Mul(below, below));
                E large = Tower(Add(Num(1), Num(0)));
                Console.Write($"{large.Rewrite(Views.V) == Tower(Num(1))} ");
                Console.Write($"{large.Prove(Tower(Num(1)), Views.V) is not null}");
                """
            )
        );

    [Fact]
    public void A_list_may_contain_itself() =>
        Assert.Equal("Num(7) True", Run("ConsEs(Num(0), rest) -> rest; Seq([..a, Num(1), ..a]) -> Num(7);", """
            var graph = Seq([Num(2), Num(1), Num(0), Num(2)]).Saturate(Views.V);
            Console.Write($"{graph.Smallest()} {graph.Contains(Seq([Num(2), Num(1), Num(0), Num(0), Num(2)]))}");
            """));

    [Fact]
    public void A_segment_that_is_not_used_visits_each_class_once() =>
        Assert.Equal("Saturated", Run(
            "ConsEs(a, ConsEs(b, r)) -> ConsEs(b, ConsEs(a, r)); Seq([.., Var(_), ..]) -> Num(0);",
            "Console.Write(Seq([.. Enumerable.Range(1, 12).Select(Num)]).Saturate(Views.V).StopReason);"
        ));

    [Fact]
    public void Rewrite_takes_its_options_and_can_be_nested() =>
        Assert.Equal(
            "Neg(Num(1)) 2 Add(Num(1), Num(0)) RewriteLimitException",
            Run(
                "Add(x, Num(0)) -> x; Mul(x, _) -> x->rewrite(outer);",
                """
                var counts = new Dictionary<RewriteRule, long>();
                E term = Add(Add(Num(1), Num(0)), Num(0));
                Console.Write($"{Mul(All([term]), Num(3)).Rewrite(Views.V)} ");
                term.Rewrite(Views.V, new() { Counts = counts });
                Console.Write($"{counts.Values.Sum()} ");
                Console.Write($"{Add(Num(1), Num(0)).Rewrite(Views.V, new() { Window = new(0, 0) })} ");
                try { term.Rewrite(Views.V, new() { MaxSteps = 1 }); }
                    catch (Exception fault) { Console.Write(fault.GetType().Name); }
                """,
                "%rview outer; All([x]) -> <outer: Neg(x->rewrite(v))>;"
            )
        );

    [Fact]
    public void A_view_goes_through_an_importer_and_an_importer_has_its_constants()
    {
        var library = Spec.Of("a.k", $"%namespace Ir; {Phyla} %constant Num; Neg(Neg(x)) -> <v: x>;").Library("IrLib");
        Spec importer = Spec.Of("b.k", "%import Ir; S: Set(string, E); %rview w {saturate}; Num(1) -> <w: Num(2)>;");
        Assert.Equal("Set(\"x\", Num(1)) unsound", importer.Referencing(library).Run("""
            using TermKit.Saturation; using static Ir.Terms; using static Generated.Terms;
            var set = Set("x", Neg(Neg(Num(1))));
            Console.Write(set.Rewrite(Ir.Views.V));
            try { set.Saturate(Generated.Views.W); } catch (UnsoundRulesException) { Console.Write(" unsound"); }
            """));
    }

    [Fact]
    public void Misuse_says_why()
    {
        Assert.Equal(
            [
                "a.k(1,34): error TK3018: Neg(U) has subterms, so it is no constant.",
                "a.k(1,60): error TK3018: The view 'v' saturates, which needs shared terms. But U is unshared.",
            ],
            Spec.Of("a.k", "U {!uniq}: Z()|Neg(U); %constant Neg; %rview v {saturate}; Neg(x) -> <v: x>; Z -> <: Z()>;")
                .Check()
        );
        Assert.Equal(
            "term view ",
            Run(
                "",
                """
                foreach (Action call in new Action[] { () => Z().Saturate(Views.V),
                    () => Num(1).Saturate(Views.BaseRview) })
                    try { call(); } catch (ArgumentException fault) { Console.Write(fault.ParamName + " "); }
                """,
                "U {!uniq}: Z();"
            )
        );
    }

    [Fact]
    public void A_proof_of_too_many_steps_is_refused_before_any_is_built() =>
        Assert.Equal("True", Run("Num(0) -> Num(1);", """
            E Doubled(int leaf) => Enumerable.Range(0, 2_000).Aggregate((E)Num(leaf), (e, _) => Add(e, e));
            Proof proof = Doubled(0).Prove(Doubled(1), Views.V)!;
            long before = GC.GetAllocatedBytesForCurrentThread();
            try { _ = proof.Steps; }
            catch (InvalidOperationException) { Console.Write(GC.GetAllocatedBytesForCurrentThread() - before < 3e7); }
            """));

    [Fact]
    public void A_segment_takes_no_path_that_leads_to_no_match() =>
        Assert.Equal("Saturated", Run("""
            Seq([..a, Seq(b), ..c]) -> Seq([..a, ..b, ..c]);
            Seq([..a, Num(_), ..b, Var(_), ..]) -> Seq([..a, ..b]);
            ConsEs(x, [y, ..rest]) -> [y, x, ..rest];
            """, """
            E sum = Seq([.. Enumerable.Range(1, 13).Select(Num)]);
            Console.Write(sum.Saturate(Views.V, new() { MaxNodes = 100_000, MaxRounds = 1_000 }).StopReason);
            """));

    private static string Run(string rules, string program, string more = "") =>
        Spec.Of("a.k", $"{Phyla}\n%rewrite v {{ {rules} }}\n{more}")
            .With("S.burg", "r = Num(_): 1; r = Neg(r): 1; r = Add(r, r): 1; r = Mul(r, r): 1;")
            .Run(Usings + program);
}

using Microsoft.CodeAnalysis;

namespace TermKit.Tests.Compiler;

public class GeneratedCodeTests
{
    private const string Phyla = """
        %namespace Calc;
        /// An expression.
        Expr: Num(value: int) | Add(left: Expr, right: Expr);
        """;

    private const string Rules = """
        %namespace Calc;
        %rview simplify;
        Add(Num(0), x) -> <simplify: x>;
        Add(Num(a), Num(b)) provided (a > 0) -> <simplify: Num({ a + b })>;
        %uview infix;
        %precedence infix { left Add; }
        Add(a, b) -> [infix: a " + " b];
        """;

    private const string Selector = """
        @Package Calc;
        @ReturnType string;
        reg = Num(int n): (n == 0 ? 1 : 2) => $"li {n}";
        reg = Add(reg a, reg b): 1 => $"add {a} {b}";
        """;

    [Fact]
    public Task The_output_is_as_it_was_last_read() =>
        Verify(TextOf(Spec.Of("Calc.k", Phyla).With("Rules.k", Rules).With("Risc.burg", Selector)));

    [Fact]
    public void The_order_of_the_inputs_does_not_matter() =>
        Assert.Equal(
            TextOf(Spec.Of("Calc.k", Phyla).With("Rules.k", Rules).With("Risc.burg", Selector)),
            TextOf(Spec.Of("Risc.burg", Selector).With("Rules.k", Rules).With("Calc.k", Phyla))
        );

    [Fact]
    public void Yaml_gives_the_same_classes() =>
        Assert.Equal(
            TextOf(Spec.Of("Calc.k", Phyla)),
            TextOf(
                Spec.Of(
                    "Calc.phyla.yaml",
                    """
                    namespace: Calc
                    phyla:
                      Expr:
                        doc: An expression.
                        operators:
                          Num: { value: int }
                          Add: { left: Expr, right: Expr }
                    """
                )
            )
        );

    [Fact]
    public void There_is_no_warning_with_nullable_off() =>
        Assert.Single(
            Spec.Of("Calc.k", Phyla + "Maybe: Maybe(Expr?, string?, int?);")
                .With("Rules.k", Rules)
                .With("Risc.burg", Selector)
                .Compile(NullableContextOptions.Disable)
                .Selectors
        );

    [Theory]
    [InlineData("", "r = Opt(r e, _): 1;")]
    [InlineData("", "r = Opt(Opt(_, int i) inner, _) provided (i > inner.I): 1;")]
    [InlineData("", "r = L(r xs*): 1;")]
    [InlineData("%rview s {saturate}; Opt(e, _) where k := e -> <s: L([k, k])>;", "")]
    [InlineData("S: Decl(E?) | K(int) { int line; }; %keep line; K(0) -> <v: Decl(null)>;", "")]
    public void An_optional_field_draws_no_warning(string rules, string selector) =>
        Assert.Single(
            Spec.Of("a.k", $"E: N() | Opt(e: E?, i: int) | L(Es?); Es: list E; {rules}")
                .With("a.burg", $"r = N(void): 1; {selector}")
                .Compile()
                .Selectors
        );

    [Theory]
    [InlineData("Terms.Num(1).Match<int>(num: n => 1);", "CS7036")]
    [InlineData("_ = new Num(1, default);", "TK0000")]
    [InlineData("Terms.Num(1).Value = 2;", "CS0200")]
    [InlineData("Terms.Add(null, Terms.Num(1));", "CS8625")]
    [InlineData("class V : ExprVisitor<int> { public override int VisitNum(Num n) => 1; }", "CS0534")]
    public void A_wrong_use_does_not_compile_quietly(string code, string id) =>
        Assert.Contains(
            Spec.Of("Calc.k", Phyla).With("Use.cs", $"using Calc; {code}").Compilation().GetDiagnostics(),
            each => each.Id == id
        );

    [Fact]
    public void Visitors_dispatch_on_the_operator() =>
        Assert.Equal(
            "3",
            Spec.Of("Calc.k", Phyla)
                .Run(
                    """
                    using Calc;
                    Console.Write(Expr.Parse("Add(Num(1), Num(2))").Accept(new Sum()));
                    class Sum : ExprVisitor<int>
                    {
                        public override int VisitNum(Num n) => n.Value;
                        public override int VisitAdd(Add a) => a.Left.Accept(this) + a.Right.Accept(this);
                    }
                    """
                )
        );

    [Theory]
    [InlineData("Go(Add(Num(0), Num(1))).Rewrite(Views.V)", "6 4 2")]
    [InlineData("Go(Go(Num(1))).Print(Views.P)", "7 7")]
    [InlineData("Add(Num(1), Go(Go(Num(1)))).Print(Views.P)", "7 7 8")]
    [InlineData("Add(Go(Num(1)), Num(1)).Print(Views.P)", "7")]
    public void Each_rule_has_its_line_in_a_stack_trace(string call, string lines)
    {
        const string Rules = """
            E: Num(int) | Add(E, E) | Go(E);
            Go(x) -> <v: f(x)>;
            %function f(e: E): E; %function g(e: E): E?;
            f(Add(a, b)) where c := g(a) => Add(b, c);
            f(e) => e;
            g(Num(n)) => Num({ 1 / n });
            Go(x) -> [p: "(" x { Check(x); } ")"];
            Add(a, b) provided (a is Num) -> [p: a " + " b];
            Num(_) -> [p: "n"];
            %{ static void Check(E e) => ArgumentOutOfRangeException.ThrowIfEqual(e, Num(1)); %}
            """;
        string program = $$"""
            using Generated; using static Generated.Terms;
            try { {{call}}; }
            catch (Exception fault)
            {
                var frames = new System.Diagnostics.StackTrace(fault, true).GetFrames();
                var own = frames.Where(each => each.GetFileName() is [.., '.', 'k'] && each.GetFileLineNumber() < 10);
                Console.Write(string.Join(' ', own.Select(each => each.GetFileLineNumber())));
            }
            """;
        var spec = Spec.Of("a.k", Rules);
        spec.IsDebug = true;
        Assert.Equal(lines, spec.Run(program));
    }

    private static string TextOf(Spec spec) => string.Join('\n', spec.Generate().Files.Select(file => file.Text));
}

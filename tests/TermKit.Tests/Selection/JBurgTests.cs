namespace TermKit.Tests.Selection;

/// <summary>Each directive and rule form of JBurg2, compiled and run on a tree that is not TermKit's.</summary>
public class JBurgTests
{
    private const string Tree = """
        global using static Builders;
        public enum Op { INT, ADD, CALL }
        public class Node(Op op, params Node[] children)
        {
            public object? Annotation;
            public Op GetOperator() => op;
            public int GetArity() => children.Length;
            public Node GetNthChild(int index) => children[index];
        }
        public class IntNode(int value) : Node(Op.INT) { public int Value => value; }
        public static class Builders
        {
            public static Node Int(int value) => new IntNode(value);
            public static Node Add(Node a, Node b) => new(Op.ADD, a, b);
            public static Node Call(params Node[] args) => new(Op.CALL, args);
        }
        """;

    private const string Head = "@INodeType Node; @OpcodeType Op; @NodeType INT = IntNode; @ReturnType int;\n";
    private const string Leaf = "e = INT(void): 1 { return #e.Value; }\n";
    private const string Sum = Leaf + "e = ADD(e a, e b): 1 { return a + b; }\n";
    private const string Three = "s.ReduceE(Add(Int(1), Int(2)))";

    [Theory]
    [InlineData("Language", $"@Language CSharp; {Sum}", Three, "3")]
    [InlineData("Package, Class", $"@Package A.B; @Class Burm; {Sum}", "new A.B.Burm().GetType()", "A.B.Burm")]
    [InlineData("Extends", $"@Extends List<int>; {Leaf} e = ADD(e, e) {{ Add(5); return Count; }}", Three, "1")]
    [InlineData(
        "Implements",
        $"@Implements IDisposable; {{ public void Dispose() {{ }} }} {Sum}",
        "s is IDisposable",
        "True"
    )]
    [InlineData(
        "Header",
        "@Header { using static System.Math; } e = INT(void) => Abs(__p.Value);",
        "s.ReduceE(Int(-4))",
        "4"
    )]
    [InlineData(
        "Members",
        $"@Members {{ int a = 2; }} @members {{ int b = 3; }} e = INT(void) => a * b;",
        "s.ReduceE(Int(0))",
        "6"
    )]
    [InlineData(
        "Constant",
        $"@Constant DEAR = 9; {Leaf} e = ADD(e, e): DEAR => DEAR;",
        "s.CostOf(Add(Int(1), Int(2)), 0)",
        "11"
    )]
    [InlineData("Start", $"@Start f; {Sum} f = e => -e;", "s.Reduce(Int(2))", "-2")]
    [InlineData(
        "variadic *",
        $"{Leaf} e = CALL(e args*): 1 {{ return args.Sum(); }}",
        "s.ReduceE(Call(Call(), Int(2), Int(3)))",
        "5"
    )]
    [InlineData(
        "variadic +",
        $"{Leaf} e = CALL(e args+): 1 => args[0];",
        "s.CostOf(Call(), 0) + \"/\" + s.CostOf(Call(Int(1)), 0)",
        "/2"
    )]
    [InlineData(
        "fixed, then variadic",
        $"{Leaf} e = CALL(e f e args*): 1 => f * args.Count;",
        "s.ReduceE(Call(Int(7), Int(0), Int(0)))",
        "14"
    )]
    [InlineData(
        "nested pattern",
        $"{Sum} e = ADD(e a, ADD(INT(void) b, e)): 0 => a * b.Value;",
        "s.ReduceE(Add(Int(5), Add(Int(2), Int(1))))",
        "10"
    )]
    [InlineData("simple transformation", $"f = e; {Sum}", "s.ReduceF(Add(Int(1), Int(2)))", "3")]
    [InlineData(
        "general transformation",
        $"@ReturnType t = string; t = e: 2 {{ return \"#\" + e; }}; {Sum}",
        "s.ReduceT(Int(1)) + s.CostOf(Int(1), 0)",
        "#13"
    )]
    [InlineData("JBurg.Reduction", $"{Leaf} e = ADD(e a, e b): 1 JBurg.Reduction Math.Max(a, b);", Three, "2")]
    [InlineData("@Reduction", $"{Leaf} e = ADD(e a, e b): 1 @Reduction Math.Min(a, b);", Three, "1")]
    [InlineData(
        "Prologue",
        """
            { public string Log = ""; int Note(object what) => (Log += what).Length; }
            e = INT(void) => Note(__p.Value);
            e = ADD(e, e): 1 Prologue Note(p.GetOperator()) JBurg.Reduction Note("!");
            """,
        $"{Three} + s.Log",
        "6ADD12!"
    )]
    [InlineData("cost as a field", "{ static int Dear = 4; } e = INT(void): Dear => 0;", "s.CostOf(Int(1), 0)", "4")]
    [InlineData(
        "cost as a call",
        "{ static int Of(IntNode n) => n.Value; } e = INT(void): Of(getNode()) => 0;",
        "s.CostOf(Int(6), 0)",
        "6"
    )]
    [InlineData(
        "cost as f()",
        "{ static int Of(IntNode n) => n.Value; } e = INT(void): Of() => 0;",
        "s.CostOf(Int(int.MaxValue), 0) is null",
        "True"
    )]
    [InlineData(
        "VolatileCostFunctions, annotations",
        """
            @VolatileCostFunctions Next;
            @SetAnnotation(p, object a) { p.Annotation = a; } @GetAnnotation(p) { return p.Annotation; }
            { int calls; int Next(Node n) => ++calls; }
            e = INT(void): Next() => 0;
            """,
        "Int(0) is var n ? $\"{s.CostOf(n, 0)} {s.CostOf(n, 0)}\" : null",
        "1 2"
    )]
    [InlineData(
        "annotations",
        """
            @SetAnnotation(p, object a) { p.Annotation = a; } @GetAnnotation(p) { return p.Annotation; }
            { static int calls; static int Next(Node n) => ++calls; }
            e = INT(void): Next() => 0;
            """,
        "Int(0) is var n ? $\"{s.CostOf(n, 0)} {s.CostOf(n, 0)} {s.CostOf(Int(0), 0)}\" : null",
        "1 1 2"
    )]
    [InlineData(
        "DefaultErrorHandler",
        $"{{ public object? Seen; }} @DefaultErrorHandler {{ Seen = p.GetOperator(); }} {Sum}",
        "s.ReduceE(Add(Int(1), Call())) + \" \" + s.Seen",
        "0 CALL"
    )]
    [InlineData(
        "NonterminalType",
        $"@NonterminalType DayOfWeek; Friday = e => e + 1; {Sum}",
        "s.Reduce(Int(1), DayOfWeek.Friday)",
        "2"
    )]
    [InlineData(
        "WildcardState",
        $"@WildcardState any; e = ADD(any a, any) => a.GetArity();",
        "s.ReduceE(Add(Call(Int(1), Int(1)), Call()))",
        "2"
    )]
    [InlineData(
        "inline adapter",
        $$"""
            @GetINodeOperator(x) { return x.GetOperator(); }
            @GetINodeCount(x) { return x.GetArity(); }
            @GetINodeChild(x, i) { return x.GetNthChild(1 - i); }
            {{Leaf}} e = ADD(e a, e b) => a - b;
            """,
        Three,
        "1"
    )]
    [InlineData(
        "INodeAdapter",
        $$"""
            @INodeAdapter Backwards;
            {
                class Backwards : INodeAdapter<Node, Op>
                {
                    public Op GetOperator(Node node) => node.GetOperator();
                    public int GetArity(Node node) => node.GetArity();
                    public Node GetNthChild(Node node, int index) => node.GetNthChild(1 - index);
                }
            }
            {{Leaf}} e = ADD(e a, e b) => a - b;
            """,
        Three,
        "1"
    )]
    [InlineData(
        "Include, macros",
        """@include "inc/Sum.jbg" PLUS="ADD" LEAF="INT(void)" { "#int#"="Value" }""",
        Three,
        "3"
    )]
    [InlineData(
        "Include, continued",
        "@include \"inc/Sum.jbg\" PLUS=\"ADD\" \\\n LEAF=\"INT(void)\" { \"#int#\"=\"Value\" }",
        Three,
        "3"
    )]
    [InlineData("Pattern", $"@Pattern pair ADD(e a, e b); {Leaf} e = @Pattern pair: 1 => a + b;", Three, "3")]
    [InlineData("JBurg 1", $"Pattern pair ADD(e a, e b); Start e; {Leaf} e = Pattern pair: 1 => a + b;", Three, "3")]
    [InlineData("cost function", "dear() { return 7; } e = INT(void): dear() => 0;", "s.CostOf(Int(1), 0)", "7")]
    [InlineData("instance cost", "{ int price = 5; } e = INT(void): price => 0;", "s.CostOf(Int(1), 0)", "5")]
    [InlineData("Property", "@Property int bias; e = INT(void) => bias;", "(s.Bias = 4) + s.ReduceE(Int(1))", "8")]
    [InlineData(
        "ErrorHandler",
        $"@ErrorHandler {{ Console.Write(p.GetOperator()); }} {Sum}",
        "s.ReduceE(Call())",
        "CALL0"
    )]
    [InlineData("converting chain", $"@ReturnType any = object; any = e; {Sum}", "s.ReduceAny(Int(2))", "2")]
    public void An_item_compiles_and_runs(string item, string grammar, string expression, string expected)
    {
        Spec spec = Spec.Of("Tree.cs", Tree).With("G.jbg", Head + grammar);
        if (item.StartsWith("Include", StringComparison.Ordinal))
        {
            spec.With("inc/Sum.jbg", "e = LEAF: 1 => __p.#int#;\ne = PLUS(e a, e b): 1 => a + b;");
        }

        string declaration = item.StartsWith("Package", StringComparison.Ordinal)
            ? ""
            : "var s = new Generated.GSelector();";
        Assert.Equal(expected, spec.Run($"{declaration} Console.Write({expression});"));
    }

    [Fact]
    public void Opcodes_are_integer_constants_by_default_and_a_foreign_tree_may_be_deep() =>
        Assert.Equal(
            "300000",
            Spec.Of(
                    "G.jbg",
                    """
                    @INodeType Link; @ReturnType int; @Constant END = 0; @Constant MORE = 1;
                    @GetINodeOperator(x) => x.Next is null ? END : MORE;
                    @GetINodeCount(x) => x.Next is null ? 0 : 1;
                    @GetINodeChild(x, i) => x.Next!;
                    length = END(void) => 0;
                    length = MORE(length rest) => rest + 1;
                    """
                )
                .Run(
                    """
                    Link chain = Enumerable.Range(0, 300_000).Aggregate(new Link(null), (next, _) => new Link(next));
                    Console.Write(new Generated.GSelector().ReduceLength(chain));
                    public class Link(Link? next) { public Link? Next => next; }
                    """
                )
        );

    [Fact]
    public void An_annotation_hides_no_change_of_children() =>
        Assert.Equal(
            "3 8",
            Spec.Of("Tree.cs", Tree)
                .With(
                    "G.jburg",
                    Head + Sum + "@SetAnnotation(p, a) { p.Annotation = a; } @GetAnnotation(p) => p.Annotation;"
                )
                .Run(
                    """
                    var s = new Generated.GSelector();
                    Node[] children = [Int(1), Int(2)];
                    Node root = Add(Int(0), new Node(Op.ADD, children));
                    Console.Write(s.ReduceE(root));
                    children[1] = Add(Int(3), Int(4));
                    Console.Write($" {s.ReduceE(root)}");
                    """
                )
        );
}

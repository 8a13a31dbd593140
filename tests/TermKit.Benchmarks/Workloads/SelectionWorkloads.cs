using Machine;
using static Machine.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>The workloads label and reduce, as Peers/machine_driver.c has them.</summary>
internal static class SelectionWorkloads
{
    private static readonly MachineSelector Selector = new();

    public static void Run()
    {
        WarmUp(Label, Selector.ReduceStmt);
        (Node[] statements, uint checksum) = Make();
        Pass(statements, checksum, Label, Selector.ReduceStmt, Clock.Report);
    }

    public static void RunLate() => RunLate(Label, Selector.ReduceStmt);

    public static void RunGuarded()
    {
        var guarded = new GuardedSelector();
        RunLate(each => guarded.CostOf(each, GuardedSelector.Goal.Stmt)!.Value, guarded.ReduceStmt);
    }

    /// <summary>Makes the statements before any selector has run, so that no factory labels them.</summary>
    public static void RunLate(Func<Node, long> label, Func<Node, long> reduce)
    {
        Clock.WarmUp(seed => Statements(new Xorshift(seed), 500));
        (Node[] statements, uint checksum) = Make();
        WarmUp(label, reduce);
        Pass(statements, checksum, label, reduce, Clock.Report);
    }

    private static long Label(Node statement) => Selector.CostOf(statement, MachineSelector.Goal.Stmt)!.Value;

    private static void WarmUp(Func<Node, long> label, Func<Node, long> reduce) =>
        Clock.WarmUp(seed => Pass(Statements(new Xorshift(seed), 500), seed, label, reduce, (_, _, _) => { }));

    private static (Node[] Statements, uint Checksum) Make()
    {
        var random = new Xorshift();
        Node[] statements = [];
        Clock.Report("make", Clock.Milliseconds(() => statements = Statements(random, 100_000)), random.State);
        return (statements, random.State);
    }

    private static Node[] Statements(Xorshift random, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => Statement(random))];

    private static void Pass(
        Node[] statements,
        uint checksum,
        Func<Node, long> label,
        Func<Node, long> reduce,
        Action<string, double, object> report
    )
    {
        (long least, long total) = (0, 0);
        report("label", Clock.Milliseconds(() => least = statements.Sum(label)), checksum);
        report("reduce", Clock.Milliseconds(() => total = statements.Sum(reduce)), total == least ? total : -1);
    }

    private static Node Statement(Xorshift random) =>
        (random.Next() % 8) switch
        {
            0 => Return(Expression(random, 19)),
            1 => Branch(Less(Expression(random, 9), Expression(random, 9))),
            2 => Branch(Equal(Expression(random, 9), Expression(random, 9))),
            _ => Store(Expression(random, 5), Expression(random, 14)),
        };

    private static Node Expression(Xorshift random, int size)
    {
        uint r = random.Next();
        if (size == 1)
        {
            return Leaf(r % 12, (int)((r >> 8) % 64));
        }

        if (size == 2 || r % 4 == 0)
        {
            Node only = Expression(random, size - 1);
            return ((r >> 8) % 4) switch
            {
                < 2 => Load(only),
                2 => Neg(only),
                _ => Not(only),
            };
        }

        int left = 1 + (int)(random.Next() % (uint)(size - 2));
        (Node a, Node b) = (Expression(random, left), Expression(random, size - 1 - left));
        return ((r >> 8) % 8) switch
        {
            < 3 => Add(a, b),
            3 => Sub(a, b),
            4 => Mul(a, b),
            5 => And(a, b),
            6 => Or(a, b),
            _ => Shl(a, b),
        };
    }

    private static Node Leaf(uint kind, int value) =>
        kind switch
        {
            < 2 => Const(value),
            2 => Zero(),
            3 => One(),
            4 => Scale(),
            5 => Global(value),
            < 8 => Local(value),
            _ => Temp(value),
        };
}

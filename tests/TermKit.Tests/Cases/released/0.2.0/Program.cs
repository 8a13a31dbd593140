using TermKit;
using TermKit.Saturation;
using static Old.Ir.Terms;
using static Old.Terms;

namespace Old;

public static class Program
{
    const int Deep = 200_000;
    static readonly StringWriter Out = new() { NewLine = "\n" };

    static void Say(object? value) => Out.WriteLine(value);

    public static string Run()
    {
        Rewriting();
        Calling();
        Saturating();
        Printing();
        Selecting();
        return Out.ToString();
    }

    static Expr Chain(Expr leaf) => Enumerable.Range(0, Deep).Aggregate(leaf, (e, _) => Neg(e));

    static void Fails(Action work)
    {
        try
        {
            work();
        }
        catch (Exception fault)
        {
            Say(fault.GetType().Name);
        }
    }

    static void Rewriting()
    {
        Expr term = Expr.Parse("""
            All([All([Mul(Add(Num(3), Num(5)), Var("x"))]), Sub(Load(Var("p"), false), Load(Var("p"), false)),
                Neg(Num(64)), Return(Num(1000)), Due(Sunday), Inline(Plus(Const(0), Plus(Reg("a"), Reg("b")))),
                Block([Num(1), Num(2), Num(1)]), Block([All([Var("list"), Num(7)])])])
            """);
        Say(term.Rewrite(Views.Both));
        Expr sum = Add(Add(Num(1), Num(2)), Add(Num(3), Num(4)));
        foreach (RewriteView view in new[] { Views.Step, Views.Lazy, Views.Down, Views.Up })
        {
            Say($"{view}: {sum.Rewrite(view)} {Size(Chain(sum).Rewrite(view))}");
        }

        Say(sum.Rewrite(Views.Lazy, new() { Trace = Say }));
        Say(Add(Var("?"), Var("?")).Rewrite(Views.Fresh));
        Say(Inline(Plus(Reg("a"), Const(0))).Rewrite(Ir.Views.Tidy));
        Fails(() => Num(0).Rewrite(Views.Spin, new() { MaxSteps = 10_000 }));
        Node node = Twice(Leaf("a"));
        node.Line = 7;
        Say($"{node.Rewrite(Views.Desugar).Line} {Spell(node).Line} {Reg("a").IsLeaf}");
        Say(Sized(255, -128, -1, 1, 2, 3, -4, 5, 0.1f));
    }

    static void Calling()
    {
        Say(Lower(All([Num(1), Add(Var("y"), Var("it"))]), ["x", "y"]));
        Say(Lower(Var("z"), []) is null);
        Say(Rename(Block([Return(Var("a")), All([Var("a"), Var("b")])]), "a", "c"));
        Say(Number(Add(Var("x"), Var("x"))));
        Say($"{Size(Chain(Num(1)))} {Size(Rename(Chain(Var("a")), "a", "b"))} {Count(Deep, 0)} {IsEven(Deep)}");
        Say(Size(Enumerable.Range(0, 50).Aggregate((Expr)Num(1), (e, _) => Add(e, e))));
        Say(Size(Enumerable.Range(0, 20_000).Aggregate((Expr)Num(1), (e, _) => All([e]))));
        Say(Take(1, [Num(1), Num(2)]));
        Say(Reversed([.. Enumerable.Range(0, 5_000)]).Select((n, i) => (long)n * i).Sum());
        Fails(() => ValueOf(Var("x")));
    }

    static void Saturating()
    {
        Expr term = Sub(Add(Mul(Var("a"), Num(2)), Add(Num(1), Num(2))), Num(0));
        EGraph<Expr> graph = term.Saturate(Views.Algebra, new SaturateOptions { MaxNodes = 1_000, MaxRounds = 20 });
        Say($"{graph.StopReason} {graph.NodeCount} {graph.ClassCount} {graph.Smallest()}");
        Say(graph.Cheapest(new MachineSelector(), MachineSelector.Goal.Reg));
        Say(graph.Contains(Add(Num(3), Shl(Var("a"), Num(1)))));
        Say(All([Var("z"), Neg(Var("n")), Var("a")]).Rewrite(Views.Algebra));
        foreach (var step in Add(Num(1), Mul(Var("a"), Num(2))).Prove(Add(Num(1), Shl(Var("a"), Num(1))), Views.Algebra)!.Steps)
        {
            Say($"{step.Before} = {step.After} by {step.Rule} {step.IsBackward}");
        }
    }

    static void Printing()
    {
        Expr term = All([Mul(Add(Var("x"), Num(1)), Neg(Num(-2))), Inline(Plus(Reg("a"), Plus(Reg("b"), Const(1))))]);
        Say(term.Print(Views.Infix));
        Say(term.Print(Views.Loud, width: 12));
    }

    static void Selecting()
    {
        var machine = new MachineSelector();
        Expr shared = Mul(Var("a"), Load(Add(Num(0), Var("p")), false));
        Expr term = Sub(Add(shared, shared), Add(Num(5), Num(1)));
        Say($"{machine.ReduceReg(term)} {machine.CostOf(term, MachineSelector.Goal.Reg)}");
        Say(new Back.StackSelector().ReduceValue(Plus(Reg("a"), Const(1))));
    }
}

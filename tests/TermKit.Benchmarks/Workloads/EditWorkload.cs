using Mixed;
using static Mixed.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>What sharing saves after an edit.</summary>
internal static class EditWorkload
{
    /// <summary>Rewrites and labels a balanced term of a million nodes, and again with one leaf replaced.</summary>
    public static void Run()
    {
        Clock.WarmUp(seed => Pass(9, (int)seed << 12));
        (double first, double again) = Pass(19, 1 << 20);
        Clock.Report("first", first, 0);
        Clock.Report("again", again, 0);
    }

    public static Expr Balanced(int from, int leaves) =>
        leaves == 1 ? Var(from)
        : (from + (leaves / 2)) % 3 == 1
            ? Sub(Balanced(from, leaves / 2), Balanced(from + (leaves / 2), leaves - (leaves / 2)))
        : Mul(Balanced(from, leaves / 2), Balanced(from + (leaves / 2), leaves - (leaves / 2)));

    private static (double First, double Again) Pass(int height, int from)
    {
        var selector = new MixedSelector();
        Expr term = Balanced(from, 1 << height);
        double first = Clock.Milliseconds(() => selector.CostOf(term.Rewrite(Views.Simplify), MixedSelector.Goal.Reg));
        Expr edited = WithNewLeaf(term);
        double again = Clock.Milliseconds(() =>
            selector.CostOf(edited.Rewrite(Views.Simplify), MixedSelector.Goal.Reg)
        );
        GC.KeepAlive(term);
        return (first, again);
    }

    private static Expr WithNewLeaf(Expr term) =>
        term switch
        {
            Sub sub => sub.With(expr2: WithNewLeaf(sub.Expr2)),
            Mul mul => mul.With(expr1: WithNewLeaf(mul.Expr1)),
            _ => Num(7),
        };
}

using System.Diagnostics;
using Passes;
using static Passes.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>Functions beside the same recursions by hand, on trees in which no two leaves are equal.</summary>
internal static class FunctionWorkloads
{
    private const int Nodes = 200_000;
    private const int Rounds = 25;

    public static void Run(int size)
    {
        var random = new Xorshift(Xorshift.WorkloadSeed);
        Expr[] trees = [.. Enumerable.Range(0, Nodes / size).Select(_ => Tree(random, size))];
        Compare("evaluate", trees, e => Evaluate(e, 3), e => EvaluateByHand(e, 3));
        Compare("lower", trees, Lower, LowerByHand);
        Compare("shift", trees, e => Shift(e, 1), e => ShiftByHand(e, 1));
    }

    /// <summary>
    /// An attribute and two functions that allocate, on a chain and on a balanced term of a million nodes.
    /// </summary>
    public static void Deep(bool isChain)
    {
        const int Million = 1_000_000;
        var random = new Xorshift(Xorshift.WorkloadSeed);
        Clock.WarmUp(seed =>
        {
            Expr small = Shift(Chain(new Xorshift(seed), 20_000), 1);
            _ = (small.Size, Lower(small));
        });
        Expr term = isChain ? Chain(random, Million) : Tree(random, Million);
        Clock.Report("attribute", Clock.Milliseconds(() => _ = term.Size), 0);
        Clock.Report("shift", Clock.Milliseconds(() => Shift(term, 1)), 0);
        Clock.Report("lower", Clock.Milliseconds(() => Lower(term)), 0);
    }

    // The results are kept, so that both find theirs in the table, and neither pays for the other's garbage.
    private static void Compare<T>(string name, Expr[] trees, Func<Expr, T> function, Func<Expr, T> byHand)
    {
        T[] expected = Array.ConvertAll(trees, tree => byHand(tree));
        if (!trees.Select(function).SequenceEqual(expected))
        {
            throw new InvalidDataException($"The two forms of {name} disagree.");
        }

        Clock.WarmUp(_ =>
            Array.ForEach(trees[..(1 + (trees.Length / 20))], tree => Equals(function(tree), byHand(tree)))
        );
        (double generated, double written) = (double.MaxValue, double.MaxValue);
        for (int round = 0; round < Rounds; round++)
        {
            generated = Math.Min(generated, Clock.Milliseconds(() => Array.ForEach(trees, tree => function(tree))));
            written = Math.Min(written, Clock.Milliseconds(() => Array.ForEach(trees, tree => byHand(tree))));
        }

        Clock.Report(name, generated, expected.Length);
        Clock.Report($"{name}ByHand", written, expected.Length);
    }

    private static Expr Chain(Xorshift random, int size) =>
        Enumerable.Range(0, size / 2).Aggregate(Tree(random, 1), (rest, _) => Add(Tree(random, 1), rest));

    private static Expr Tree(Xorshift random, int size)
    {
        uint r = random.Next();
        int left = 1 + (int)(random.Next() % (uint)Math.Max(1, size - 2));
        return size == 1 ? (r % 2 == 0 ? Lit((int)(r >> 1)) : Var((int)(r >> 2)))
            : size == 2 ? Neg(Tree(random, 1))
            : r % 2 == 0 ? Add(Tree(random, left), Tree(random, size - 1 - left))
            : Mul(Tree(random, left), Tree(random, size - 1 - left));
    }

    private static int EvaluateByHand(Expr e, int x) =>
        e switch
        {
            Lit(int n) => n,
            Var(int i) => x + i,
            Neg(var a) => -EvaluateByHand(a, x),
            Add(var a, var b) => EvaluateByHand(a, x) + EvaluateByHand(b, x),
            Mul(var a, var b) => EvaluateByHand(a, x) * EvaluateByHand(b, x),
            _ => throw new UnreachableException(),
        };

    private static Core LowerByHand(Expr e) =>
        e switch
        {
            Lit(int n) => Const(n),
            Var(int i) => Slot(i),
            Neg(var a) => Prim('-', Const(0), LowerByHand(a)),
            Add(var a, var b) => Prim('+', LowerByHand(a), LowerByHand(b)),
            Mul(var a, var b) => Prim('*', LowerByHand(a), LowerByHand(b)),
            _ => throw new UnreachableException(),
        };

    private static Expr ShiftByHand(Expr e, int by) =>
        e switch
        {
            Var(int i) => Var(i + by),
            Neg(var a) => Neg(ShiftByHand(a, by)),
            Add(var a, var b) => Add(ShiftByHand(a, by), ShiftByHand(b, by)),
            Mul(var a, var b) => Mul(ShiftByHand(a, by), ShiftByHand(b, by)),
            _ => e,
        };
}

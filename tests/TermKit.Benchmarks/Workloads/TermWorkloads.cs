using System.Text;
using Arith;
using static Arith.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>The workloads build, rebuild, rewrite and print, as Peers/arith_driver.cc has them.</summary>
internal static class TermWorkloads
{
    public const int Trees = 10_000;
    public const int Size = 200;

    public static Expr Tree(Xorshift random, int size)
    {
        uint r = random.Next();
        if (size == 1)
        {
            return r % 2 == 1 ? Num((int)((r >> 8) % 8)) : Var((int)((r >> 8) % 64));
        }

        uint kind = r % 8;
        if (size == 2 || kind == 0)
        {
            return Neg(Tree(random, size - 1));
        }

        int left = 1 + (int)(random.Next() % (uint)(size - 2));
        (Expr a, Expr b) = (Tree(random, left), Tree(random, size - 1 - left));
        return kind < 4 ? Add(a, b)
            : kind < 6 ? Sub(a, b)
            : Mul(a, b);
    }

    public static Expr[] Forest(Xorshift random, int trees)
    {
        var forest = new Expr[trees];
        for (int i = 0; i < trees; i++)
        {
            forest[i] = Tree(random, Size);
        }

        return forest;
    }

    public static void Run()
    {
        Clock.WarmUp(seed => Pass(seed, 50, (_, _, _) => { }));
        Pass(Xorshift.WorkloadSeed, Trees, Clock.Report);
    }

    public static uint Fnv1a(StringBuilder text) =>
        text.ToString().Aggregate(2166136261, (hash, c) => (hash ^ c) * 16777619);

    private static void Pass(uint seed, int trees, Action<string, double, object> report)
    {
        (Expr[] built, Expr[] simple) = ([], []);

        // A buffer that grew while printing would start the collection that rewriting has left for later.
        using var text = new StringWriter(new StringBuilder(trees * Size * 3));
        var random = new Xorshift(seed);
        report("build", Clock.Milliseconds(() => built = Forest(random, trees)), random.State);
        random = new Xorshift(seed);
        report("rebuild", Clock.Milliseconds(() => Forest(random, trees)), random.State);

        double rewrite = Clock.Milliseconds(() =>
            simple = Array.ConvertAll(built, tree => tree.Rewrite(Views.Simplify))
        );
        double print = Clock.Milliseconds(() => Array.ForEach(simple, tree =>
            {
                tree.Print(Views.Infix, text);
                text.Write('\n');
            }));
        report("rewrite", rewrite, Fnv1a(text.GetStringBuilder()));
        report("print", print, text.GetStringBuilder().Length);
        GC.KeepAlive(built);
    }
}

using System.Text;

namespace TermKit.Benchmarks.Workloads;

/// <summary>The workloads build, rebuild, rewrite and print, as Peers/arith_driver.cc has them.</summary>
internal static class TermWorkloads
{
    public const int Trees = 10_000;
    private const int Size = 200;

    public static Arith.Expr[] Forest(Xorshift random, int trees) => Forest<SharedTrees, Arith.Expr>(random, trees);

    /// <param name="rebuilds">False for the total, which must not lose a collection to a pass outside it.</param>
    public static void Run<TTrees, T>(bool rebuilds)
        where TTrees : struct, ITrees<T>
    {
        Clock.WarmUp(seed => Pass<TTrees, T>(seed, 50, rebuilds, (_, _, _) => { }));
        Pass<TTrees, T>(Xorshift.WorkloadSeed, Trees, rebuilds, Clock.Report);
    }

    private static T Tree<TTrees, T>(Xorshift random, int size)
        where TTrees : struct, ITrees<T>
    {
        uint r = random.Next();
        if (size == 1)
        {
            return TTrees.Leaf(r % 2 == 1, (int)(r % 2 == 1 ? (r >> 8) % 8 : (r >> 8) % 64));
        }

        if (size == 2 || r % 8 == 0)
        {
            return TTrees.Negate(Tree<TTrees, T>(random, size - 1));
        }

        int left = 1 + (int)(random.Next() % (uint)(size - 2));
        return TTrees.Combine(r % 8, Tree<TTrees, T>(random, left), Tree<TTrees, T>(random, size - 1 - left));
    }

    private static T[] Forest<TTrees, T>(Xorshift random, int trees)
        where TTrees : struct, ITrees<T> => [.. Enumerable.Range(0, trees).Select(_ => Tree<TTrees, T>(random, Size))];

    private static uint Fnv1a(StringBuilder text) =>
        text.ToString().Aggregate(2166136261, (hash, c) => (hash ^ c) * 16777619);

    private static void Pass<TTrees, T>(uint seed, int trees, bool rebuilds, Action<string, double, object> report)
        where TTrees : struct, ITrees<T>
    {
        (T[] built, T[] simple) = ([], []);

        // A buffer that grew while printing would start the collection that rewriting has left for later.
        using var text = new StringWriter(new StringBuilder(trees * Size * 3));
        var random = new Xorshift(seed);
        double build = Clock.Milliseconds(() => built = Forest<TTrees, T>(random, trees));
        report("build", build, random.State);
        if (rebuilds)
        {
            random = new Xorshift(seed);
            report("rebuild", Clock.Milliseconds(() => Forest<TTrees, T>(random, trees)), random.State);
        }

        double rewrite = Clock.Milliseconds(() => simple = Array.ConvertAll(built, TTrees.Simplify));
        double print = Clock.Milliseconds(() => Array.ForEach(simple, tree =>
        {
            // Beside Kimwitu++, each result becomes a string, and a collection that this brings on counts.
            if (rebuilds)
            {
                text.Write(TTrees.Print(tree));
            }
            else
            {
                TTrees.Print(tree, text);
            }

            text.Write('\n');
        }));
        uint checksum = Fnv1a(text.GetStringBuilder());
        report("rewrite", rewrite, checksum);
        report("print", print, text.GetStringBuilder().Length);
        report("total", build + rewrite + print, checksum);
        GC.KeepAlive(built);
    }
}

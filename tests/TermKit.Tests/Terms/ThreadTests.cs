using Calc;
using static Calc.Terms;

namespace TermKit.Tests.Terms;

/// <summary>Many threads do the same work at once, while the collector runs.</summary>
[Collection(nameof(Collector))]
public class ThreadTests
{
    private const int Threads = 8;

    [Fact]
    public void There_are_never_two_objects_for_one_term()
    {
        for (int round = 0; round < 40; round++)
        {
            // Seeds recur, so that terms are made again just as their first incarnation dies.
            int seed = round % 3;
            List<Expr>[] forests = Together(() => Forest(seed, "intern"));
            Assert.All(forests, forest =>
                Assert.True(forest.SequenceEqual(forests[0], ReferenceEqualityComparer.Instance))
            );
        }
    }

    [Fact]
    public void Terms_stay_unique_when_the_handles_of_ended_threads_go_to_others()
    {
        List<List<Expr>> kept = [];
        for (int seed = 0; seed < 6; seed++)
        {
            kept.Add(Together(() => (Kept: Forest(seed, "kept"), Dropped: Forest(seed, "dropped")))[0].Kept);
            Garbage.Collect();
        }

        Assert.All(kept, (forest, seed) =>
            Assert.True(forest.SequenceEqual(Forest(seed, "kept"), ReferenceEqualityComparer.Instance))
        );
    }

    [Fact]
    public void Rewriting_and_selection_give_one_answer()
    {
        for (int seed = 0; seed < 15; seed++)
        {
            List<Expr> forest = Forest(seed, "passes");
            List<(Expr Simple, Expr Swapped, long? Cost, long Reduced)>[] results = Together(() =>
            {
                var selector = new CheapSelector();
                return forest.ConvertAll(term =>
                    (
                        term.Rewrite(Views.Simplify),
                        term.Rewrite(Views.Swap),
                        selector.CostOf(term, CheapSelector.Goal.Reg),
                        selector.ReduceReg(term)
                    )
                );
            });
            Assert.All(results, result => Assert.Equal(results[0], result));
            Assert.Equal(forest.Select(Swapped), results[0].Select(result => result.Swapped));
            Assert.All(results[0], result => Assert.Equal(result.Cost, result.Reduced));
        }

        static Expr Swapped(Expr term) => term.Transform((Add sum) => Mul(sum.Right, sum.Left));
    }

    [Fact]
    public void No_release_is_lost_or_doubled()
    {
        const int First = 1_000;
        List<TermHandle<Syntax.Resource>> owners =
        [
            .. Enumerable.Range(First, 3_000).Select(id => Syntax.Terms.Resource(id).ToHandle()),
        ];
        List<WeakTermHandle<Syntax.Resource>> weak = owners.ConvertAll(owner => owner.Weak());
        int[] releasedEarly = Together(() =>
            Enumerable
                .Range(0, owners.Count)
                .Count(i =>
                {
                    using TermHandle<Syntax.Resource> locked = weak[i].TryLock(out var handle) ? handle : null;
                    owners[i].Dispose();
                    using TermHandle<Syntax.Resource> shared = locked?.Share();
                    return locked is not null && Syntax.Resource.Releases.ContainsKey(First + i);
                })
        );
        Assert.Equal(0, releasedEarly.Sum());
        Assert.All(Enumerable.Range(First, owners.Count), id => Assert.Equal(1, Syntax.Resource.Releases[id]));
    }

    private static List<Expr> Forest(int seed, string name)
    {
        var random = new Random(seed);
        return random.Several(300, 300, () => Tree(6));

        Expr Tree(int depth) =>
            (depth == 0 ? random.Next(2) : random.Next(7)) switch
            {
                0 => Num(random.Next(200)),
                1 => Var($"{name}{random.Next(50)}"),
                2 => Call("f", [Tree(depth - 1)]),
                3 => Mul(Tree(depth - 1), Tree(depth - 1)),
                _ => Add(Tree(depth - 1), Tree(depth - 1)),
            };
    }

    private static T[] Together<T>(Func<T> work)
    {
        using var start = new Barrier(Threads);
        Task<T[]> all = Task.WhenAll(
            Enumerable
                .Range(0, Threads)
                .Select(_ =>
                    Task.Factory.StartNew(
                        () =>
                        {
                            start.SignalAndWait();
                            return work();
                        },
                        TaskCreationOptions.LongRunning
                    )
                )
        );
        while (!all.Wait(millisecondsTimeout: 3))
        {
            GC.Collect(0);
        }

        return all.Result;
    }

    [Fact]
    public void Threads_rewrite_one_unshared_term_with_many_paths() =>
        Assert.Equal(
            "True",
            Spec.Of("a.k", "E {!uniq}: A() | B() | P(E, E); A() -> <v: B()>;")
                .Run(
                    """
                    using Generated; using static Generated.Terms;
                    E Tower(E foot) => Enumerable.Range(0, 20_000).Aggregate(foot, (e, _) => P(e, e));
                    (E term, E normal) = (Tower(A()), Tower(B()));
                    var tries = Enumerable.Range(0, 40).AsParallel().WithDegreeOfParallelism(4);
                    Console.Write(tries.All(_ => term.Rewrite(Views.V) == normal));
                    """
                )
        );
}

using System.Runtime.InteropServices;
using Calc;
using TermKit.Interning;
using static Calc.Terms;

namespace TermKit.Tests.Terms;

[Collection(nameof(Collector))]
public class TableTests
{
    [Fact]
    public void A_hit_allocates_nothing()
    {
        Expr kept = Build();
        long before = GC.GetAllocatedBytesForCurrentThread();
        Expr again = Build();
        Assert.Equal(before, GC.GetAllocatedBytesForCurrentThread());
        Assert.Same(kept, again);

        static Expr Build() => Add(Mul(Num(31), Var("hit")), Add(Num(31), Return(Var("hit"))));
    }

    [Fact]
    public void Terms_that_nobody_holds_are_collected_though_their_children_live()
    {
        Expr child = Var("child");
        WeakReference first = Garbage.Watch(() => Add(child, child).Rewrite(Views.Swap));
        WeakReference second = Garbage.Watch(() => Call("parent", [child]));
        Garbage.Collect();
        Assert.False(first.IsAlive || second.IsAlive);
        Assert.Same(Add(child, child), Add(child, child));
    }

    [Fact]
    public void The_table_agrees_with_a_dictionary_while_terms_come_and_go()
    {
        var random = new Random(1);
        var held = new Dictionary<string, Expr>();
        for (int round = 0; round < 30; round++)
        {
            for (int i = 0; i < 3_000; i++)
            {
                (Expr term, string text) = Make(4);
                Assert.Equal(text, term.ToString());
                Assert.Same(held.GetValueOrDefault(text, term), held[text] = term);
            }

            held = held.Where(_ => random.OneIn(2)).ToDictionary();
            GC.Collect(round % 3);
        }

        (Expr, string) Make(int depth)
        {
            if (depth == 0 || random.OneIn(3))
            {
                int value = 7_000 + random.Next(12);
                return (Num(value), $"Num({value})");
            }

            ((Expr a, string left), (Expr b, string right)) = (Make(depth - 1), Make(depth - 1));
            return random.OneIn(2) ? (Add(a, b), $"Add({left}, {right})") : (Mul(a, b), $"Mul({left}, {right})");
        }
    }

    [Fact]
    public void A_specification_that_is_loaded_twice_has_two_sets_of_terms()
    {
        Spec spec = Spec.Of("a.k", "E: N(int);");
        (TermNode first, TermNode second) = (Spec.Parse(spec.Compile(), "N(1)"), Spec.Parse(spec.Compile(), "N(1)"));
        Assert.NotEqual(first.GetType(), second.GetType());
        Assert.True(first < second && second > first);
    }

    [Fact]
    public void Terms_with_one_hash_stay_apart() =>
        Assert.Equal(
            "500 True",
            Spec.Of("a.k", "%type Key = Collider;\nE: K(Key) | P(E, Key);")
                .Run(
                    """
                    using static Generated.Terms;
                    var terms = Enumerable.Range(0, 500).Select(i => P(K(new(i % 5)), new(i))).ToList();
                    bool found = terms.Index().All(t => ReferenceEquals(t.Item, P(K(new(t.Index % 5)), new(t.Index))));
                    Console.Write($"{terms.Distinct().Count()} {found}");
                    public readonly record struct Collider(int N) { public override int GetHashCode() => 1; }
                    """
                )
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_batch_has_only_its_own_handles_though_others_get_between_them(bool isDisturbed)
    {
        // Every other place of many is taken, and the rest are given out next.
        var others = Enumerable.Range(0, isDisturbed ? 20_000 : 0)
            .Select(_ => GCHandle.Alloc(this, GCHandleType.WeakTrackResurrection))
            .ToList();
        others.Where((_, i) => i % 2 == 0).ToList().ForEach(each => each.Free());
        others = [.. others.Where((_, i) => i % 2 == 1)];
        var spare = new SpareHandles();
        List<nint> taken = [];
        for (int i = 0; i < 40; i++)
        {
            (nint first, nint[] scattered) = spare.Take();
            taken.AddRange(scattered ?? Enumerable.Range(0, HandleBatch.Size).Select(at => first + (at * nint.Size)));
        }

        Assert.Equal(40 * HandleBatch.Size, taken.Except(others.Select(GCHandle.ToIntPtr)).Count());
        Assert.All(taken, handle => Assert.False(WeakGCHandle<TermNode>.FromIntPtr(handle).TryGetTarget(out _)));
        taken.ForEach(handle => WeakGCHandle<TermNode>.FromIntPtr(handle).Dispose());
        others.ForEach(each => each.Free());
    }
}

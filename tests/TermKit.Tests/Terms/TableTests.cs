using Calc;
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
}

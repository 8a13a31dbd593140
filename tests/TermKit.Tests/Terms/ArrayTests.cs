using TermKit.CompilerServices;

namespace TermKit.Tests.Terms;

public class ArrayTests
{
    [Fact]
    public void Slices_and_joins_agree_with_copies_on_any_thread()
    {
        TermArray<int> start = Kimwitu.concat<int>([-1], [.. Enumerable.Range(0, 100)]);
        Parallel.For(0, 8, seed =>
        {
            var random = new Random(seed);
            List<(TermArray<int> Fast, int[] Plain)> all = [(start, [.. start])];
            for (int step = 0; step < 3_000; step++)
            {
                (TermArray<int> fast, int[] plain) = all[^Math.Min(all.Count, random.Next(1, 5))];
                int[] few = [.. Enumerable.Range(step, random.Next(4))];
                int from = random.Next(Math.Min(plain.Length, 2) + 1);
                int to = Math.Max(from, plain.Length - random.Next(2));
                all.Add(random.Next(7) switch
                {
                    < 2 => (Kimwitu.concat([.. few], fast), [.. few, .. plain]),
                    < 4 => (Kimwitu.concat(fast, [.. few]), [.. plain, .. few]),
                    < 6 => (fast[from..to], plain[from..to]),
                    _ => (fast.GetHashCode() == TermArray.Create<int>(plain).GetHashCode() ? fast : [], plain),
                });
            }

            Assert.All(all, each => Assert.True(each.Plain.AsSpan().SequenceEqual(each.Fast.AsSpan())));
            Assert.Equal(all[^1].Plain, all[^1].Fast);
        });
    }

    [Fact]
    public void A_term_keeps_alive_only_the_elements_that_it_has()
    {
        Passes.E kept = null;
        WeakReference dropped = Garbage.Watch(() =>
        {
            TermArray<Passes.E> items = [.. Enumerable.Range(-7_654_321, 100).Select(Passes.Terms.Leaf)];
            kept = Passes.Terms.Many(items[1..]);
            return items[0];
        });
        Garbage.Collect();
        Assert.False(dropped.IsAlive);
        Assert.Equal(99, kept.GetChildren().Count);
    }
}

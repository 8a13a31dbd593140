using static Calc.Terms;

namespace TermKit.Tests.Terms;

/// <summary>The table is linear as long as hashes seldom meet.</summary>
public class HashTests
{
    [Fact]
    public void Hashes_fall_into_no_cycle_where_each_level_uses_the_last_twice()
    {
        Calc.Expr term = Num(1);
        HashSet<long> hashes = [];
        for (int level = 0; level < 300_000; level++)
        {
            term = Add(Mul(term, Num(2)), Mul(term, Num(3)));
            hashes.Add(term.WideHash);
        }

        Assert.InRange(hashes.Count, 299_990, 300_000);
    }

    [Theory]
    [InlineData("System.UInt64", "((ulong)a << 32) | (uint)b")]
    [InlineData("System.TimeSpan", "new(((long)a << 32) | (uint)b)")]
    [InlineData("System.Int128", "((Int128)a << 64) | b")]
    [InlineData("System.ValueTuple<long, int>", "(((long)a << 32) | (uint)b, 0)")]
    [InlineData("Plain", "new(\"a.c\", a * 100 + b)")]
    [InlineData("Pair", "new(((long)a << 32) | (uint)b)")]
    [InlineData("Boxed", "new(new(\"a.c\", a * 100 + b))")]
    public void Values_whose_own_hashes_meet_give_distinct_hashes(string type, string value) =>
        Assert.Equal(
            "True True",
            Spec.Of("a.k", $"%type T = {type}; E: Of(T);")
                .Run(
                    $$"""
                    Generated.E Make(int a, int b) => Generated.Terms.Of({{value}});
                    var all = Enumerable.Range(0, 10_000).Select(i => Make(i / 100, i % 100)).ToList();
                    Console.Write($"{all.DistinctBy(term => term.GetHashCode()).Count() > 9_990} ");
                    Console.Write(ReferenceEquals(all[4_321], Make(43, 21)));
                    public readonly struct Plain(string file, int line)
                    {
                        public readonly string File = file;
                        public readonly int Line = line;
                    }
                    public record struct Pair(long Both);
                    public sealed record Boxed(Plain Place);
                    """
                )
        );
}

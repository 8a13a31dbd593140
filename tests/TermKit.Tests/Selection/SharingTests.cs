namespace TermKit.Tests.Selection;

/// <summary>Holds <c>@Share</c> to an exhaustive search, and its cost to the actions that run.</summary>
public class SharingTests
{
    private const string Phyla = "E: Var(int) | Num(int) | Load(E) | Add(E, E) | Mul(E, E);";

    private static readonly (string Rule, int Cost)[] Rules =
    [
        ("reg = Var(_)", 0),
        ("reg = imm", 1),
        ("imm = Num(_)", 0),
        ("reg = Load(addr)", 2),
        ("reg = Add(reg, reg)", 1),
        ("reg = Add(reg, imm)", 1),
        ("reg = Mul(reg, reg)", 3),
        ("reg = Mul(reg, imm)", 3),
        ("reg = Add(Mul(reg, reg), reg)", 3),
        ("reg = Add(reg, Mul(reg, reg))", 3),
        ("reg = Add(reg, Load(addr))", 2),
        ("addr = reg", 0),
        ("addr = Add(reg, imm)", 0),
        ("addr = Add(reg, reg)", 0),
        ("addr = Add(reg, Mul(reg, imm))", 0),
        ("reg = addr", 2),
    ];

    [Fact]
    public void The_cover_is_nearly_always_the_least_and_never_dearer_than_memoizing() =>
        Assert.InRange(
            int.Parse(
                Run(
                    """
                    var random = new Random(1);
                    int least = 0;
                    for (int i = 0; i < 1_000; i++)
                    {
                        E term = Draw(random.Next(10, 21));
                        (var sharing, var memoizing) = (new SharingSelector(), new MemoizingSelector());
                        sharing.ReduceReg(term);
                        memoizing.ReduceReg(term);
                        long cost = sharing.CostOf(term, SharingSelector.Goal.Reg)!.Value;
                        int best = Least([(term, true)], [], 0, (int)cost);
                        if (cost != sharing.Paid || cost > memoizing.Paid
                            || cost != sharing.Explain(term, SharingSelector.Goal.Reg).Cost)
                            throw new InvalidOperationException($"{term}: {cost}, {sharing.Paid}, {memoizing.Paid}");
                        least += cost == best ? 1 : 0;
                    }

            Console.Write(least);

                    E Draw(int size)
                    {
                        List<E> made = [Var(0), Var(1), Num(4)];
                        E Pick() => made[^(1 + random.Next(random.Next(2) == 0 ? made.Count : 3))];
                        while (made[^1].Descendants().Count() < size)
                            made.Add(random.Next(8) switch { 0 or 1 => Load(Pick()), 2 or 3 => Mul(Pick(), Pick()),
                                4 => Add(Pick(), Num(4)), _ => Add(Pick(), Pick()) });
                        return made[^1];
                    }

            // Every way to meet the needs, each a term and whether it must be in a register.
            static int Least((E Term, bool InRegister)[] needs, E[] done, int paid, int best) =>
                paid >= best ? best
                : needs is not [var (term, inRegister), .. var rest] ? paid
                : inRegister && done.Contains(term) ? Least(rest, done, paid, best)
                : Ways(term, inRegister).Aggregate(best, (known, way) =>
                    Least([.. way.Needs, .. rest], inRegister ? [.. done, term] : done, paid + way.Cost, known));

            static IEnumerable<(int Cost, (E, bool)[] Needs)> Ways(E term, bool inRegister)
            {
                if (!inRegister) yield return (0, [(term, true)]);
                if (term is Add(var a, var b))
                {
                    yield return (inRegister ? 1 : 0, b is Num ? [(a, true)] : [(a, true), (b, true)]);
                    if (b is Mul(var index, Num _)) yield return (inRegister ? 2 : 0, [(a, true), (index, true)]);
                    if (inRegister && a is Mul(var p, var q)) yield return (3, [(p, true), (q, true), (b, true)]);
                    if (inRegister && b is Mul(var r, var s)) yield return (3, [(a, true), (r, true), (s, true)]);
                    if (inRegister && b is Load(var from)) yield return (2, [(a, true), (from, false)]);
                }
                else if (inRegister)
                {
                    yield return term switch
                    {
                        Mul(var x, var y) => (3, y is Num ? [(x, true)] : [(x, true), (y, true)]),
                        Load(var address) => (2, [(address, false)]),
                        _ => (term is Num ? 1 : 0, []),
                    };
                }
            }
            """), null), 990, 1_000);

    [Fact]
    public void Costs_go_by_distinct_terms_at_any_depth() =>
        Assert.Equal("150000 150000", Run("""
            E term = Enumerable.Range(0, 50_000).Aggregate((E)Var(0), (below, _) => Mul(below, below));
            var selector = new SharingSelector();
            selector.ReduceReg(term);
            Console.Write($"{selector.CostOf(term, SharingSelector.Goal.Reg)} {selector.Paid}");
            """));

    [Theory]
    [InlineData("false", "4")]
    [InlineData("true", "5")]
    public void Equal_unshared_terms_count_as_one_unless_a_guard_tells_them_apart(string isOdd, string cost) =>
        Assert.Equal(cost, Spec.Of("a.k", "E: T() | Add(E, E) { bool odd; };")
            .With("S.burg", "@Share r; r = T(): 0; r = Add(r, r) provided (!__p.Odd): 2; r = Add(Add(r, r), r): 3;")
            .Run($"""
                using Generated; using static Generated.Terms;
                E left = Add(T(), T());
                left.Odd = {isOdd};
                Console.Write(new SSelector().CostOf(Add(left, Add(T(), T())), SSelector.Goal.R));
                """));

    private static string Run(string program)
    {
        string rules = "@Members { public int Paid; }"
            + string.Concat(Rules.Select(each => $"{each.Rule}: {each.Cost} {{ Paid += {each.Cost}; }}\n"));
        return Spec.Of("a.k", Phyla)
            .With("Sharing.burg", "@Share reg;" + rules)
            .With("Memoizing.burg", "@Memoize reg;" + rules)
            .Run("using Generated; using static Generated.Terms;" + program);
    }
}

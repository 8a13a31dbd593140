using Calc;
using static Calc.Terms;

namespace TermKit.Tests.Terms;

/// <summary>
/// Every operation on a term a million levels deep, a list a million long, and a term with 2^60 paths.
/// </summary>
public class SizeTests(SizeTests.Giants giants) : IClassFixture<SizeTests.Giants>
{
    private const int Million = 1_000_000;

    public static TheoryData<string> Shapes => ["deep", "long"];

    [Theory]
    [MemberData(nameof(Shapes))]
    public Task Comparing_and_traversing(string shape) => OnPool(shape, term =>
        {
            Expr changed = term.Substitute(Var("old"), Var("new"));
            Assert.True(term.CompareTo(changed) > 0);
            Assert.InRange(term.Descendants().Count(), Million, Million + 5);
            Assert.Same(changed, term.Rewrite(Views.Simplify));
            Assert.Same(changed, term.Rewrite(Views.Simplify, new() { Counts = new Dictionary<RewriteRule, long>() }));
            Assert.Equal(shape == "deep" ? (2 * Million) + 1 : 1, term.Size);
            Assert.InRange(term.DebuggerText.Length, 10, 300);
        });

    [Theory]
    [MemberData(nameof(Shapes))]
    public Task Printing(string shape) => OnPool(shape, term =>
        {
            Assert.Same(term, Expr.Parse(term.Pretty()));
            Assert.Equal(Million, term.Print(Views.Infix).Count('y'));
        });

    [Theory]
    [MemberData(nameof(Shapes))]
    public Task Selecting(string shape) => OnPool(shape, term =>
        {
            long cost = shape == "deep" ? (2 * Million) + 1 : Million + 1;
            var selector = new CheapSelector();
            Assert.Equal(cost, selector.CostOf(term, CheapSelector.Goal.Reg));
            Assert.Equal(cost, selector.ReduceReg(term));
            Assert.Equal(cost, selector.Explain(term, CheapSelector.Goal.Reg).Cost);
            Expr faulty = term.Substitute(Var("old"), Return(null));
            Assert.Same(Return(null), Assert.Throws<NoCoverException>(() => selector.ReduceReg(faulty)).Node);
        });

    [Theory]
    [MemberData(nameof(Shapes))]
    public Task Storing(string shape) => OnPool(shape, term =>
        {
            foreach (TermFormat format in Enum.GetValues<TermFormat>())
            {
                using var stored = new MemoryStream();
                term.Write(stored, format);
                stored.Position = 0;
                Assert.True(format == TermFormat.Dot ? stored.Length > Million : term == Expr.Read(stored));
            }
        });

    [Fact]
    public Task Unshared_terms_compare_and_rewrite_at_depth() =>
        Task.Run(() =>
        {
            Assert.True(Chain(Syntax.Terms.Leaf("a")) == Chain(Fork("drop", "a")).Rewrite(Syntax.Views.Prune));

            static Syntax.Node Fork(string a, string b) =>
                Syntax.Terms.Fork(Syntax.Terms.Leaf(a), Syntax.Terms.Leaf(b));

            static Syntax.Node Chain(Syntax.Node end) =>
                Enumerable.Repeat(Syntax.Terms.Leaf("y"), Million).Aggregate(end, Syntax.Terms.Fork);
        });

    [Fact]
    public Task Rules_recurse_a_million_levels() =>
        Task.Run(() =>
        {
            Peano.Nat million = Peano.Nat.Parse("Plus(Of(999000), Times(Of(10), Of(100)))").Rewrite(Peano.Views.Run);
            Assert.Equal(Million + 1, million.Descendants().Count());
            Assert.Same(Peano.Terms.Yes(), Peano.Terms.Even(million).Rewrite(Peano.Views.Run));
            Assert.Equal(50_001, Peano.Nat.Parse("Half(Of(100000))").Rewrite(Peano.Views.Run).Descendants().Count());
        });

    [Fact]
    public void Shared_subterms_are_visited_once()
    {
        Expr term = Doubled<Expr>(Var("old"), Add);
        Expr changed = Doubled<Expr>(Var("new"), Add);
        Assert.Same(Doubled<Expr>(Var("old"), Mul), term.Rewrite(Views.Swap, new() { MaxSteps = 60 }));
        Assert.Same(changed, term.Rewrite(Views.Simplify));
        Assert.Same(changed, term.Substitute(Var("old"), Var("new")));
        Assert.True(changed < term);
        Assert.Equal((1L << 61) - 1, term.Size);
        Assert.Equal(61, term.Descendants().Count());
        Assert.Equal((1L << 61) - 1, new CheapSelector().CostOf(term, CheapSelector.Goal.Reg));
        Assert.Equal(61, new OnceSelector().ReduceReg(term));
        Assert.InRange(new CheapSelector().Explain(term, CheapSelector.Goal.Reg).ToString().Length, 100, 100_000);
        Assert.InRange(term.DebuggerText.Length, 10, 300);
        foreach (TermFormat format in (TermFormat[])[TermFormat.Binary, TermFormat.Csgio, TermFormat.Dot])
        {
            using var stored = new MemoryStream();
            term.Write(stored, format);
            stored.Position = 0;
            Assert.InRange(stored.Length, 100, 10_000);
            Assert.True(format == TermFormat.Dot || term == Expr.Read(stored));
        }
    }

    [Fact]
    public void Unshared_terms_with_many_paths_compare_at_once()
    {
        Syntax.Node first = Doubled<Syntax.Node>(Syntax.Terms.Leaf("a"), Syntax.Terms.Fork);
        Syntax.Node second = Doubled<Syntax.Node>(Syntax.Terms.Leaf("a"), Syntax.Terms.Fork);
        Assert.True(first == second && first.CompareTo(second) == 0);
        Assert.Same(first, first.Rewrite(Syntax.Views.Prune));
    }

    private static T Doubled<T>(T leaf, Func<T, T, T> pair) =>
        Enumerable.Range(0, 60).Aggregate(leaf, (half, _) => pair(half, half));

    private Task OnPool(string shape, Action<Expr> test) =>
        Task.Run(() => test(shape == "deep" ? giants.Deep : giants.Long));

    public sealed class Giants
    {
        internal Expr Deep { get; } = Enumerable.Repeat(Var("y"), Million).Aggregate((Expr)Var("old"), Add);

        internal Expr Long { get; } = Block([.. Enumerable.Repeat(Var("y"), Million), Var("old")]);
    }
}

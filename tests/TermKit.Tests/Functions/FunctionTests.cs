using Passes;
using static Passes.Terms;

namespace TermKit.Tests.Functions;

public class FunctionTests
{
    private const int Million = 1_000_000;

    [Fact]
    public void A_function_works_a_million_levels_deep()
    {
        Assert.Equal(Million + 1, Size(Chain(Leaf(1), Million)));
        Assert.Same(Chain(Leaf(3), Million), Bump(Chain(Leaf(1), Million), 2));
        Assert.Same(Chain(Leaf(Ticket.Value + 1), Million), Number(Chain(Leaf(-5), Million)));
        Assert.Same(
            Listed([.. Enumerable.Repeat(Leaf(2), Million)]),
            Bump(Listed([.. Enumerable.Repeat(Leaf(1), Million)]), 1)
        );
        Assert.Equal(100_000, Depth(Chain(Leaf(1), 100_000)));
    }

    [Fact]
    public void A_function_takes_time_by_distinct_arguments()
    {
        Assert.Equal(1L << 60, Size(Doubled(Leaf(1))));
        Assert.Equal(60, Depth(Doubled(Leaf(1))));
        Assert.Same(Doubled(Leaf(2)), Bump(Doubled(Leaf(1)), 1));

        Node unshared = Enumerable.Range(0, 60).Aggregate((Node)Atom(1), (inner, _) => Both(inner, inner));
        Assert.Same(unshared, Spell(unshared));
    }

    [Fact]
    public void Tail_calls_loop()
    {
        Assert.Equal(40 * Million, Count(20 * Million, 0));
        Assert.False(IsEven(Million + 1));
    }

    [Theory]
    [InlineData(0, @"circle\([01], Leaf\(7\)\)")]
    [InlineData(2, @"circle\(2, Leaf\(7\)\)")]
    [InlineData(3, @"circle\(3, Leaf\(7\)\)")]
    public void A_call_that_needs_its_own_result_throws_and_leaves_nothing_behind(int way, string call)
    {
        Assert.Matches(call, Assert.Throws<InvalidOperationException>(() => Circle(way, Leaf(7))).Message);
        Assert.Equal(2, Size(Wrap(Leaf(7))));
    }

    [Fact]
    public void A_volatile_function_runs_every_call_from_left_to_right()
    {
        Ticket.Value = 0;
        Assert.Same(Pair(Leaf(1), Pair(Many([Leaf(2), Leaf(3)]), Leaf(4))), InTurn([Leaf(0), Leaf(0)]));
        E numbered = Number(Enumerable.Range(0, 14).Aggregate((E)Leaf(0), (inner, _) => Pair(inner, inner)));
        Assert.Equal(Enumerable.Range(5, 1 << 14), numbered.Descendants().OfType<Leaf>().Select(leaf => leaf.Value));
    }

    [Fact]
    public void A_function_maps_and_one_null_is_null_for_all()
    {
        Assert.Equal([1, 2], Values(Many([Leaf(1), Leaf(2)])));
        Assert.Equal([2, 1], Values(Listed([Leaf(1), Leaf(2)])));
        Assert.Equal([3], Values(Maybe(Leaf(3))));
        Assert.Null(Values(Many([Leaf(1), Maybe(null)])) ?? Values(Listed([Maybe(null)])) ?? Values(Maybe(null)));
    }

    [Fact]
    public void In_a_rewrite_rule_it_counts_toward_the_limit_and_obeys_the_token()
    {
        var fault = Assert.Throws<RewriteLimitException>(() =>
            Maybe(Leaf(100)).Rewrite(Views.Run, new() { MaxSteps = 101 })
        );
        Assert.Contains("limit of 101 in a call of the function 'count'.", fault.Message, StringComparison.Ordinal);
        Assert.Same(Leaf(200), Maybe(Leaf(100)).Rewrite(Views.Run, new() { MaxSteps = 102 }));

        using var source = new CancellationTokenSource(millisecondsDelay: 20);
        var options = new RewriteOptions { MaxSteps = long.MaxValue, CancellationToken = source.Token };
        Assert.Throws<OperationCanceledException>(() => Maybe(Leaf(-1)).Rewrite(Views.Run, options));
    }

    [Fact]
    public void Threads_do_not_meet() =>
        Parallel.For(0, 16, i => Assert.Same(Doubled(Leaf(i + 1)), Bump(Doubled(Leaf(1)), i)));

    [Fact]
    public void An_unparse_rule_calls_functions() =>
        Assert.Equal("2:6", Pair(Wrap(Leaf(0)), Leaf(5)).Print(Views.Show));

    [Fact]
    public void New_nodes_keep_the_attributes_of_what_was_matched()
    {
        Node term = At(1, Both(At(2, Atom(5)), At(3, Twice(At(4, Atom(6))))));
        Assert.Equal("2 4 3 3 1", Lines(term.Rewrite(Views.Desugar)));
        Assert.Equal("2 4 3 3 1", Lines(term.Rewrite(Views.Desugar, new() { Trace = _ => { } })));
        Assert.Equal("2 4 3 3 3 1", Lines(term.Rewrite(Views.Step)));
        Assert.Equal("2 4 3 3 1", Lines(Spell(term)));

        static Node At(int line, Node node) => (node.Line = line) > 0 ? node : null;

        static string Lines(Node node) => string.Join(' ', node.Descendants().Cast<Node>().Select(each => each.Line));
    }

    [Fact]
    public void Each_strategy_works_a_million_levels_deep()
    {
        E deep = Chain(Leaf(0), Million);
        Assert.Same(Chain(Leaf(1), Million - 1), deep.Rewrite(Views.First));
        Assert.Same(Leaf(Million), deep.Rewrite(Views.Lazy));
        Assert.Same(Chain(Leaf(1), Million - 1), deep.Rewrite(Views.Down));
        Assert.Same(Leaf(Million), deep.Rewrite(Views.Up));
    }

    [Fact]
    public void The_passes_take_time_by_distinct_nodes_and_no_search_goes_twice_through_what_is_normal()
    {
        Assert.Same(Doubled(Leaf(-2)), Doubled(Leaf(-1)).Rewrite(Views.Down, new() { MaxSteps = 1 }));
        Assert.Same(Doubled(Leaf(1)), Doubled(Wrap(Leaf(0))).Rewrite(Views.Up, new() { MaxSteps = 1 }));
        E term = Pair(Doubled(Leaf(0)), Wrap(Leaf(0)));
        Assert.Same(Pair(Doubled(Leaf(0)), Leaf(1)), term.Rewrite(Views.First));
        Assert.Same(Pair(Doubled(Leaf(0)), Leaf(1)), term.Rewrite(Views.Lazy));
    }

    [Fact]
    public void The_options_apply_under_a_strategy()
    {
        E term = Chain(Leaf(0), 5);
        Assert.Throws<RewriteLimitException>(() => term.Rewrite(Views.Lazy, new() { MaxSteps = 4 }));
        Assert.Same(Chain(Leaf(2), 3), term.Rewrite(Views.Up, new() { Window = new(Skip: 0, Allow: 2) }));
        Assert.Same(Leaf(5), term.Rewrite(Views.Lazy, new() { MaxSteps = 5 }));
    }

    private static E Chain(E leaf, int depth) => Enumerable.Range(0, depth).Aggregate(leaf, (inner, _) => Wrap(inner));

    private static E Doubled(E leaf) => Enumerable.Range(0, 60).Aggregate(leaf, (inner, _) => Pair(inner, inner));

    [Fact]
    public void CSharp_in_a_rule_takes_its_type_from_its_place_and_sequences_convert()
    {
        const string Rules = """
            E: Yes() | No() | Num(int) | All(E*) | Listed(Es);
            Es: list E;
            %function sign(n: int): E;       sign(n) => { n > 0 ? Yes() : No() };
            %function many(n: int): E*;      many(0) => { [] }; many(n) => same({ [Yes(), No()] });
            %function same(es: E*): E*;      same(es) => es;
            %function first(e: E): E?;       first(x) where [p, ..] := { new[] { x, No() } } => p;
            %function flip(e: E): E {traverse};
            flip(Listed(xs)) => All([No(), ..xs]);
            flip(All(xs)) => Listed([..xs, Yes()]);
            %function show(e: E): string;
            show(All([e])) => { string.Concat("-x".AsSpan(0, 1), Show(e)) };
            show(_) => "e";
            Listed([Yes(), ..xs]) -> <v: All([..xs, ..xs])>;
            All(xs) -> [p: %join(flip(xs), ",")];
            Yes() -> [p: "y"];
            No() -> [p: "n"];
            """;
        string output = Spec.Of("a.k", Rules)
            .Run(
                """
                using Generated;
                using static Generated.Terms;
                Console.WriteLine($"{Sign(1)} {Many(0).Count} {Many(1)[1]} {First(Yes())} {Show(All([Yes()]))}");
                Console.WriteLine($"{Flip(Listed([Yes()]))} {Flip(All([No()]))}");
                Console.WriteLine(Listed([Yes(), Num(1)]).Rewrite(Views.V));
                Console.WriteLine(All([Yes(), No()]).Print(Views.P));
                """
            );
        Assert.Equal(
            "Yes() 0 No() Yes() -e\nAll([No(), Yes()]) Listed([No(), Yes()])\nAll([Num(1), Num(1)])\ny,n",
            output
        );
    }

    [Fact]
    public void CSharp_in_a_rule_means_what_it_would_anywhere_else()
    {
        const string Rules = """
            %using System.Globalization;
            E: Var(name: string) | Not(E) | Scale(by: double, E);
            %{
            static readonly int[] Odd = [1, 3];
            static string Name(int n) => "the method for int";
            %}
            %function name(n: long): string;  name(_) => "the function";
            %function kind(e: E): string;     kind(_) => "the function";
            %function all(n: int, e: E): string*;
            all(n, e=Not(inner)) => [{ Name(n) }, { Name(n + 1L) }, { Kind(e) }, { Kind(inner) }];
            all(_, _)            => [];

            %function weight(e: E): int;
            weight(Not(a))      => { Odd.Contains(Weight(a)) ? 2 : 1 };
            weight(Scale(_, a)) => { a is Var ? 0 : Odd.Contains(Weight(a)) ? 3 : 4 };
            weight(Var(_))      => 1;

            %function isOdd(e: E): bool;
            isOdd(Not(a)) => Odd.Contains(number(a));
            isOdd(_)      => true;
            %function number(e: E): int;      number(e) => { IsOdd(e) ? 2 : 1 };

            %function show(e: E): string {volatile};
            show(Scale(k, e)) => { string.Create(CultureInfo.InvariantCulture, $"{k} * {Show(e)}") };
            show(_)           => "a";
            """;
        const string Program = """
            using Generated;
            using static Generated.Terms;
            E deep = Enumerable.Range(0, 100_001).Aggregate((E)Var("a"), (inner, _) => Not(inner));
            Console.WriteLine(string.Join(", ", All(1, deep)));
            Console.WriteLine($"{Weight(deep)} {Weight(Scale(1, deep))} {IsOdd(deep)} {Show(Scale(1.5, deep))}");
            """;
        string output = Spec.Of("a.k", Rules)
            .With("a.cs", "namespace Generated; partial class Terms { static string Kind(Not e) => \"for Not\"; }")
            .Run(Program);
        Assert.Equal("the method for int, the function, for Not, the function\n2 4 False 1.5 * a", output);
    }

    [Theory]
    [InlineData("f(n) => { n + 1 };", 0)]
    [InlineData("f(0) => 0; f(n) => g({ n - 1 });", 0)]
    [InlineData("f(0) => 0; f(n) => { 1 + G(n - 1) };", 1)]
    public void Only_a_function_that_waits_for_itself_is_written_twice(string rules, int copies) =>
        Assert.Equal(
            copies,
            Spec.Of("a.k", $"%function f(n: int): int; %function g(n: int): int; g(n) => f(n); {rules}")
                .Generate()
                .Files.Count(file => file.Text.Contains(" async ", StringComparison.Ordinal))
        );

    [Fact]
    public void The_code_of_a_traversal_does_not_grow_with_the_operators()
    {
        Assert.Equal(SizeWith(2), SizeWith(200));

        static int SizeWith(int count) =>
            Spec.Of("a.k", "%function f(e: E): E {traverse}; f(N(0)) => N(1);")
                .With("b.k", $"E: {string.Concat(Enumerable.Range(0, count).Select(i => $"O{i}(E, Es) | "))} N(int);")
                .With("c.k", "Es: list E;")
                .Generate()
                .Files.Single(file => file.Name.EndsWith("Terms.Functions.g.cs", StringComparison.Ordinal))
                .Text.Length;
    }

    [Theory]
    [InlineData(0)]
    [InlineData(20_000)]
    public void A_helper_on_new_unshared_terms_does_not_hide_that_its_caller_repeats(int depth)
    {
        const string Rules = """
            U {!uniq}: End() | Link(U);
            %{ static U Chain(int n) => Enumerable.Range(0, n).Aggregate((U)End(), (rest, _) => Link(rest)); %}
            %function length(u: U): int;  length(End()) => 0;  length(Link(u)) => { 1 + Length(u) };
            %function f(n: int): long;    f(0) => 1;           f(n) => { F(n - 1) + 0 * Length(Chain(10)) + F(n - 1) };
            %function below(k: int): long; below(0) => f(60);  below(k) => { 0 + Below(k - 1) };
            """;
        Assert.Equal($"{1L << 60}", Spec.Of("a.k", Rules).Run($"Console.WriteLine(Generated.Terms.Below({depth}));"));
    }

    [Fact]
    public void A_deep_call_may_pass_two_parts_of_one_array_and_a_grid()
    {
        const string Rules = """
            %type Grid = int[,];
            %function count(xs: int*, all: int*, grid: Grid): int;
            count([], _, _) => 0;
            count([x, ..rest], all, grid) => { Count(rest, all, grid) + (x < all.Count ? 1 : 0) };
            """;
        const string Program = """
            TermKit.TermArray<int> all = [.. Enumerable.Range(0, 300_000)];
            Console.WriteLine(Generated.Terms.Count(all, all, new int[2, 2]));
            """;
        Assert.Equal("300000", Spec.Of("a.k", Rules).Run(Program));
    }

    [Theory]
    [InlineData(1)]
    [InlineData(17)]
    public void A_cycle_is_found_though_it_starts_late(int length)
    {
        string rules = $$"""
            %function f(n: int): int; %function one(n: int): int;
            f(n) provided (n < 300000) => { One(n) + F(n + 1) };
            f(n) => { One(n) + F(300000 + (n + 1) % {{length}}) };
            one(_) => 1;
            """;
        var fault = Assert.Throws<InvalidOperationException>(() => Spec.Of("a.k", rules).Run("Generated.Terms.F(0);"));
        Assert.EndsWith("needs its own result.", fault.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_deep_term_whose_every_level_is_used_twice_takes_few_calls_for_each() =>
        Assert.InRange(
            int.Parse(
                Spec.Of(
                        "a.k",
                        """
                        E: Z() | Two(E, E); %function f(e: E): int; %{ public static int Calls; %}
                        f(Z()) => 1; f(Two(a, b)) => { (++Calls & 0) + F(a) + F(b) };
                        """
                    )
                    .Run(
                        """
                        using Generated; using static Generated.Terms;
                        F(Enumerable.Range(0, 200_000).Aggregate((E)Z(), (e, _) => Two(e, e)));
                        Console.Write(Calls / 200_000);
                        """
                    ),
                null
            ),
            1,
            3
        );

    [Theory]
    [InlineData("Grid(600, 600)")]
    [InlineData("Each(250000)")]
    public void Calls_that_repeat_stay_within_the_default_limit(string call) =>
        Assert.Equal(
            "Done()",
            Spec.Of(
                    "a.k",
                    $$"""
                    E: Go() | Done();
                    %function grid(a: int, b: int): int; %function down(n: int): int; %function each(n: int): int;
                    grid(0, _) => 1; grid(_, 0) => 1; grid(0, 0) => 1;
                    grid(a, b) => { Grid(a - 1, b) + Grid(a, b - 1) };
                    down(0) => 1; down(n) => { 1 + Down(n - 1) };
                    each(0) => 0; each(n) => { Down(n) + Each(n - 1) };
                    Go() provided ({{call}} != 0) -> <v: Done()>;
                    """
                )
                .Run("Console.Write(Generated.Terms.Go().Rewrite(Generated.Views.V));")
        );
}

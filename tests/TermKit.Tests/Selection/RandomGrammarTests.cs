using System.Text.RegularExpressions;
using TermKit.CompilerServices;
using TermKit.Tests.Rewriting;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Selection;

/// <summary>Holds selectors, and the checks on them, to an exhaustive search.</summary>
public partial class RandomGrammarTests
{
    private const string Phyla = """
        E: A() | B() | N(int) | U(E) | P(E, E) | T(E, E, E) | R(E*) | L(Es);
        Es: list E;
        %{
        internal static int Size(TermNode t) => t switch
        {
            N _ => 2,
            R r => 2 + r.Es.Sum(e => 1 + Size(e)),
            _ => 1 + t.GetChildren().Sum(Size),
        };
        %}
        """;

    private static readonly string[] Goals = ["n0", "n1", "n2"];

    [Theory]
    [InlineData(1, 8192)]
    [InlineData(2, 8192)]
    [InlineData(3, 8192)]
    [InlineData(1, 5)]
    [InlineData(2, 0)]
    public void Costs_and_chosen_rules_equal_those_of_an_exhaustive_search(int seed, int mostStates)
    {
        var random = new Random(seed);
        List<List<NaiveCoverRule>> grammars =
        [
            .. Enumerable.Range(0, 12).Select(i => Grammar(random, isPlain: i % 3 == 0)),
        ];
        LoadedSpec spec = grammars
            .Index()
            .Aggregate(Spec.Of("e.k", Phyla), (all, each) => all.With($"g{each.Index}.burg", Text(each.Item)))
            .Compile();
        int covered = 0;
        foreach ((int i, List<NaiveCoverRule> rules) in grammars.Index())
        {
            var naive = new NaiveSelector(rules);
            Type type = spec.Selectors.Single(each => each.Name == $"G{i}Selector");
            ((ISelector)Activator.CreateInstance(type)).Grammar.Automaton.MostStates = mostStates;
            foreach (Tree tree in random.Several(400, 400, () => Term(random, random.Next(5))))
            {
                TermNode term = Spec.Parse(spec, $"{tree}");
                dynamic selector = Activator.CreateInstance(type);
                dynamic goal = Enum.Parse(type.GetNestedType("Goal"), random.Pick(Goals), ignoreCase: true);
                (long Cost, string Rules)? wanted = naive.Cover(tree, $"{goal}".ToLowerInvariant());
                string context = $"{tree} as {goal} wants {wanted}\n{Text(rules)}";
                Assert.True(wanted?.Cost == (long?)selector.CostOf(term, goal), context);
                if (wanted is null)
                {
                    Assert.Throws<NoCoverException>(() =>
                    {
                        selector.Reduce(term, goal);
                    });
                    continue;
                }

                selector.Reduce(term, goal);
                Assert.True(wanted.Value.Rules == (string)selector.Log, $"{selector.Log}: {context}");
                Assert.DoesNotContain(wanted.Value.Rules.Split(' '), Losers(rules).Contains);
                Assert.Equal(wanted.Value.Cost, Total((Cover)selector.Explain(term, goal)));
                covered++;
            }
        }

        Assert.InRange(covered, 1_000, 4_500);
        Assert.InRange(grammars.Sum(rules => Losers(rules).Count), 5, int.MaxValue);

        static long Total(Cover cover) => cover.RuleCost + cover.Children.Sum(Total);
    }

    [Fact]
    public void Complete_agrees_with_enumerating_small_terms()
    {
        const string Small = "E: A() | B() | U(E) | P(E, E);";
        LoadedSpec phyla = Spec.Of("e.k", Small).Compile();
        List<Tree> terms = [.. Enumerable.Range(1, 7).SelectMany(OfSize)];
        var random = new Random(1);
        int complete = 0;
        for (int round = 0; round < 400; round++)
        {
            List<NaiveCoverRule> rules = Grammar(random, isPlain: true, operators: "ABUP");
            var naive = new NaiveSelector(rules);
            Tree smallest = terms.Find(term => naive.Cover(term, "n0") is null);
            string error = Spec.Of("e.k", Small)
                .With("g.burg", Text(rules) + "@Complete n0: E;")
                .Check()
                .Find(text => text.Contains("error", StringComparison.Ordinal));
            Tree witness = error is null ? null : Tree.Of(Spec.Parse(phyla, Witness().Match(error).Groups[1].Value));
            Assert.True(witness is null || naive.Cover(witness, "n0") is null, error);
            Assert.Equal(smallest?.Size, witness?.Size > 7 ? null : witness?.Size);
            complete += error is null ? 1 : 0;
        }

        Assert.InRange(complete, 20, 380);

        static IEnumerable<Tree> OfSize(int size) =>
            size == 1
                ? [new("A"), new("B")]
                : OfSize(size - 1)
                    .Select(only => new Tree("U", only))
                    .Concat(
                        from left in Enumerable.Range(1, size - 2)
                        from a in OfSize(left)
                        from b in OfSize(size - 1 - left)
                        select new Tree("P", a, b)
                    );
    }

    private static readonly System.Runtime.CompilerServices.ConditionalWeakTable<object, List<string>> KnownLosers = [];

    /// <summary>The numbers of the rules that are said never to win.</summary>
    private static List<string> Losers(List<NaiveCoverRule> rules) =>
        KnownLosers.GetValue(rules, _ =>
            [
                .. Spec.Of("e.k", Phyla)
                    .With("g.burg", Text(rules))
                    .Generate()
                    .Diagnostics.Where(each => each.Code == "TK4010")
                    .Select(each => $"{each.Span.Line - 1}"),
            ]
        );

    private static string Text(List<NaiveCoverRule> rules) =>
        string.Concat(rules.Select((rule, i) => $"{rule} => Log += \"{i} \";\n"))
        + "@Members { public string Log = \"\"; }\n";

    private static List<NaiveCoverRule> Grammar(Random random, bool isPlain, string operators = "ABNUPTRL")
    {
        List<NaiveCoverRule> rules =
        [
            .. operators.Select(op => Rule(random.Pick("n0", "n0", "n1"), Node(op, 0))),
            .. Goals.Select(goal => Rule(goal, Node(random.Pick('A', 'B'), 0))),
            .. random.Several(3, 12, () => Rule(random.Pick(Goals), Node(random.Pick([.. operators]), 2))),
            .. random.Several(2, 6, () => Rule(random.Pick(Goals), new Tree(random.Pick(Goals)))),
        ];
        return [.. rules.OrderBy(_ => random.Next())];

        NaiveCoverRule Rule(string goal, Tree pattern) =>
            new(
                goal,
                pattern,
                random.Next(3),
                !isPlain && random.OneIn(7),
                !isPlain && random.OneIn(7),
                !isPlain && random.OneIn(4)
            );

        Tree Node(char op, int depth) =>
            op switch
            {
                'N' => new("N", new Tree(depth > 0 ? random.Pick("_", "0", "1") : "_")),
                'R' or 'L' => new($"{op}", Sequence(depth)),
                _ => new(
                    $"{op}",
                    [
                        .. Enumerable
                            .Range(0, Math.Max(0, "BUPT".IndexOf(op, StringComparison.Ordinal)))
                            .Select(_ => Part(depth)),
                    ]
                ),
            };

        Tree Sequence(int depth) =>
            depth > 0 && random.OneIn(2)
                ? new(":", Part(0), random.OneIn(3) ? Tree.Empty : Sequence(depth - 1))
                : new(random.Pick(Goals) + random.Pick("*", "*", "+"));

        Tree Part(int depth) =>
            depth > 0 && random.OneIn(3) ? Node(random.Pick([.. operators]), depth - 1)
            : random.OneIn(12) ? new("_")
            : depth > 0 && !isPlain && random.OneIn(3) ? new("n0 x")
            : new(random.Pick("n0", "n0", "n0", "n1", "n2"));
    }

    private static Tree Term(Random random, int depth) =>
        random.Next(depth == 0 ? 3 : 11) switch
        {
            0 => new("A"),
            1 => new("B"),
            2 => new("N", new Tree(random.Pick("0", "1", "2"))),
            < 5 => new("U", Term(random, depth - 1)),
            < 8 => new("P", Term(random, depth - 1), Term(random, depth - 1)),
            8 => new("T", Term(random, depth - 1), Term(random, 0), Term(random, depth - 1)),
            _ => new(
                random.Pick("R", "L"),
                random
                    .Several(0, 3, () => Term(random, depth - 1))
                    .Aggregate(Tree.Empty, (rest, e) => new(":", e, rest))
            ),
        };

    [GeneratedRegex(@"TK4011: .* no cover is (.*)\.$")]
    private static partial Regex Witness();
}

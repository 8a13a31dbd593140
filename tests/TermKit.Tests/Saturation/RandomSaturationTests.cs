using TermKit.CompilerServices;
using TermKit.Saturation;
using TermKit.Tests.Rewriting;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Saturation;

/// <summary>
/// Holds the graph to a naive closure, extraction to an enumeration, and proofs to the naive matcher.
/// </summary>
public class RandomSaturationTests
{
    private const int Views = 14;
    private const int MostNodes = 60;

    private static readonly string[] Covers =
    [
        "e = A()",
        "e = B()",
        "e = N(int)",
        "k = N(0)",
        "k = N(int n) provided (n > 0)",
        "e = k",
        "k = U(k)",
        "e = U(e)",
        "e = U(U(e))",
        "e = P(e, e)",
        "e = P(e x, e x)",
        "e = P(k, P(e, _))",
        "e = P(_ x, U(e) x)",
        "e = O(e)",
        "e = O(null)",
        "e = L(e*)",
        "e = L(k, e+)",
        "e = R(e*)",
        "e = R(U(e), k*)",
        "e = W(f)",
        "f = G(e)",
        "f = H()",
        "k = e provided (__p is B)",
    ];

    [Theory]
    [InlineData(1, false)]
    [InlineData(2, false)]
    [InlineData(3, true)]
    [InlineData(4, true)]
    public void Saturation_gives_what_the_definition_gives(int seed, bool isRich)
    {
        var random = new Random(seed);
        var draw = new RandomRules(random) { IsRich = isRich };
        List<List<NaiveRule>> views = random.Several(Views, Views, () => Rules(draw, random));
        Spec files = Spec.Of("phyla.k", RandomRules.Operators + ";")
            .With("S.burg", string.Concat(Covers.Select(rule => $"{rule}: {random.Next(6)};\n")));
        foreach ((int i, List<NaiveRule> rules) in views.Index())
        {
            string lines = string.Concat(rules.Select(rule => $"{rule.Left} -> <v{i}: {rule.Result}>;\n"));
            files.With($"v{i}.k", $"{lines}%rview v{i} {{saturate}};");
        }

        LoadedSpec spec = files.Compile();
        (int saturated, int steps) = (0, 0);
        foreach ((int i, List<NaiveRule> rules) in views.Index())
        {
            foreach (Tree tree in random.Several(25, 25, () => Subject(random, draw, rules)))
            {
                TermNode term = Spec.Parse(spec, $"{tree}");
                RewriteView view = spec.View<RewriteView>($"v{i}", "view")(term);
                if (Close(tree, rules, term, view) is var (naive, graph))
                {
                    List<TermNode> equal = naive
                        .Terms(naive.Root, 9, 150)
                        .ConvertAll(each => Spec.Parse(spec, $"{each}"));
                    CheckExtraction(graph, equal, (ISelector)Activator.CreateInstance(spec.Selectors.Single()));
                    saturated += equal.Count > 1 ? 1 : 0;
                    steps += equal is [] ? 0 : Replay(term, random.Pick(equal), view, rules);
                }
            }
        }

        Assert.InRange(saturated, 100, int.MaxValue);
        Assert.InRange(steps, 100, int.MaxValue);
    }

    private static List<NaiveRule> Rules(RandomRules draw, Random random) =>
        draw.Rules(random.Next(4, 12))
            .FindAll(rule => !$"{rule.Result}".Contains(Tree.Rewritten, StringComparison.Ordinal));

    private static Tree Subject(Random random, RandomRules draw, List<NaiveRule> rules) =>
        new("P", draw.InstanceOf(random.Pick(rules).Pattern), draw.InstanceOf(random.Pick(rules).Pattern));

    /// <summary>Compares the graphs at the end; and round by round, unless a condition puts matches off.</summary>
    private static (NaiveGraph, EGraph<TermNode>)? Close(
        Tree tree,
        List<NaiveRule> rules,
        TermNode term,
        RewriteView view
    )
    {
        var naive = new NaiveGraph(tree);
        for (int round = 1; naive.NodeCount < MostNodes && round < 12; round++)
        {
            bool hasGrown = naive.Round(rules);
            if (!hasGrown || (naive.NodeCount < MostNodes && rules.TrueForAll(rule => rule.Where is null)))
            {
                EGraph<TermNode> graph = SaturationExtensions.Explore<TermNode>(
                    term,
                    view,
                    new() { MaxRounds = hasGrown ? round : 100 }
                );
                Assert.True(
                    (naive.NodeCount, naive.ClassCount, !hasGrown)
                        == (graph.NodeCount, graph.ClassCount, graph.StopReason == StopReason.Saturated),
                    $"{tree}\n{graph}, not {naive.NodeCount} in {naive.ClassCount}\n"
                        + string.Join('\n', view.Rules.Select(rule => rule.Text))
                );
                if (!hasGrown)
                {
                    return (naive, graph);
                }
            }
        }

        return null;
    }

    private static int SizeOf(TermNode term) => 1 + term.GetChildren().Sum(SizeOf);

    private static void CheckExtraction(EGraph<TermNode> graph, List<TermNode> equal, ISelector selector)
    {
        Assert.All(equal, each => Assert.True(graph.Contains(each), $"{each}"));
        TermNode smallest = graph.Smallest();
        Assert.True(graph.Contains(smallest));
        Assert.Equal(smallest, equal.Append(smallest).OrderBy(SizeOf).ThenBy(each => each).First());

        TermNode cheapest = graph.Cheapest(selector);
        Assert.True(graph.Contains(cheapest));
        Assert.Equal(CostOf(cheapest), equal.Append(cheapest).Min(CostOf));

        long? CostOf(TermNode term)
        {
            CompilerServices.Selection none = null;
            return CompilerServices.Selection.Start(ref none, selector, selector.Grammar).CostOf(term, selector.Start);
        }
    }

    private static int Replay(TermNode from, TermNode to, RewriteView view, List<NaiveRule> rules)
    {
        IReadOnlyList<ProofStep> steps = SaturationExtensions.Meet(from, to, view, null).Steps;
        Assert.Equal([.. steps.Select(step => step.Before), to], [from, .. steps.Select(step => step.After)]);
        foreach (ProofStep step in steps.Where(step => rules[step.Rule.Line - 1].Where is null))
        {
            (TermNode before, TermNode after) = step.IsBackward ? (step.After, step.Before) : (step.Before, step.After);
            Assert.Contains(Tree.Of(after), Results(Tree.Of(before), rules[step.Rule.Line - 1]));
        }

        return steps.Count;
    }

    /// <summary>What one rule can make of a term, at any one place.</summary>
    private static IEnumerable<Tree> Results(Tree term, NaiveRule rule) =>
        rule.Matches(term)
            .Select(bound => Fill(rule.Result, bound))
            .Concat(
                term.Parts.SelectMany(
                    (part, i) =>
                        Results(part, rule)
                            .Select(next => term with { Parts = [.. term.Parts[..i], next, .. term.Parts[(i + 1)..]] })
                )
            );

    private static Tree Fill(Tree result, IReadOnlyDictionary<string, Tree> bound) =>
        result.IsVariable ? bound[result.Head]
        : result.Head == ".." ? Fill(result.Parts[0], bound).Then(Fill(result.Parts[1], bound))
        : new(result.Head, [.. result.Parts.Select(part => Fill(part, bound))]);
}

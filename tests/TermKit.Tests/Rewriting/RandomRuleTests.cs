using TermKit.Tool.Compiling;

namespace TermKit.Tests.Rewriting;

/// <summary>Holds compiled rules to a naive matcher and rewriter.</summary>
public class RandomRuleTests
{
    // More than a node has bits for, so that both ways of remembering a normal form are used.
    private const int Views = 20;

    [Theory]
    [InlineData(1, false, "")]
    [InlineData(2, false, "")]
    [InlineData(3, true, "")]
    [InlineData(4, true, "")]
    [InlineData(5, false, "F {!uniq}: Unshared();")]
    public void Compiled_rules_give_what_the_definition_gives(int seed, bool isLeftmost, string extra)
    {
        var random = new Random(seed);
        var draw = new RandomRules(random);
        List<NaiveRule> viewless = draw.Rules(1);
        List<List<NaiveRule>> views = random.Several(Views, Views, () => draw.Rules(random.Next(3, 12)));
        LoadedSpec spec = Spec.Of("phyla.k", $"{RandomRules.Operators};{extra}{(isLeftmost ? "%option leftmost" : "")}")
            .With("rules.k", string.Concat(views.Select((rules, i) => Text(i, rules))) + Text(viewless, "", ""))
            .Compile();

        int changed = 0;
        foreach ((int i, List<NaiveRule> rules) in views.Index())
        {
            var naive = new NaiveRewriter([rules, viewless], isLeftmost);
            foreach (Tree tree in random.Several(120, 120, () => Subject(random, draw, rules)))
            {
                if (naive.Rewrite(tree) is { } normal)
                {
                    TermNode term = Spec.Parse(spec, tree.ToString());
                    RewriteView view = spec.View<RewriteView>($"v{i}", "view")(term);

                    // Hardly any stack makes the rewriter unwind all the time, as it otherwise does only at great
                    // depth. And it looks redexes up from the start, as it otherwise does only in long runs.
                    view.MostStackBytes = i % 2 == 0 ? (uint)random.Next(1_200, 2_500) : view.MostStackBytes;
                    view.StepsBeforeSharing = i % 3 == 0 ? 0 : view.StepsBeforeSharing;
                    Disturb(random, view, term);
                    TermNode result = view.Run(term, random.OneIn(2) ? null : new() { MaxSteps = 2_000 });
                    Assert.True($"{normal}" == $"{result}", $"{tree}\ngave {result}\nnot {normal}\n{Text(i, rules)}");
                    Assert.True(extra != "" || ReferenceEquals(result, Spec.Parse(spec, $"{normal}")));
                    CheckCounts(view, term, result, naive.Redexes, isShared: extra == "" && !view.IsVolatile);
                    if (rules.IndexOf(naive.Winner(tree)) is >= 0 and int winner)
                    {
                        Assert.Equal($"#{winner}", term.Print(spec.View<UnparseView>($"u{i}", "view")(term)));
                    }

                    changed += normal == tree ? 0 : 1;
                }
            }
        }

        Assert.InRange(changed, 300, int.MaxValue);
    }

    private static Tree Subject(Random random, RandomRules draw, List<NaiveRule> rules)
    {
        Tree tree = random.OneIn(2) ? draw.Term() : draw.InstanceOf(random.Pick(rules).Pattern);
        return random.OneIn(3) ? draw.SharedTerm(tree) : tree;
    }

    /// <summary>Makes a call that is cut short, which must change no later result.</summary>
    private static void Disturb(Random random, RewriteView view, TermNode term)
    {
        using var source = new CancellationTokenSource();
        RewriteOptions options = random.Pick<RewriteOptions>(
            new() { MaxSteps = random.Next(4) },
            new() { MaxSteps = 2_000, Window = new(random.Next(3), random.Next(3)) },
            new() { CancellationToken = source.Token, Trace = _ => source.Cancel() }
        );
        Exception fault = Record.Exception(() => view.Run(term, options));
        Assert.True(fault is null or RewriteLimitException or OperationCanceledException, $"{fault}");
    }

    /// <summary>A shared redex fires once. Otherwise each occurrence may, and under a volatile view it must.</summary>
    private static void CheckCounts(RewriteView view, TermNode term, TermNode result, List<Tree> redexes, bool isShared)
    {
        var counts = new Dictionary<RewriteRule, long>();
        var fired = new List<Tree>();
        var options = new RewriteOptions { Counts = counts, Trace = step => fired.Add(Tree.Of(step.Before)) };
        Assert.True(
            result == view.Run(term, options),
            $"{term}\n{string.Join('\n', view.Rules.Select(rule => rule.Text))}"
        );
        Assert.Equal(fired.Count, counts.Values.Sum());
        Assert.True(fired.ToHashSet().SetEquals(redexes), $"{term}");
        Assert.InRange(
            fired.Count,
            view.IsVolatile ? redexes.Count : 0,
            (isShared ? redexes.Distinct() : redexes).Count()
        );
    }

    private static string Text(int view, List<NaiveRule> rules) =>
        $"%rview v{view}{(view % 7 == 3 ? " {volatile}" : "")};\n%uview u{view};\n"
        + Text(rules, $"v{view}", $"u{view}");

    /// <summary>A line for each rule. With an unparse view, each pattern also prints its number there.</summary>
    private static string Text(List<NaiveRule> rules, string rewrite, string unparse) =>
        string.Concat(
            rules.Select(
                (rule, i) =>
                    $"{rule.Left} -> <{rewrite}: {rule.Result}>;"
                    + (unparse is [_, ..] ? $" {rule.Left} -> [{unparse}: \"#{i}\"];\n" : "\n")
            )
        );
}

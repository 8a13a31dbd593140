using TermKit.Tool.Compiling;

namespace TermKit.Tests.Rewriting;

/// <summary>Holds rules in every form, under every strategy, to the naive rewriter.</summary>
public class RandomFormTests
{
    private static readonly string[] Strategies = ["", "once", "outermost", "topdown", "bottomup"];

    [Theory]
    [InlineData(1, "")]
    [InlineData(2, "")]
    [InlineData(3, "")]
    [InlineData(4, "F {!uniq}: Unshared();")]
    [InlineData(5, "", true)]
    [InlineData(6, "", true)]
    public void Rules_in_every_form_give_what_their_expansion_gives(int seed, string extra, bool echoes = false)
    {
        var random = new Random(seed);
        var draw = new RandomRules(random) { IsRich = true, Echoes = echoes };
        var writer = new RandomForms(random);
        List<(string Text, List<NaiveRule> Forms)> groups = random.Several(8, 8, () => Group(draw, writer));
        LoadedSpec spec = Spec.Of("phyla.k", $"{RandomRules.Operators};{extra}\n{writer.Definitions}")
            .With("rules.k", string.Concat(groups.Select((group, i) => Declare(i, group.Text))))
            .Compile();
        int changed = 0;
        foreach (
            (int i, string strategy) in Enumerable
                .Range(0, groups.Count)
                .SelectMany(_ => Strategies, (i, each) => (i, each))
        )
        {
            List<List<NaiveRule>> included = [groups[i].Forms, groups[i / 2].Forms];
            var naive = new NaiveRewriter(included, strategy: strategy);
            foreach (Tree tree in random.Several(60, 60, () => Subject(random, draw, random.Pick(included))))
            {
                if (naive.Rewrite(tree) is { } expected)
                {
                    TermNode term = Spec.Parse(spec, $"{tree}");
                    RewriteView view = spec.View<RewriteView>($"v{i}{strategy}", "view")(term);
                    view.MostStackBytes = i % 2 == 0 ? (uint)random.Next(1_500, 3_000) : view.MostStackBytes;
                    string context =
                        $"{tree} under '{strategy}' wants {expected}\n{groups[i].Text}\n{groups[i / 2].Text}";
                    Assert.True(expected == Tree.Of(view.Run(term, null)), context);
                    Assert.True(expected == Tree.Of(view.Run(term, new() { Trace = _ => { } })), context);
                    changed += expected == tree ? 0 : 1;
                }
            }
        }

        Assert.InRange(changed, 300, int.MaxValue);
    }

    private static Tree Subject(Random random, RandomRules draw, List<NaiveRule> rules) =>
        random.OneIn(2)
            ? draw.InstanceOf(random.Pick(rules).Pattern)
            : new Tree(
                "P",
                draw.InstanceOf(random.Pick(rules).Pattern),
                new Tree("U", draw.InstanceOf(random.Pick(rules).Pattern))
            );

    private static string Declare(int i, string rules) =>
        $"%rview g{i};\n%rewrite g{i} {{\n{rules}}}\n"
        + string.Concat(Strategies.Select(strategy => $"%rview v{i}{strategy} {{{strategy}}}: g{i}, g{i / 2};\n"));

    private static (string Text, List<NaiveRule> Forms) Group(RandomRules draw, RandomForms writer)
    {
        (string text, List<NaiveRule> all) = ("", []);
        foreach (NaiveRule rule in draw.Rules(30).Where(rule => rule.Result.Size < 6).Take(7))
        {
            (string written, List<NaiveRule> forms) = writer.Write(rule, left =>
                $"{left}{rule.Conditions} -> {rule.Result};"
            );
            if (!forms.Exists(form => all.Exists(other => other.Covers(form) && form.Covers(other))))
            {
                text += written + "\n";
                all.AddRange(forms);
            }
        }

        return (text, all);
    }
}

using System.Text.RegularExpressions;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Rewriting;

/// <summary>Replays the warnings about random rules on the naive rewriter.</summary>
public partial class RandomOverlapTests
{
    private static readonly LoadedSpec Phyla = Spec.Of("phyla.k", RandomRules.Operators + ";").Compile();

    [Theory]
    [InlineData("", 60)]
    [InlineData("%option leftmost", 60)]
    [InlineData("%option overlaps", 150)]
    public void Warnings_about_overlaps_are_true(string option, int fewest)
    {
        var draw = new RandomRules(new Random(7));
        (int overlaps, int losers) = (0, 0);
        for (int round = 0; round < 200; round++)
        {
            // Rules that recurse seldom end, and then nothing can be said of them.
            List<NaiveRule> rules = [.. draw.Rules(40).Where(rule => rule.Result.Size < 3)];
            var naive = new NaiveRewriter([rules], isLeftmost: option.EndsWith("leftmost", StringComparison.Ordinal));
            string text = string.Concat(rules.Select(rule => $"{rule.Left} -> <v: {rule.Result}>;\n"));
            List<string> warnings = Spec.Of("phyla.k", $"{RandomRules.Operators}; {option}")
                .With("rules.k", text)
                .Check();
            foreach (Match warning in warnings.Select(each => Overlap().Match(each)).Where(match => match.Success))
            {
                Assert.True(warning.Groups["own"].Success || option == "%option overlaps", warning.Value);
                Replay(warning, RuleAt(warning, "here"), RuleAt(warning, "there"), naive, $"{warning.Value}\n{text}");
                overlaps++;
            }

            foreach (Match warning in warnings.Select(each => NeverWins().Match(each)).Where(match => match.Success))
            {
                NaiveRule loser = RuleAt(warning, "here");
                Assert.DoesNotContain(Enumerable.Range(0, 50), _ =>
                    ReferenceEquals(loser, naive.Winner(draw.InstanceOf(loser.Pattern)))
                );
                losers++;
            }

            NaiveRule RuleAt(Match warning, string group) => rules[int.Parse(warning.Groups[group].Value, null) - 1];
        }

        Assert.True(overlaps >= fewest && losers > 3, $"{overlaps} overlaps, {losers} rules that never win");
    }

    [Fact]
    public void Ordinary_peephole_rules_draw_hardly_any() =>
        Assert.InRange(
            Spec.Of("a.k", File.ReadAllText(Path.Combine(Repository.Cases, "noisy-overlaps.k"))).Check().Count,
            0,
            3
        );

    private static void Replay(Match warning, NaiveRule here, NaiveRule there, NaiveRewriter naive, string context)
    {
        Tree term = TermIn("term");
        Assert.True(here.Pattern.Matches(term, []) && there.Pattern.Matches(term, []), context);
        if (warning.Groups["own"].Success)
        {
            (Tree own, Tree other) = (TermIn("own"), TermIn("other"));
            Assert.True(
                own != other && own == naive.RewriteBy(here, term) && other == naive.RewriteBy(there, term),
                context
            );
            Assert.True(naive.Rewrite(term) == (warning.Groups["winner"].Value == "This" ? own : other), context);
        }

        Tree TermIn(string group) => Tree.Of(Spec.Parse(Phyla, warning.Groups[group].Value));
    }

    [GeneratedRegex(
        @"^rules.k\((?<here>\d+),.*TK3009: (?<term>.*) matches both .* at rules.k\((?<there>\d+),\d+\)"
            + @"(\. This rule leads to (?<own>.*), and that one to (?<other>.*)|, and neither is more specific)"
            + @"\. (?<winner>This|That) rule wins"
    )]
    private static partial Regex Overlap();

    [GeneratedRegex(@"^rules.k\((?<here>\d+),.*TK3008")]
    private static partial Regex NeverWins();
}

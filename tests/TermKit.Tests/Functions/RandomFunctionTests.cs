using System.Collections.Immutable;
using System.Text.RegularExpressions;
using TermKit.CompilerServices;
using TermKit.Tests.Rewriting;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Functions;

/// <summary>Holds random functions, and the proof that they are complete, to a naive interpreter.</summary>
public partial class RandomFunctionTests
{
    private const string Call = "Self";

    private static readonly string[] Kinds = ["E", "E?", "E {traverse}"];

    [Theory]
    [InlineData(1, "")]
    [InlineData(2, "")]
    [InlineData(3, "F {!uniq}: Unshared();")]
    public void A_function_gives_what_the_definition_gives(int seed, string extra)
    {
        var random = new Random(seed);
        var draw = new RandomRules(random) { IsRich = true };
        var writer = new RandomForms(random);
        List<(string Text, List<NaiveRule> Rules)> functions =
        [
            .. Enumerable.Range(0, 18).Select(i => Define(i, random, draw, writer)),
        ];
        LoadedSpec spec = Spec.Of("phyla.k", $"{RandomRules.Operators};{extra}\n{writer.Definitions}")
            .With("rules.k", string.Concat(functions.Select(each => each.Text)))
            .Compile();
        foreach ((int i, (string text, List<NaiveRule> rules)) in functions.Index())
        {
            FunctionInfo function = spec.Function($"f{i}");
            foreach (
                Tree tree in random.Several(150, 150, () =>
                    draw.SharedTerm(draw.InstanceOf(random.Pick(rules).Pattern))
                )
            )
            {
                Tree subject = random.OneIn(2) ? tree : draw.InstanceOf(random.Pick(rules).Pattern);
                Tree expected = Apply(rules, Kinds[i % 3], subject) ?? new Tree("null");
                Tree actual = Tree.Of(
                    WithCredit(random.Pick(0, 3, 4_096), () => function.Invoke([Spec.Parse(spec, $"{subject}")]))
                );
                Assert.True(expected == actual, $"{subject}\ngave {actual}\nnot {expected}\n{text}");
            }
        }
    }

    [Fact]
    public void Completeness_agrees_with_enumerating_small_arguments()
    {
        const string Phyla = "T: A() | B() | U(T) | P(T, T);";
        LoadedSpec phyla = Spec.Of("t.k", Phyla).Compile();
        List<Tree> calls = [.. Enumerable.Range(3, 6).SelectMany(OfSize).Where(tree => tree.Head == "P")];
        var random = new Random(1);
        int complete = 0;
        for (int round = 0; round < 500; round++)
        {
            List<Tree> patterns = [.. random.Several(2, 12, () => new Tree("P", Pattern(2), Pattern(1)))];
            patterns = patterns.FindAll(each =>
                patterns.Count(other => other.Matches(each, []) && each.Matches(other, [])) == 1
                && each.Matches(each, [])
            );
            string rules = string.Concat(patterns.Select(pattern => $"f{pattern.ToString()[1..]} => 1;\n"));
            List<string> found = Spec.Of("t.k", $"{Phyla} %function f(T, T): int;\n{rules}").Check();
            if (found.Exists(each => each.Contains("TK3007", StringComparison.Ordinal)))
            {
                continue;
            }

            Match error = Missing().Match(string.Join('\n', found));
            Tree witness = error.Success ? Tree.Of(Spec.Parse(phyla, "P" + error.Groups[1].Value)) : null;
            Assert.False(witness is not null && IsTaken(witness), $"{error}\n{rules}");
            Assert.True(
                calls.Find(call => !IsTaken(call))?.Size == (witness?.Size > 8 ? null : witness?.Size),
                $"{error}\n{rules}"
            );
            complete += error.Success ? 0 : 1;

            bool IsTaken(Tree call) => patterns.Exists(pattern => pattern.Matches(call, []));
        }

        Assert.InRange(complete, 40, 400);

        Tree Pattern(int depth) =>
            random.Next(depth == 0 ? 5 : 8) switch
            {
                < 3 => new(random.Pick("x", "y", "z", $"v{random.Next()}", $"v{random.Next()}", $"v{random.Next()}")),
                < 5 => new(random.Pick("A", "B")),
                5 => new("U", Pattern(depth - 1)),
                _ => new("P", Pattern(depth - 1), Pattern(0)),
            };
    }

    private static IEnumerable<Tree> OfSize(int size) =>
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

    /// <summary>With little allowance, calls are deferred as they otherwise are only in large terms.</summary>
    private static object WithCredit(int allowance, Func<object> call)
    {
        Calls calls = Calls.Enter();
        calls.Dispose();
        (int usual, calls.FirstAllowance) = (calls.FirstAllowance, allowance);
        object result = call();
        calls.FirstAllowance = usual;
        return result;
    }

    private static (string Text, List<NaiveRule> Rules) Define(
        int i,
        Random random,
        RandomRules draw,
        RandomForms writer
    )
    {
        string kind = Kinds[i % 3];
        (string text, List<NaiveRule> all) = ($"%function f{i}(E): {kind};\n", []);
        foreach (NaiveRule drawn in draw.Rules(12).Where(rule => rule.Pattern.Head is not ("G" or "H")))
        {
            // Only the variables of the pattern are smaller than the argument.
            List<string> smaller = [.. drawn.Pattern.Leaves().Where(leaf => leaf[0] == 'e')];
            NaiveRule rule = drawn with { Result = Recursing(drawn.Result, kind == "E?" ? [] : smaller) };
            if (smaller is [var first, ..] && rule.Where is var (pattern, _))
            {
                rule = rule with { Where = (pattern, new Tree(Call, new Tree(first))) };
            }

            rule =
                smaller is [.., var last] && random.OneIn(4)
                    ? rule with
                    {
                        Result = new Tree(Call, new Tree(last)),
                    }
                    : rule;
            (string written, List<NaiveRule> forms) = writer.Write(rule, left =>
                $"f{i}({left}){rule.Conditions} => {rule.Result};"
            );
            if (!forms.Exists(form => all.Exists(other => other.Covers(form) && form.Covers(other))))
            {
                text += written.Replace(Call, $"f{i}", StringComparison.Ordinal) + "\n";
                all.AddRange(forms);
            }
        }

        return (kind == "E" ? $"{text}f{i}(_) => N(2);\n" : text, NaiveRewriter.Order(all, isLeftmost: false));
    }

    private static Tree Recursing(Tree result, List<string> smaller) =>
        smaller.Contains(result.Head) ? new Tree(Call, result)
        : result.Head == Tree.Rewritten ? Recursing(result.Parts[0], smaller)
        : result with { Parts = [.. result.Parts.Select(part => Recursing(part, smaller))] };

    private static Tree Apply(List<NaiveRule> rules, string kind, Tree term)
    {
        foreach (NaiveRule rule in rules)
        {
            if (rule.Match(term, Build) is { } bound)
            {
                return Build(rule.Result, bound);
            }
        }

        return kind == "E" ? new Tree("N", new Tree("2"))
            : kind == "E?" ? null
            : Inside(term);

        Tree Build(Tree result, ImmutableDictionary<string, Tree> bound) =>
            result.IsVariable ? bound[result.Head]
            : result.Head == Call ? Apply(rules, kind, Build(result.Parts[0], bound))
            : result.Head == ".." ? Build(result.Parts[0], bound).Then(Build(result.Parts[1], bound))
            : result with { Parts = [.. result.Parts.Select(part => Build(part, bound))] };

        Tree Inside(Tree tree) =>
            tree with
            {
                Parts =
                [
                    .. tree.Parts.Select(part =>
                        "ABNUPOLRW".Contains(part.Head, StringComparison.Ordinal)
                            ? Apply(rules, kind, part)
                            : Inside(part)
                    ),
                ],
            };
    }

    [GeneratedRegex(@"TK3016: No rule takes f(\(.*\))\.")]
    private static partial Regex Missing();
}

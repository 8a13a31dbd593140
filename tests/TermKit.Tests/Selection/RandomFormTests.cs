using TermKit.Tool.Compiling;

namespace TermKit.Tests.Selection;

/// <summary>Holds selectors with choices, <c>~</c> and loops to the same rules written out by hand.</summary>
public class RandomFormTests
{
    private const string Leaves = "a = A(void): 1 => Log += 'A';\nb = B(void): 1 => Log += 'B';\na = b: 1;\nb = a: 2;\n"
        + "a = P(a, a): 4 => Log += 'P';\na = Q(a, a): 4 => Log += 'Q';\n@Members { public string Log = \"\"; }\n";

    private readonly Random random = new(1);

    [Fact]
    public void A_selector_covers_as_its_expansion_does()
    {
        Spec spec = Spec.Of("e.k", "E: A() | B() | P(E, E) | Q(E, E);");
        for (int i = 0; i < 12; i++)
        {
            List<(string Written, string ByHand)> rules = [.. Enumerable.Range(0, 5).Select(Rule)];
            spec.With($"w{i}.burg", string.Concat(rules.Select(rule => rule.Written)) + Leaves)
                .With($"h{i}.burg", string.Concat(rules.Select(rule => rule.ByHand)) + Leaves);
        }

        LoadedSpec compiled = spec.Compile();
        int used = 0;
        for (int round = 0; round < 3_000; round++)
        {
            TermNode term = Spec.Parse(compiled, Term(4));
            string log = Cover($"W{round % 12}Selector", term);
            Assert.Equal(Cover($"H{round % 12}Selector", term), log);
            used += log.Contains('#', StringComparison.Ordinal) ? 1 : 0;
        }

        Assert.InRange(used, 1_000, 3_000);

        string Cover(string name, TermNode term)
        {
            Type type = compiled.Selectors.Single(each => each.Name == name);
            (dynamic selector, dynamic goal) = (
                Activator.CreateInstance(type),
                Enum.Parse(type.GetNestedType("Goal"), "A")
            );
            selector.Reduce(term, goal);
            return $"{selector.Log} {selector.CostOf(term, goal)}";
        }
    }

    private (string Written, string ByHand) Rule(int number)
    {
        (string text, List<string> forms) = Node(2);
        string goal = random.Pick("a", "b");
        (string Op, int Cost)[] rows = [("P", random.Next(4)), ("Q", random.Next(4))];
        return (
            $"@For (Op, cost) in {string.Join(", ", rows)} "
                + $"{{ {goal} = {text}: cost => Log += $\"#{number}/{{cost}}\"; }}\n",
            string.Concat(
                from row in rows
                from form in forms
                select $"{goal} = {form.Replace("Op", row.Op, StringComparison.Ordinal)}: {row.Cost} "
                    + $"=> Log += \"#{number}/{row.Cost}\";\n"
            )
        );
    }

    private (string Text, List<string> Forms) Node(int depth)
    {
        string[] heads = random.Pick<string[]>(["P"], ["Op"], ["Q", "P"]);
        var (left, right) = (Part(depth), Part(depth - 1));
        bool[] orders = random.OneIn(2) ? [false, true] : [false];
        return (
            $"({string.Join(" | ", heads)})({left.Text}{(orders.Length == 2 ? " ~" : ",")} {right.Text})",
            [
                .. from head in heads
                from isSwapped in orders
                from a in left.Forms
                from b in right.Forms
                select isSwapped ? $"{head}({b}, {a})" : $"{head}({a}, {b})",
            ]
        );
    }

    private (string Text, List<string> Forms) Part(int depth) =>
        depth > 1 && random.OneIn(2) ? Node(depth - 1)
        : random.OneIn(4) ? ("A(void) | b", ["A(void)", "b"])
        : random.Pick("a", "b", "B(void)") is var only ? (only, [only])
        : default;

    private string Term(int depth) =>
        depth == 0 || random.OneIn(5)
            ? random.Pick("A", "B")
            : $"{random.Pick("P", "Q")}({Term(depth - 1)}, {Term(depth - 1)})";
}

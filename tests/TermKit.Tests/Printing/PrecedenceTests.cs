using TermKit.Tool.Compiling;

namespace TermKit.Tests.Printing;

/// <summary>Prints random terms under random precedences, and reads them back as a yacc parser would.</summary>
public class PrecedenceTests
{
    private static readonly Dictionary<char, string> Names = new()
    {
        ['+'] = "Add",
        ['-'] = "Sub",
        ['*'] = "Mul",
        ['='] = "Eq",
        ['~'] = "Neg",
        ['#'] = "Not",
        ['!'] = "Fact",
    };

    [Fact]
    public void The_text_reads_back_as_the_same_tree_and_has_no_needless_parentheses()
    {
        var random = new Random(1);
        List<Level[]> tables = random.Several(12, 12, () => Table(random));
        LoadedSpec spec = Spec.Of("ops.k", Text(tables)).Compile();
        foreach ((int view, Level[] table) in tables.Index())
        {
            foreach (string tree in random.Several(400, 400, () => Draw(random, 4)))
            {
                TermNode term = Spec.Parse(spec, tree);
                string text = term.Print(spec.View<UnparseView>($"v{view}", "view")(term));
                Assert.True(tree == new Parser(table, text).Read(), $"{tree} printed as {text}");
                Assert.All(WithoutOnePair(text), less => Assert.NotEqual(tree, new Parser(table, less).Read()));
            }
        }
    }

    [Theory]
    [InlineData(
        """Pow(a, b) -> [: <C>: ${ "pow(" a "," b ")" $} <Py>: ${ a "**" b $}];""",
        "Py",
        "Pow(Pow(X, X), Pow(X, Add(X, X)))",
        "(x**x)**x**(x+x)"
    )]
    [InlineData(
        """Pow(a, b) -> [: <C>: ${ "pow(" a "," b ")" $} <Py>: ${ a "**" b $}];""",
        "C",
        "Neg(Pow(Add(X, X), X))",
        "-pow(x+x,x)"
    )]
    [InlineData(
        """Pow(a, b) -> [: { if (a == b) } "1" { else } ${ a "^" b $}];""",
        null,
        "Neg(Pow(Add(X, X), X))",
        "-((x+x)^x)"
    )]
    [InlineData("""Pow -> [: $0->left "^" $0->right];""", null, "Pow(Add(X, X), Pow(X, X))", "(x+x)^x^x")]
    [InlineData("""Pow(a, b) -> [: { var t = b; } a "^" t];""", null, "Pow(X, Add(X, X))", "x^(x+x)")]
    [InlineData(
        """Add(a, Pow(b, c)) -> [: a "+" b "^" c]; Pow(a, b) -> [: a "^" b];""",
        null,
        "Add(X, Pow(Pow(X, X), Add(X, X)))",
        "x+(x^x)^(x+x)"
    )]
    public void Operands_are_found_in_branches_locals_and_nested_patterns(
        string rule,
        string? language,
        string text,
        string expected
    )
    {
        const string Common = """
            E: X() | Add(E, E) | Pow(left: E, right: E) | Neg(E);
            %language C, Py;
            %precedence base_uview { left Add; right Pow; prefix Neg; }
            X() -> [: "x"]; Add(a, b) -> [: a "+" b]; Neg(a) -> [: "-" a];
            """;
        LoadedSpec spec = Spec.Of("a.k", Common + rule).Compile();
        TermNode term = Spec.Parse(spec, text);
        Assert.Equal(expected, term.Print(spec.View<UnparseView>("base_uview", "view")(term), language: language));
    }

    private static Level[] Table(Random random)
    {
        Level[] levels =
        [
            .. ((string[])["+-", "*", "="]).Select(signs => new Level(random.Pick("left", "right", "nonassoc"), signs)),
            new("prefix", "~"),
            new("prefix", "#"),
            new("postfix", "!"),
        ];
        random.Shuffle(levels);
        return levels;
    }

    private static string Text(List<Level[]> tables) =>
        "E: X() | Add(E, E) | Sub(E, E) | Mul(E, E) | Eq(E, E) | Neg(E) | Not(E) | Fact(E);\nX() -> [: \"x\"];\n"
        + string.Concat(
            Names.Select(op =>
                op.Key switch
                {
                    '~' or '#' => $"{op.Value}(a) -> [: \"{op.Key}\" a];\n",
                    '!' => $"{op.Value}(a) -> [: a \"!\"];\n",
                    _ => $"{op.Value}(a, b) -> [: %group(a \"{op.Key}\" %nest(b))];\n",
                }
            )
        )
        + string.Concat(
            tables.Select((table, i) => $"%uview v{i}; %precedence v{i} {{ {string.Concat(table.AsEnumerable())} }}\n")
        );

    private static string Draw(Random random, int depth) =>
        depth == 0 || random.OneIn(5) ? "X()"
        : random.Pick([.. Names.Keys]) is var sign && sign is '~' or '#' or '!'
            ? $"{Names[sign]}({Draw(random, depth - 1)})"
        : $"{Names[sign]}({Draw(random, depth - 1)}, {Draw(random, depth - 1)})";

    private static IEnumerable<string> WithoutOnePair(string text)
    {
        var open = new Stack<int>();
        foreach ((int i, char c) in text.Index())
        {
            if (c == '(')
            {
                open.Push(i);
            }
            else if (c == ')')
            {
                yield return text.Remove(i, 1).Remove(open.Pop(), 1);
            }
        }
    }

    private sealed record Level(string Kind, string Signs)
    {
        public override string ToString() => $"{Kind} {string.Join(' ', Signs.Select(sign => Names[sign]))}; ";
    }

    /// <summary>
    /// Precedence climbing. Where yacc would refuse a chain of non-associative operators, it gives no tree.
    /// </summary>
    private sealed class Parser(Level[] table, string text)
    {
        private int position;

        public string Read() => Read(within: -1);

        private string Read(int within)
        {
            char first = text[position++];
            string left = first switch
            {
                'x' => "X()",
                '(' => Read(within: -1),
                _ => $"{Names[first]}({Read(LevelOf(first))})",
            };
            position += first == '(' ? 1 : 0;
            while (position < text.Length && text[position] is not ')' and var sign && LevelOf(sign) >= within)
            {
                if (LevelOf(sign) == within && table[within].Kind == "left")
                {
                    break;
                }

                position++;
                string name = LevelOf(sign) == within && table[within].Kind == "nonassoc" ? "Error" : Names[sign];
                left = sign == '!' ? $"{name}({left})" : $"{name}({left}, {Read(LevelOf(sign))})";
            }

            return left;
        }

        private int LevelOf(char sign) =>
            Array.FindIndex(table, level => level.Signs.Contains(sign, StringComparison.Ordinal));
    }
}

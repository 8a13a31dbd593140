namespace TermKit.Tests.Rewriting;

/// <summary>Draws terms, patterns and rules over one signature, which has every kind of field.</summary>
internal sealed class RandomRules(Random random)
{
    public const string Operators =
        "E: A() | B() | N(int) | U(E) | P(left: E, right: E) | O(E?) | L(Es) | R(E*) | W(F); F: G(E) | H(); Es: list E";

    /// <summary>A sort is a letter, with which its variables start: o is optional, l a list, r an array.</summary>
    private static readonly Dictionary<char, (string Head, string Fields)[]> Sorts = new()
    {
        ['e'] =
        [
            ("A", ""),
            ("B", ""),
            ("N", "i"),
            ("U", "e"),
            ("P", "ee"),
            ("P", "ee"),
            ("O", "o"),
            ("L", "l"),
            ("R", "r"),
            ("W", "f"),
        ],
        ['f'] = [("H", ""), ("G", "e")],
        ['i'] = [("0", ""), ("1", ""), ("2", "")],
        ['o'] = [("null", ""), ("A", ""), ("U", "e")],
        ['l'] = [("[]", ""), (":", "el"), (":", "el")],
        ['r'] = [("[]", ""), (":", "er"), (":", "er")],
    };

    /// <summary>Whether rules have segments anywhere, and conditions with <c>where</c>.</summary>
    public bool IsRich { get; init; }

    /// <summary>Whether right-hand sides spell parts of their patterns, and two rules ask about one term.</summary>
    public bool Echoes { get; init; }

    public Tree Term(int depth = 4) => Draw('e', depth, _ => null);

    /// <summary>A term in which a few subterms stand many times.</summary>
    public Tree SharedTerm(Tree seed)
    {
        List<Tree> made = [seed, Term(2)];
        for (int i = 0; i < 5; i++)
        {
            made.Add(random.OneIn(4) ? new Tree("U", made[^1]) : new Tree("P", made[^1], random.Pick(made)));
        }

        return made[^1];
    }

    /// <summary>A term that is likely to match a pattern.</summary>
    public Tree InstanceOf(Tree pattern)
    {
        Dictionary<string, Tree> values = [];
        return pattern.Head is "G" or "H" ? new Tree("W", Fill(pattern, 'f')) : Fill(pattern, 'e');

        Tree Fill(Tree part, char sort)
        {
            if (part.Head == "..")
            {
                return Fill(part.Parts[0], sort).Then(Fill(part.Parts[1], sort));
            }

            if (!part.IsVariable)
            {
                string fields = Sorts[sort].Concat(Sorts['e']).First(choice => choice.Head == part.Head).Fields;
                return new(part.Head, [.. part.Parts.Zip(fields, Fill)]);
            }

            Tree fresh = Draw(sort, 1, _ => null);
            return part.Head == "_" || values.TryAdd(part.Head, fresh) ? fresh : values[part.Head];
        }
    }

    /// <summary>Rules of which no two have the same pattern and guard.</summary>
    public List<NaiveRule> Rules(int count)
    {
        var rules = new List<NaiveRule>();
        while (rules.Count < count)
        {
            NaiveRule rule = Rule();
            if (
                !rules.Exists(other =>
                    other.Covers(rule) && rule.Covers(other) && (IsRich || other.Guard?.Bound == rule.Guard?.Bound)
                )
            )
            {
                rules.AddRange(Echoes ? Echo(rule) : [rule]);
            }
        }

        return rules;
    }

    private List<NaiveRule> Echo(NaiveRule rule)
    {
        Tree part = rule.Pattern.Parts.FirstOrDefault(each =>
            each.Head is "U" or "P" or "N" or "R" && !each.Leaves().Contains("_") && rule.Pattern.Head is "U" or "P"
        );
        return part is null ? [rule]
            : random.OneIn(2)
                ? [rule with { Result = random.Pick(part, new Tree("O", part), new Tree("W", new Tree("G", part))) }]
            :
            [
                rule with { Where = (Term(0), new Tree("U", part)), Result = new Tree("A") },
                rule with { Where = (new Tree("U", new Tree("e9")), new Tree("U", part)), Result = new Tree("e9") },
            ];
    }

    private NaiveRule Rule()
    {
        char root = random.OneIn(10) ? 'f' : 'e';
        (string head, string fields) = random.Pick(Sorts[root]);
        var pattern = new Tree(head, [.. fields.Select(sort => Draw(sort, 2, PatternVariable))]);
        List<string> bound = [.. pattern.Leaves().Where(leaf => leaf != "_" && new Tree(leaf).IsVariable)];
        string number = bound.Find(name => name[0] == 'i');
        (Tree, Tree)? where = null;
        if (IsRich && random.OneIn(3) && Draw('e', 2, ResultVariable) is var subject && subject.Size < pattern.Size)
        {
            where = (Draw('e', 1, PatternVariable), subject);
            bound.AddRange(where.Value.Item1.Leaves().Where(leaf => leaf != "_" && new Tree(leaf).IsVariable));
        }

        Tree again = new(head, [.. fields.Select(sort => Draw(sort, 1, ResultVariable))]);
        Tree result =
            root == 'e' && random.OneIn(3)
                ? Under(random.OneIn(3) ? Under(again) : again)
                : Draw(root, 2, ResultVariable);
        if (random.OneIn(6) && result.Head is "U" or "P")
        {
            result = result with { Parts = [new Tree(Tree.Rewritten, result.Parts[0]), .. result.Parts[1..]] };
        }

        return new NaiveRule(
            pattern,
            number is not null && random.OneIn(2) ? (number, random.Next(1, 3)) : null,
            result
        )
        {
            Where = where,
        };

        // Recursion under constructors is compiled to a loop of its own kind.
        Tree Under(Tree last) =>
            random.Pick(
                new Tree("U", last),
                new Tree("P", Draw('e', 1, ResultVariable), last),
                new Tree("W", new Tree("G", last))
            );

        string ResultVariable(char sort) =>
            bound.FindAll(name => name[0] == sort) is [_, ..] fit && !random.OneIn(3) ? random.Pick(fit) : null;

        string PatternVariable(char sort) =>
            random.OneIn(2) ? null
            : random.OneIn(5) ? "_"
            : $"{sort}{random.Next(3)}";
    }

    private Tree Draw(char sort, int depth, Func<char, string> variable)
    {
        if (variable(sort) is { } name)
        {
            return new Tree(name);
        }

        if (
            IsRich
            && sort is 'l' or 'r'
            && depth > 0
            && random.OneIn(2)
            && (variable(sort) ?? variable(sort)) is { } segment
        )
        {
            return new Tree(
                "..",
                new Tree(segment),
                new Tree(":", Draw('e', depth - 1, variable), Draw(sort, depth, variable))
            );
        }

        (string head, string fields) = random.Pick(
            Array.FindAll(Sorts[sort], choice => depth > 0 || choice.Fields is "" or "i")
        );
        return new Tree(head, [.. fields.Select(field => Draw(field, depth - 1, variable))]);
    }
}

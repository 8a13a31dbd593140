namespace TermKit.Tests.Rewriting;

/// <summary>
/// Writes naive rules with choices, named fields, named patterns and loops, and says what they stand for.
/// </summary>
internal sealed class RandomForms(Random random)
{
    private readonly List<string> definitions = [];

    public string Definitions => string.Concat(definitions);

    /// <param name="rule">The rule to start from.</param>
    /// <param name="whole">Makes the text of a rule from that of its pattern.</param>
    public (string Text, List<NaiveRule> Forms) Write(NaiveRule rule, Func<string, string> whole)
    {
        (string text, List<Tree> forms) = Write(rule.Pattern, isRoot: true);
        List<NaiveRule> rules = forms.ConvertAll(form => rule with { Pattern = form });
        return
            text.Contains("A()", StringComparison.Ordinal)
            && !text.Contains("B()", StringComparison.Ordinal)
            && !text.Contains('Q', StringComparison.Ordinal)
            ? (
                $"%for X in A, B {{ {whole(text.Replace("A()", "X()", StringComparison.Ordinal))} }}",
                [.. rules, .. rules.Select(each => each with { Pattern = WithB(each.Pattern) })]
            )
            : (whole(text), rules);
    }

    private static Tree WithB(Tree tree) => new(tree.Head == "A" ? "B" : tree.Head, [.. tree.Parts.Select(WithB)]);

    private (string Text, List<Tree> Forms) Write(Tree pattern, bool isRoot = false)
    {
        if (pattern.Head is "0" or "1" && random.OneIn(2))
        {
            return ($"{pattern} | 2", [pattern, new("2")]);
        }

        if (!char.IsUpper(pattern.Head[0]) || pattern.Head is "L" or "R" or "G" or "H")
        {
            return ($"{pattern}", [pattern]);
        }

        if (!isRoot && pattern.Rigid() == pattern && random.OneIn(5))
        {
            string names = string.Join(
                ", ",
                pattern.Leaves().Distinct().Where(leaf => leaf != "_" && new Tree(leaf).IsVariable)
            );
            definitions.Add($"%pattern Q{definitions.Count}({names}) = {pattern};\n");
            return ($"Q{definitions.Count - 1}({names})", [pattern]);
        }

        (string text, List<Tree> forms) = WriteFields(pattern);
        return random.OneIn(6)
            ? ($"({text} | U({text}))", [.. forms, .. forms.Select(form => new Tree("U", form))])
            : (text, forms);
    }

    private (string Text, List<Tree> Forms) WriteFields(Tree pattern)
    {
        List<(string Text, List<Tree> Forms)> parts = [.. pattern.Parts.Select(part => Write(part))];
        if (parts is not [var left, var right])
        {
            return parts is [var only]
                ? ($"{pattern.Head}({only.Text})", only.Forms.ConvertAll(form => new Tree(pattern.Head, form)))
                : ($"{pattern}", [pattern]);
        }

        List<Tree> plain = [.. from a in left.Forms from b in right.Forms select new Tree("P", a, b)];
        return random.Next(4) switch
        {
            0 => ($"P({left.Text}, {right.Text})", plain),
            1 when pattern.Rigid() == pattern => (
                $"P(right: {right.Text}{(left.Text == "_" ? "" : $", left: {left.Text}")})",
                [.. from b in right.Forms from a in left.Forms select new Tree("P", a, b)]
            ),
            _ => (
                $"P({left.Text} ~ {right.Text})",
                [.. plain, .. plain.Select(form => new Tree("P", form.Parts[1], form.Parts[0]))]
            ),
        };
    }
}

using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>Puts each <c>@Pattern</c> into the rules that name it.</summary>
internal sealed class NamedPatterns(SelectorFile file, Diagnostics diagnostics)
{
    private readonly ILookup<string, TreeSyntax> patterns = file.Patterns.ToLookup(
        each => each.Name.Text,
        each => each.Tree
    );

    /// <summary>JBurg 1 writes no <c>@</c>, which reads as a chain rule if a nonterminal has that name.</summary>
    private readonly bool isKeyword = !file.Rules.Exists(rule => rule.Goal.Text == "Pattern");

    /// <summary>A name that has several patterns gives a rule for each.</summary>
    public List<SelectorRuleSyntax> Resolve() => [.. file.Rules.SelectMany(Resolve)];

    private IEnumerable<SelectorRuleSyntax> Resolve(SelectorRuleSyntax rule)
    {
        if (
            rule.Pattern is not { Word.Text: "Pattern", Fields: null, Binding: { } name }
            || !(rule.Pattern.IsReference || isKeyword)
        )
        {
            return [rule];
        }

        if (!patterns.Contains(name.Text))
        {
            diagnostics.Unknown(Problem.UnknownOperator, "pattern", name, patterns.Select(each => each.Key));
        }

        return patterns[name.Text]
            .DistinctBy(tree => new Code(tree.Span).Canonical)
            .Select(tree => rule with { Pattern = tree });
    }
}

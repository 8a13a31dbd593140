using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>Finds C# in a named pattern, which then cannot be imported: its names may mean nothing elsewhere.</summary>
internal sealed class PatternCode(Specification spec)
{
    private readonly HashSet<NamedPatternSyntax> entered = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<string> variables = [];

    public static bool IsIn(NamedPatternSyntax pattern, Specification spec) => new PatternCode(spec).IsIn(pattern);

    private bool IsIn(NamedPatternSyntax pattern) =>
        entered.Add(pattern)
        && (
            IsIn(pattern.Body.Pattern)
            || pattern.Body.Conditions.Any(each =>
                each is not ConditionSyntax.Where where || IsIn(where.Term) || IsIn(where.Pattern)
            )
        );

    private bool IsIn(PatternSyntax pattern)
    {
        List<PatternSyntax> parts = [.. pattern.All()];
        variables.UnionWith(parts.Select(part => ((part as PatternSyntax.Named)?.Name ?? part.AsName)?.Text ?? ""));
        return parts
            .OfType<PatternSyntax.Application>()
            .Any(op => spec.HeadNamed(op.Operator) is NamedPatternSyntax inner && IsIn(inner));
    }

    private bool IsIn(TermSyntax term) =>
        spec.Qualified(term) switch
        {
            TermSyntax.Word word => !variables.Contains(word.Name.Text) && spec.CalleesNamed(word.Name) is [],
            TermSyntax.Application call => (spec.CalleesNamed(call.Name) is [] && call.Name.Text != "concat")
                || call.Arguments.Any(IsIn),
            TermSyntax.Member { Name.Text: "rewrite", Arguments: [_] } member => IsIn(member.Target),
            TermSyntax.List list => list.Elements.Any(element => IsIn(element.Term)),
            TermSyntax.Labelled labelled => IsIn(labelled.Value),
            var other => other is not TermSyntax.Literal,
        };
}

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
        variables.Add(((pattern as PatternSyntax.Named)?.Name ?? pattern.AsName)?.Text ?? "");
        return pattern switch
        {
            PatternSyntax.Application op => (spec.HeadNamed(op.Operator) is NamedPatternSyntax inner && IsIn(inner))
                || op.Fields.Any(field => IsIn(field.Pattern)),
            PatternSyntax.Named named => IsIn(named.Pattern),
            PatternSyntax.List list => list.Elements.Any(element => IsIn(element.Pattern)),
            PatternSyntax.Choice choice => choice.Options.Any(IsIn),
            _ => false,
        };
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

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Analysing;

// Fields and attributes, as the spec spells them. Those that are spelt as in C# are for Roslyn to find.
internal sealed partial class NameIndex
{
    private static IEnumerable<OperatorField> NamedFieldsOf(IEnumerable<Phylum> phyla) =>
        phyla.SelectMany(phylum => phylum.Operators).SelectMany(OperatorField.NamedIn);

    private static IEnumerable<TermAttribute> AttributesOf(Specification spec) =>
        spec
            .Phyla.SelectMany(phylum => phylum.Attributes.Concat(phylum.Operators.SelectMany(op => op.Attributes)))
            .Concat(spec.Extensions.Select(each => each.Attribute))
            .Distinct();

    /// <summary>The member that a target has; or, if its type is unknown, the only one of that spelling.</summary>
    private static object? Choose(IEnumerable<object> namesakes, (Operator? Operator, Slot? Slot) target)
    {
        Operator? op = target.Operator ?? (target.Slot?.Phylum?.Operators is [var one] ? one : null);
        return target.Slot?.Atom is { } atom && atom != Atom.Host
            ? null
            : namesakes.FirstOrDefault(each => each is OperatorField field && field.Operator == op)
                ?? namesakes.FirstOrDefault(each => each is TermAttribute)
                ?? (namesakes.ToList() is [var only] ? only : null);
    }

    private (Operator?, Slot?) TypeOf(CodeToken target, List<Span> scopes)
    {
        if (target.Kind != CodeTokenKind.Dollar)
        {
            return Find(target.Span)?.Meaning switch
            {
                Variable variable => (variable.Operator, variable.Slot),
                OperatorField each => (null, each.Field.Slot),
                TermAttribute attribute => (null, attribute.Slot),
                _ => default,
            };
        }

        Operator? root = scopes
            .Where(scope => scope.Contains(target.Span))
            .SelectMany(TokensOf, (_, token) => Find(token.Span)?.Meaning)
            .OfType<Operator>()
            .FirstOrDefault();
        return int.TryParse(target.Text[1..], out int field) && field > 0
            ? (null, root?.Fields.ElementAtOrDefault(field - 1)?.Slot)
            : (root, null);
    }

    private void AddMembers(Specification spec, List<Span> scopes)
    {
        NamedFieldsOf(spec.Phyla).ToList().ForEach(each => Add(each.Field.Span, each, spec, isDeclaration: true));
        AttributesOf(spec).ToList().ForEach(each => Add(each.Syntax.Name.Span, each, spec, isDeclaration: true));
        ILookup<string, object> members = NamedFieldsOf(spec.AllPhyla)
            .Concat<object>(spec.Reached.Prepend(spec).SelectMany(AttributesOf))
            .ToLookup(each => (each as TermAttribute)?.Name ?? ((OperatorField)each).Field.Name!);
        foreach (Name kept in spec.Syntax.TermFiles.SelectMany(file => file.Kept))
        {
            Add(kept.Span, members[kept.Text].FirstOrDefault(each => each is TermAttribute) ?? "", spec);
        }

        IEnumerable<SourceText> sources = spec
            .Syntax.TermFiles.Select(file => file.Source)
            .Union(scopes.Select(each => each.Source));
        foreach (List<CodeToken> tokens in sources.Select(source => TokensOf(new Span(source, 0, source.Text.Length))))
        {
            foreach ((CodeToken target, CodeToken arrow, CodeToken word) in tokens.Zip(tokens.Skip(1), tokens.Skip(2)))
            {
                if (
                    arrow.Is("->")
                    && arrow.Span.End == word.Span.Start
                    && members.Contains(word.Text)
                    && Find(word.Span) is null
                )
                {
                    Add(word.Span, Choose(members[word.Text], TypeOf(target, scopes)) ?? "", spec);
                }
            }
        }
    }
}

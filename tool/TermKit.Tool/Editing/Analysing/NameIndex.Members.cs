using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Analysing;

// Fields and attributes, as the spec spells them. Those that are spelt as in C# are for Roslyn to find.
internal sealed partial class NameIndex
{
    private static IEnumerable<OperatorField> NamedFieldsOf(IEnumerable<Phylum> phyla) =>
        from op in phyla.Where(phylum => phylum.Element is null).SelectMany(phylum => phylum.Operators)
        from field in op.Fields
        where field.Name is not null
        select new OperatorField(op, field);

    private static IEnumerable<TermAttribute> AttributesOf(Specification spec) =>
        spec
            .Phyla.SelectMany(phylum => phylum.Attributes.Concat(phylum.Operators.SelectMany(op => op.Attributes)))
            .Concat(spec.Extensions.Select(each => each.Attribute))
            .Distinct();

    /// <summary>The one member of a spelling, or else the one that the variable before the arrow has.</summary>
    private static object? Choose(IEnumerable<object> namesakes, object? target)
    {
        (Operator? op, Phylum? phylum) = target switch
        {
            Variable variable => (variable.Operator, variable.Slot.Phylum),
            Tree tree => (tree.Operator, tree.Slot?.Phylum),
            _ => (null, null),
        };
        return namesakes.ToList() is [var only]
            ? only
            : namesakes.FirstOrDefault(each =>
                each is TermAttribute attribute
                    ? (op?.Attributes ?? []).Concat(phylum?.Attributes ?? []).Contains(attribute)
                    : ((OperatorField)each).Operator == (phylum?.Operators is [var one] ? one : op)
            );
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
            Add(kept.Span, Choose(members[kept.Text].OfType<TermAttribute>(), null) ?? "", spec);
        }

        IEnumerable<SourceText> sources = spec
            .Syntax.TermFiles.Select(file => file.Source)
            .Union(scopes.Select(each => each.Source));
        foreach (List<CodeToken> tokens in sources.Select(source => TokensOf(new Span(source, 0, source.Text.Length))))
        {
            foreach ((CodeToken target, CodeToken arrow, CodeToken word) in tokens.Zip(tokens.Skip(1), tokens.Skip(2)))
            {
                if (arrow.Is("->") && arrow.Span.End == word.Span.Start && Find(word.Span) is null)
                {
                    Add(word.Span, Choose(members[word.Text], Find(target.Span)?.Meaning) ?? "", spec);
                }
            }
        }
    }
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>Puts the named fields of operators, functions and named patterns in order.</summary>
internal sealed class FieldNames(Specification spec, Diagnostics diagnostics)
{
    /// <summary>The position of each field that is given, and how many there are in all; null after an error.</summary>
    public (List<int> Positions, int Count)? Place(PatternSyntax.Application pattern)
    {
        // What has too many fields is the checker's to report.
        if (pattern.Fields.All(field => field.Label is null))
        {
            return ([.. Enumerable.Range(0, pattern.Fields.Count)], pattern.Fields.Count);
        }

        if ((spec.HeadNamed(pattern.Operator) ?? spec.FunctionNamed(pattern.Operator)?.Signature) is not { } head)
        {
            diagnostics.Unknown(spec, Problem.UnknownOperator, "operator", pattern.Operator, each =>
                each.Operators.Keys.Concat(each.Functions.Keys)
            );
            return null;
        }

        return Place(pattern.Operator, head, pattern.Fields.Select(field => field.Label)) is { } positions
            ? (positions, NamesOf(head).Count)
            : null;
    }

    /// <summary>The position of each field of an operator or a named pattern, by its label if it has one.</summary>
    public List<int>? Place(Name use, object head, IEnumerable<Name?> labels)
    {
        List<string?> names = NamesOf(head);
        var positions = new List<int>();
        foreach (Name? label in labels)
        {
            int position = label is null
                ? Enumerable.Range(0, positions.Count + 1).Except(positions).First()
                : names.IndexOf(label.Text);
            if (position < 0)
            {
                diagnostics.Unknown(Problem.WrongArity, $"field of {use},", label!, names.OfType<string>());
                return null;
            }

            if (positions.Contains(position))
            {
                diagnostics.Error(Problem.DeclaredTwice, label!.Span, $"The field '{label}' is given twice.");
                return null;
            }

            positions.Add(position);
            if (label is not null && head is Operator { Phylum.Index: >= 0 } op)
            {
                diagnostics.Mention(label, new OperatorField(op, op.Fields[position]));
            }
        }

        return positions;
    }

    private static List<string?> NamesOf(object head) =>
        head is Operator op
            ? [.. op.Fields.Select(field => field.Name)]
            : [.. ((NamedPatternSyntax)head).Parameters.Select(name => name.Text)];
}

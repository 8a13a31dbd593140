using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>Knows the field names of operators, functions and named patterns, and puts named fields in order.</summary>
internal sealed class FieldNames
{
    private readonly Dictionary<string, (Name Name, List<string?> Fields)> heads = [];
    private readonly Diagnostics diagnostics;

    public FieldNames(SpecSyntax syntax, Diagnostics diagnostics)
    {
        this.diagnostics = diagnostics;
        foreach (PhylumSyntax phylum in syntax.TermFiles.SelectMany(file => file.Phyla))
        {
            foreach (OperatorSyntax op in phylum.Operators)
            {
                Add(op.Name, op.Fields.Select(field => field.Name));
            }

            if (phylum.ListOf is not null)
            {
                heads.TryAdd($"Nil{phylum.Name}", (phylum.Name, []));
                heads.TryAdd($"Cons{phylum.Name}", (phylum.Name, ["head", "tail"]));
            }
        }

        foreach (FunctionSyntax function in syntax.TermFiles.SelectMany(file => file.Functions))
        {
            Add(function.Heading.Name, function.Heading.Fields.Select(field => field.Name));
        }
    }

    public Name? DeclarationOf(string name) => heads.GetValueOrDefault(name).Name;

    public void Add(Name name, IEnumerable<Name?> fields) =>
        heads.TryAdd(name.Text, (name, [.. fields.Select(field => field?.Text)]));

    /// <summary>The position of each field that is given, and how many there are in all; null after an error.</summary>
    public (List<int> Positions, int Count)? Place(PatternSyntax.Application pattern)
    {
        // What is unknown, or has too many fields, is the checker's to report.
        if (
            pattern.Fields.All(field => field.Label is null)
            || heads.GetValueOrDefault(pattern.Operator.Text).Fields is not { } names
        )
        {
            return ([.. Enumerable.Range(0, pattern.Fields.Count)], pattern.Fields.Count);
        }

        var positions = new List<int>();
        foreach (Name? label in pattern.Fields.Select(field => field.Label))
        {
            int position = label is null ? positions.Count : names.IndexOf(label.Text);
            if (position < 0)
            {
                diagnostics.Unknown(
                    Problem.WrongArity,
                    $"field of {pattern.Operator},",
                    label!,
                    names.OfType<string>()
                );
                return null;
            }

            if (positions.Contains(position))
            {
                diagnostics.Error(Problem.DeclaredTwice, label!.Span, $"The field '{label}' is given twice.");
                return null;
            }

            positions.Add(position);
        }

        return (positions, names.Count);
    }
}

using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Reads what stands between <c>%for</c> or <c>@For</c> and its rules.</summary>
internal sealed class LoopReader(Scanner scanner)
{
    public Loop ReadHeading(Span start, Loop? outer)
    {
        bool hasRows = scanner.Take("(");
        List<Name> variables = hasRows ? scanner.ListUntil(")", ReadVariable) : [ReadVariable()];
        if (variables.Except(variables.DistinctBy(name => name.Text)).FirstOrDefault() is { } twice)
        {
            throw new SyntaxException(twice.Span, $"This loop has '{twice}' twice.", Problem.DeclaredTwice);
        }

        if (!scanner.TakeWord("in"))
        {
            throw scanner.Expected("'in'");
        }

        var rows = new List<List<TermSyntax>>();
        do
        {
            rows.Add(hasRows ? ReadRow(variables.Count) : [ReadItem()]);
        } while (scanner.Take(","));
        return new Loop(start, variables, rows, outer);
    }

    private Name ReadVariable() => scanner.ExpectName("a variable for the loop");

    private List<TermSyntax> ReadRow(int count)
    {
        int start = scanner.Position;
        scanner.Expect("(", "before a row");
        List<TermSyntax> row = scanner.ListUntil(")", ReadItem);
        return row.Count == count
            ? row
            : throw new SyntaxException(
                scanner.From(start),
                $"This row has {Diagnostics.Count(row.Count, "item")}, but the loop has {count}."
            );
    }

    private TermSyntax ReadItem()
    {
        if (scanner.Sees("{"))
        {
            return new TermSyntax.Host(scanner.ExpectBracketedExpression("{"));
        }

        if (scanner.TakeLiteral() is { } literal)
        {
            return new TermSyntax.Literal(literal);
        }

        scanner.Offer(Region.Operator);
        Name name = scanner.ExpectDottedName("a name, a literal or { C# }");
        return name.Text.Contains('.', StringComparison.Ordinal)
            ? new TermSyntax.Literal(new LiteralSyntax(LiteralKind.Constant, name.Text, name.Span))
            : new TermSyntax.Word(name);
    }
}

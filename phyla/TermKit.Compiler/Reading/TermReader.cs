using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Reads the terms of right-hand sides and conditions.</summary>
internal sealed class TermReader(Scanner scanner)
{
    /// <summary>Reads <c>$0</c>, <c>$1</c> and so on as a name.</summary>
    public static Name? TakeVariable(Scanner scanner)
    {
        if (!scanner.Sees("$") || !char.IsAsciiDigit(scanner.Peek(1)))
        {
            return scanner.TakeName();
        }

        Span span = scanner.CodeTokens().First().Span;
        scanner.Position = span.End;
        return new Name(span.Text, span);
    }

    /// <param name="takesArrows">False in a <c>where</c>, after which an arrow starts the right-hand side.</param>
    public TermSyntax ReadTerm(bool takesArrows = true) =>
        scanner.Nested(() =>
        {
            int start = scanner.Position;
            TermSyntax term = ReadPrimary(start);
            while ((takesArrows && scanner.Sees("->")) || scanner.Sees("."))
            {
                scanner.Deepen();
                bool isArrow = scanner.Take("->") || !scanner.Take(".");
                Name member = scanner.ExpectName("a member's name");
                term = new TermSyntax.Member(term, member, isArrow, TakeArguments(member), scanner.From(start));
            }

            return scanner.Peek() is '+' or '-' or '*' or '/' or '&' or '|' or '?' && !scanner.Sees("->")
                ? throw new SyntaxException(scanner.Here, "A C# expression needs braces around it here: { a + b }.")
                : term;
        });

    public List<TermSyntax>? TakeArguments(Name head)
    {
        if (!scanner.Take("("))
        {
            return null;
        }

        List<TermSyntax> arguments = ReadUntil(")", head, ReadArgument, each => (each as TermSyntax.Labelled)?.Label);
        PatternReader.RequireLabelsLast(arguments, each => each is TermSyntax.Labelled, each => each.Span);
        return arguments;
    }

    private List<T> ReadUntil<T>(string closer, Name? head, Func<T> read, Func<T, Name?> labelOf)
    {
        List<T> items = scanner.ListUntil(closer, read);
        scanner.NoteBracket(head, items.Select(labelOf));
        return items;
    }

    private TermSyntax ReadArgument() =>
        PatternReader.TakeLabel(scanner) is { } label ? new TermSyntax.Labelled(label, ReadTerm()) : ReadTerm();

    private TermSyntax ReadPrimary(int start)
    {
        if (scanner.Sees("{"))
        {
            return new TermSyntax.Host(scanner.ExpectBracketedExpression("{"));
        }

        if (scanner.Take("["))
        {
            return new TermSyntax.List(ReadUntil("]", null, ReadElement, _ => null), scanner.From(start));
        }

        if (scanner.Take("("))
        {
            TermSyntax inner = ReadTerm();
            scanner.Expect(")", "after the term; C# needs braces around it");
            return inner;
        }

        if (scanner.TakeLiteral() is { } literal)
        {
            return new TermSyntax.Literal(literal);
        }

        scanner.Offer(Region.Term);
        Name name = TakeVariable(scanner) ?? scanner.ExpectName("a term");
        return TakeArguments(name) is { } arguments
            ? new TermSyntax.Application(name, arguments, scanner.From(start))
            : new TermSyntax.Word(name);
    }

    private (TermSyntax, bool) ReadElement()
    {
        scanner.Deepen();
        bool isSpread = scanner.Take("..");
        return (ReadTerm(), isSpread);
    }
}

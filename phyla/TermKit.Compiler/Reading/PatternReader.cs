using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Reads the patterns of the term language, and their conditions. Selectors spell a few otherwise.</summary>
internal class PatternReader(Scanner scanner)
{
    protected Scanner Scanner => scanner;

    public Form ReadForm()
    {
        int start = scanner.Position;
        PatternSyntax pattern = ReadChoice();
        Span span = scanner.From(start);
        var conditions = new List<ConditionSyntax>();
        while (TakeCondition() is { } condition)
        {
            conditions.Add(condition);
        }

        return new Form(pattern, conditions, span);
    }

    /// <summary>Reads <c>name:</c> before a field.</summary>
    public static Name? TakeLabel(Scanner scanner) =>
        scanner.LookAhead(() => scanner.TakeName() is not null && scanner.Sees(":"))
        && scanner.TakeName() is { } label
        && scanner.Take(":")
            ? label
            : null;

    public static void RequireLabelsLast<T>(List<T> fields, Func<T, bool> hasLabel, Func<T, Span> spanOf)
    {
        // The word that is being typed may yet become a label.
        if (
            fields.SkipWhile(field => !hasLabel(field)).FirstOrDefault(field => !hasLabel(field)) is { } late
            && spanOf(late).Source.Hole is null
        )
        {
            throw new SyntaxException(spanOf(late), "After a named field, the others must be named too.");
        }
    }

    private ConditionSyntax? TakeCondition()
    {
        scanner.Offer(Region.Keyword, ["provided", "where"]);
        if (scanner.TakeWord("provided"))
        {
            return new ConditionSyntax.Provided(scanner.ExpectBracketedExpression("("));
        }

        if (!scanner.TakeWord("where"))
        {
            return null;
        }

        PatternSyntax pattern = ReadChoice();
        scanner.Expect(":=", "after the pattern of a 'where'");
        return new ConditionSyntax.Where(pattern, new TermReader(scanner).ReadTerm(takesArrows: false));
    }

    protected PatternSyntax ReadChoice()
    {
        int start = scanner.Position;
        List<PatternSyntax> options = [ReadPattern()];
        while (scanner.Take("|"))
        {
            options.Add(ReadPattern());
        }

        return options is [var only] ? only : new PatternSyntax.Choice(options, scanner.From(start));
    }

    protected virtual PatternSyntax ReadPattern() =>
        scanner.Nested(() =>
        {
            int start = scanner.Position;
            scanner.Offer(Region.Pattern);
            return scanner.Take("*") ? new PatternSyntax.Wildcard(scanner.From(start))
                : scanner.Take("(") ? ReadGroup(start)
                : scanner.Take("[") ? new PatternSyntax.List(ReadParts(null, "]", ReadElement), scanner.From(start))
                : scanner.TakeLiteral() is { } literal ? new PatternSyntax.Literal(literal)
                : ReadNamed(start);
        });

    private PatternSyntax ReadNamed(int start)
    {
        Name name = scanner.ExpectDottedName("a pattern");
        return name.Text switch
        {
            _ when scanner.Take("(") => new PatternSyntax.Application(name, ReadFields(name), scanner.From(start)),
            _ when name.Text.Contains('.', StringComparison.Ordinal) => new PatternSyntax.Literal(
                new LiteralSyntax(LiteralKind.Constant, name.Text, name.Span)
            ),
            _ when !scanner.Sees("=>") && scanner.Take("=") => new PatternSyntax.Named(
                name,
                ReadPattern(),
                scanner.From(start)
            ),
            "_" or "default" => new PatternSyntax.Wildcard(name.Span),
            _ => new PatternSyntax.Word(name),
        };
    }

    /// <summary>Reads the rest of <c>(p | q)</c>, or of <c>(A | B)(fields)</c>.</summary>
    protected PatternSyntax ReadGroup(int start)
    {
        PatternSyntax inner = ReadChoice();
        scanner.Expect(")");
        if (!scanner.Take("("))
        {
            return inner;
        }

        List<PatternPart> fields = ReadFields(inner.All().First(each => each is not PatternSyntax.Choice).AsName);
        Span whole = scanner.From(start);
        return Apply(inner);

        PatternSyntax Apply(PatternSyntax heads) =>
            heads switch
            {
                { AsName: { } name } => new PatternSyntax.Application(name, fields, whole),
                PatternSyntax.Choice choice => new PatternSyntax.Choice([.. choice.Options.Select(Apply)], whole),
                _ => throw new SyntaxException(heads.Span, "Only the names of operators can share fields."),
            };
    }

    protected virtual List<PatternPart> ReadFields(Name? head)
    {
        List<PatternPart> fields = ReadParts(head, ")", ReadField);
        RequireLabelsLast(fields, field => field.Label is not null, field => field.Pattern.Span);
        return fields;
    }

    protected virtual bool TakeSeparator() => scanner.Take(",");

    private List<PatternPart> ReadParts(Name? head, string closer, Func<PatternPart> read)
    {
        var parts = new List<PatternPart>();
        while (parts is [] ? !scanner.Sees(closer) : parts[^1].Commutes || TakeSeparator())
        {
            bool isSecond = parts is [.., { Commutes: true }];
            PatternPart part = read();
            parts.Add(
                isSecond && scanner.Sees("~")
                    ? throw new SyntaxException(scanner.Here, "'~' joins two neighbours, and does not chain.")
                    : part with { Commutes = scanner.Take("~") }
            );
            if (parts[^1].IsSegment && (isSecond || parts[^1].Commutes))
            {
                throw new SyntaxException(parts[^1].Pattern.Span, "'~' joins two elements, and this is a segment.");
            }
        }

        scanner.NoteBracket(head, parts.Select(part => part.Label));
        return scanner.Take(closer) ? parts : throw scanner.Expected($"',' or '{closer}'");
    }

    private PatternPart ReadField()
    {
        Name? label = TakeLabel(scanner);
        return new PatternPart(ReadChoice()) { Label = label };
    }

    private PatternPart ReadElement()
    {
        Span here = scanner.Here;
        scanner.Deepen();
        if (!scanner.Take(".."))
        {
            return new PatternPart(ReadChoice());
        }

        PatternSyntax segment = scanner.Peek() is ']' or ',' ? new PatternSyntax.Wildcard(here) : ReadChoice();
        return segment is PatternSyntax.Wildcard or PatternSyntax.Word || !scanner.Sees(",")
            ? new PatternPart(segment) { IsSegment = true }
            : throw new SyntaxException(segment.Span, "A segment before the end is '..' or '..name'.");
    }
}

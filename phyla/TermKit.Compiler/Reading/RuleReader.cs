using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Reading;

/// <summary>Reads a rewrite or unparse rule: its patterns and, for a rewrite rule, its terms.</summary>
internal sealed class RuleReader(Scanner scanner)
{
    public RuleSyntax ReadRule()
    {
        int start = scanner.Position;
        if (!scanner.SeesName() && !scanner.Sees("*"))
        {
            throw scanner.Expected("a phylum, a rule or a directive");
        }

        var patterns = new List<(PatternSyntax, Code?)>();
        do
        {
            patterns.Add((ReadPattern(), scanner.TakeWord("provided") ? scanner.ExpectBracketedExpression("(") : null));
        } while (scanner.Take(","));
        if (!scanner.Take("->"))
        {
            throw scanner.Expected(
                patterns is [(PatternSyntax.Word, null)] ? "':' for a phylum or '->' for a rule" : "'->'"
            );
        }

        List<ClauseSyntax> clauses = ReadClauses();
        scanner.Expect(";", "at the end of the rule");
        return new RuleSyntax(patterns, clauses, scanner.From(start));
    }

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

    private List<ClauseSyntax> ReadClauses()
    {
        var clauses = new List<ClauseSyntax>();
        string opener = scanner.Peek() is '<' or '[' ? $"{scanner.Peek()}" : throw scanner.Expected("'<' or '['");
        for (; scanner.Take(opener); scanner.Take(","))
        {
            List<Name> views = scanner.TakeNames();
            scanner.Expect(":", "after the views");
            clauses.Add(
                opener == "<"
                    ? new ClauseSyntax(views, ReadTerm(), [])
                    : new ClauseSyntax(views, null, new ItemReader(scanner).ReadUntil("]"))
            );
            if (opener == "<")
            {
                scanner.Expect(">", "after the term; C# needs braces around it");
            }
        }

        return clauses;
    }

    private PatternSyntax ReadPattern() =>
        scanner.Nested<PatternSyntax>(() =>
        {
            int start = scanner.Position;
            if (scanner.Take("*"))
            {
                return new PatternSyntax.Wildcard(scanner.From(start));
            }

            if (scanner.Take("["))
            {
                return ReadListPattern(start);
            }

            if (scanner.TakeLiteral() is { } literal)
            {
                return new PatternSyntax.Literal(literal);
            }

            Name name = scanner.ExpectDottedName("a pattern");
            return name.Text switch
            {
                _ when name.Text.Contains('.', StringComparison.Ordinal) => new PatternSyntax.Literal(
                    new LiteralSyntax(LiteralKind.Constant, name.Text, name.Span)
                ),
                _ when scanner.Take("(") => new PatternSyntax.Application(
                    name,
                    scanner.ListUntil(")", ReadPattern),
                    scanner.From(start)
                ),
                _ when scanner.Take("=") => new PatternSyntax.Named(name, ReadPattern(), scanner.From(start)),
                "_" or "default" => new PatternSyntax.Wildcard(name.Span),
                _ => new PatternSyntax.Word(name),
            };
        });

    private PatternSyntax.List ReadListPattern(int start)
    {
        PatternSyntax? rest = null;
        List<PatternSyntax> elements = scanner.ListUntil("]", () =>
        {
            Span here = rest is null
                ? scanner.Here
                : throw new SyntaxException(scanner.Here, "'..' must come last in a list pattern.");
            scanner.Deepen();
            return !scanner.Take("..")
                ? ReadPattern()
                : rest = scanner.Peek() is ']' or ',' ? new PatternSyntax.Wildcard(here) : ReadPattern();
        });
        return new PatternSyntax.List(rest is null ? elements : elements[..^1], rest, scanner.From(start));
    }

    private TermSyntax ReadTerm() =>
        scanner.Nested(() =>
        {
            int start = scanner.Position;
            TermSyntax term = ReadPrimary(start);
            while (scanner.Sees("->") || scanner.Sees("."))
            {
                scanner.Deepen();
                bool isArrow = scanner.Take("->") || !scanner.Take(".");
                Name member = scanner.ExpectName("a member's name");
                term = new TermSyntax.Member(
                    term,
                    member,
                    isArrow,
                    scanner.Take("(") ? scanner.ListUntil(")", ReadTerm) : null,
                    scanner.From(start)
                );
            }

            return scanner.Peek() is '+' or '-' or '*' or '/' or '&' or '|' or '?'
                ? throw new SyntaxException(scanner.Here, "A C# expression needs braces around it here: { a + b }.")
                : term;
        });

    private TermSyntax ReadPrimary(int start)
    {
        if (scanner.Sees("{"))
        {
            return new TermSyntax.Host(scanner.ExpectBracketedExpression("{"));
        }

        if (scanner.Take("["))
        {
            return new TermSyntax.List(scanner.ListUntil("]", ReadElement), scanner.From(start));
        }

        if (scanner.TakeLiteral() is { } literal)
        {
            return new TermSyntax.Literal(literal);
        }

        Name name = TakeVariable(scanner) ?? throw scanner.Expected("a term");
        return scanner.Take("(")
            ? new TermSyntax.Application(name, scanner.ListUntil(")", ReadTerm), scanner.From(start))
            : new TermSyntax.Word(name);
    }

    private (TermSyntax, bool) ReadElement()
    {
        scanner.Deepen();
        bool isSpread = scanner.Take("..");
        return (ReadTerm(), isSpread);
    }
}

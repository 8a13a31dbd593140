using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Reads patterns as JBurg spells them: a name follows its pattern, and a star repeats one.</summary>
internal sealed class SelectorPatternReader(Scanner scanner) : PatternReader(scanner)
{
    private int depth;

    /// <summary>A whole pattern. <c>@Pattern name</c> is that word with a name, as JBurg 1 writes it.</summary>
    public PatternSyntax Read()
    {
        int start = Scanner.Position;
        if (new SelectorRuleReader(Scanner).TakeKeyword("Pattern"))
        {
            var keyword = new PatternSyntax.Word(new Name("Pattern", Scanner.From(start)));
            return new PatternSyntax.Named(Scanner.ExpectName("a pattern's name"), keyword, Scanner.From(start));
        }

        return Scanner.SeesName() || Scanner.Sees("(")
            ? ReadChoice()
            : throw Scanner.Expected("an operator or a nonterminal");
    }

    protected override PatternSyntax ReadPattern() =>
        Scanner.Nested(() =>
        {
            int start = Scanner.Position;
            if (Scanner.TakeLiteral() is { } literal)
            {
                return new PatternSyntax.Literal(literal);
            }

            depth++;
            Scanner.Offer(Region.SelectorPattern);
            PatternSyntax pattern = Scanner.Take("(") ? ReadGroup(start) : ReadWord(start);
            depth--;
            Scanner.Take("?");
            int? early = TakeRepetition();
            Name? name = depth == 0 && SeesEndOfPattern() ? null : Scanner.TakeName();
            if ((early ?? TakeRepetition()) is int atLeast)
            {
                pattern = new PatternSyntax.Repeated(pattern, atLeast, early == 0, Scanner.From(start));
            }

            return name is null ? pattern : new PatternSyntax.Named(name, Nameless(pattern, name), Scanner.From(start));
        });

    protected override List<PatternPart> ReadFields(Name? head)
    {
        _ = Scanner.LookAhead(() => Scanner.TakeWord("void") && Scanner.Sees(")")) && Scanner.TakeWord("void");
        return base.ReadFields(head);
    }

    // JBurg's reference leaves out the comma before a variadic part.
    protected override bool TakeSeparator() => Scanner.Take(",") || Scanner.SeesName();

    private static PatternSyntax Nameless(PatternSyntax pattern, Name name) =>
        pattern switch
        {
            PatternSyntax.Choice choice => choice with { Options = [.. choice.Options.Select(o => Nameless(o, name))] },
            PatternSyntax.Named or PatternSyntax.Literal => throw new SyntaxException(
                pattern.Span,
                $"This cannot take the name '{name}', since it is a literal or has a name already."
            ),
            _ => pattern,
        };

    private PatternSyntax ReadWord(int start)
    {
        if (Scanner.Take("["))
        {
            Scanner.Expect("]");
            return new PatternSyntax.List([], Scanner.From(start));
        }

        Name word = Scanner.ExpectDottedName("a nonterminal, an operator, a type or a literal");
        return Scanner.Take("(") ? new PatternSyntax.Application(word, ReadFields(word), Scanner.From(start))
            : word.Text == "_" ? new PatternSyntax.Wildcard(word.Span)
            : new PatternSyntax.Word(word);
    }

    private int? TakeRepetition() =>
        Scanner.Take("*") ? 0
        : Scanner.Take("+") ? 1
        : null;

    private bool SeesEndOfPattern() =>
        Array.Exists(["provided", "volatile", "Prologue", "JBurg"], Scanner.SeesWord)
        || Scanner.LookAhead(() => Scanner.TakeName() is not null && Scanner.Sees("=") && !Scanner.Sees("=>"));
}

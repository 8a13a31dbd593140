using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Reads a selector rule: <c>goal = pattern [guard] [: cost] [prologue] action</c>.</summary>
internal sealed class SelectorRuleReader(Scanner scanner)
{
    public static Body? TakeBody(Scanner scanner) =>
        scanner.Sees("{") ? new Body(scanner.ExpectBracketed("{"), IsExpression: false)
        : scanner.Take("=>") ? new Body(scanner.ExpectStatement("a C# expression"), IsExpression: true)
        : null;

    public SelectorRuleSyntax ReadRule()
    {
        int start = scanner.Position;
        Name goal = scanner.ExpectName("a rule or a directive");
        scanner.Expect("=", $"after the nonterminal '{goal}'");
        TreeSyntax pattern = ReadPattern();
        Formula? guard = ReadGuard();
        Span head = scanner.From(start);
        Formula? cost = scanner.Take(":") ? ReadCost() : null;
        Body? prologue = TakeKeyword("Prologue", mayBeBare: true) ? ReadCall() : null;
        return new SelectorRuleSyntax(
            goal,
            pattern,
            guard,
            head,
            cost,
            prologue,
            ReadAction(followsPrologue: prologue is not null)
        );
    }

    public TreeSyntax ReadPattern()
    {
        int start = scanner.Position;
        if (TakeKeyword("Pattern"))
        {
            var keyword = new Name("Pattern", scanner.From(start));
            Name name = scanner.ExpectName("a pattern's name");
            return new TreeSyntax(scanner.From(start), keyword) { Binding = name, IsReference = true };
        }

        return scanner.SeesName() || scanner.Sees("(")
            ? ReadChoice(isRoot: true)
            : throw scanner.Expected("an operator or a nonterminal");
    }

    private TreeSyntax ReadChoice(bool isRoot)
    {
        int start = scanner.Position;
        List<TreeSyntax> options = [ReadTree(isRoot)];
        while (scanner.Take("|"))
        {
            options.Add(ReadTree(isRoot));
        }

        return options is [var only] ? only : new TreeSyntax(scanner.From(start), null) { Options = options };
    }

    /// <summary>Reads the rest of <c>(p | q) name</c>, or of <c>(A | B)(fields) name</c>.</summary>
    private TreeSyntax ReadGroup(bool isRoot)
    {
        TreeSyntax inner = ReadChoice(isRoot: false);
        scanner.Expect(")");
        List<TreeSyntax>? fields = scanner.Take("(") ? ReadFields() : null;
        Name? binding = isRoot && SeesEndOfPattern() ? null : scanner.TakeName();
        return Complete(inner);

        TreeSyntax Complete(TreeSyntax option) =>
            option switch
            {
                { Options: { } options } => option with { Options = [.. options.Select(Complete)] },
                not { Word: not null, Fields: null, Binding: null } when fields is not null =>
                    throw new SyntaxException(option.Span, "Only the names of operators can share fields."),
                not { Word: not null, Binding: null } when binding is not null => throw new SyntaxException(
                    option.Span,
                    $"This cannot take the name '{binding}', since it is a literal or has a name already."
                ),
                _ => option with { Fields = fields ?? option.Fields, Binding = binding ?? option.Binding },
            };
    }

    private TreeSyntax ReadTree(bool isRoot) =>
        scanner.Nested(() =>
        {
            int start = scanner.Position;
            if (scanner.TakeLiteral() is { } literal)
            {
                return new TreeSyntax(literal.Span, null, literal);
            }

            if (scanner.Take("("))
            {
                return ReadGroup(isRoot);
            }

            if (scanner.Take("["))
            {
                scanner.Expect("]");
                return new TreeSyntax(scanner.From(start), new Name("[]", scanner.From(start)));
            }

            Name word = scanner.ExpectDottedName("a nonterminal, an operator, a type or a literal");
            List<TreeSyntax>? fields = scanner.Take("(") ? ReadFields() : null;
            scanner.Take("?");
            int? early = TakeRepetition();
            Name? binding = isRoot && SeesEndOfPattern() ? null : scanner.TakeName();
            int? atLeast = early ?? TakeRepetition();
            return new TreeSyntax(scanner.From(start), word)
            {
                Fields = fields,
                Binding = binding,
                AtLeast = atLeast,
                IsStarOnWord = early == 0,
            };
        });

    private int? TakeRepetition() =>
        scanner.Take("*") ? 0
        : scanner.Take("+") ? 1
        : null;

    private bool SeesEndOfPattern() =>
        scanner.SeesWord("provided")
        || scanner.SeesWord("volatile")
        || scanner.SeesWord("Prologue")
        || scanner.SeesWord("JBurg")
        || scanner.LookAhead(() => scanner.TakeName() is not null && scanner.Sees("=") && !scanner.Sees("=>"));

    private List<TreeSyntax> ReadFields()
    {
        if (scanner.LookAhead(() => scanner.TakeWord("void") && scanner.Sees(")")))
        {
            scanner.TakeWord("void");
        }

        // JBurg's reference also leaves out the comma before a variadic part.
        var fields = new List<TreeSyntax>();
        while (fields is [.., { Commutes: true }] || !scanner.Take(")"))
        {
            if (fields is [.., { Commutes: false }] && !scanner.Take(",") && !scanner.SeesName())
            {
                throw scanner.Expected("',' or ')'");
            }

            bool isSecond = fields is [.., { Commutes: true }];
            fields.Add(ReadChoice(isRoot: false) with { Commutes = PatternReader.TakeTilde(scanner, isSecond) });
        }

        return fields;
    }

    private Formula? ReadGuard()
    {
        bool isVolatile = scanner.TakeWord("volatile");
        if (!scanner.TakeWord("provided") && !isVolatile)
        {
            return null;
        }

        isVolatile |= scanner.TakeWord("volatile");
        return new Formula(scanner.ExpectBracketedExpression("("), isVolatile);
    }

    private Formula ReadCost()
    {
        bool isVolatile = scanner.TakeWord("volatile");
        if (scanner.Sees("("))
        {
            return new Formula(scanner.ExpectBracketedExpression("("), isVolatile);
        }

        Code code = scanner.TakeLiteral() is { } number ? new Code(number.Span) : ReadReference("a cost");
        return new Formula(code, isVolatile, TakesNode: code.Canonical.EndsWith("( )", StringComparison.Ordinal));
    }

    /// <summary>A chain of names and calls, such as <c>reducer.Begin(p)</c>.</summary>
    private Code ReadReference(string what)
    {
        int start = scanner.Position;
        do
        {
            scanner.ExpectName(what);
            if (scanner.Sees("("))
            {
                scanner.ExpectBracketed("(");
            }
        } while (scanner.Take(".") || scanner.Take("->") || scanner.Take("::"));
        return new Code(scanner.From(start));
    }

    private Body ReadCall() =>
        scanner.Sees("{")
            ? new Body(scanner.ExpectBracketed("{"), IsExpression: false)
            : new Body(ReadReference("a call or '{'"), IsExpression: true);

    private Body? ReadAction(bool followsPrologue)
    {
        // A semicolon after a prologue ends the rule, unless an action follows it.
        if (
            followsPrologue
            && scanner.LookAhead(() =>
                scanner.Take(";") && (scanner.Sees("=>") || scanner.Sees("{") || TakeKeyword("Reduction"))
            )
        )
        {
            scanner.Take(";");
        }

        return TakeKeyword("Reduction") ? new Body(scanner.ExpectStatement("a call"), IsExpression: true)
            : scanner.Take(";") ? null
            : TakeBody(scanner) ?? throw scanner.Expected("an action or ';'");
    }

    public bool TakeKeyword(string word, bool mayBeBare = false)
    {
        return scanner.LookAhead(Take) && Take();

        bool Take() =>
            (scanner.Take("@") || scanner.Take("JBurg.") || mayBeBare)
            && word.Equals(scanner.TakeName()?.Text, StringComparison.OrdinalIgnoreCase);
    }
}

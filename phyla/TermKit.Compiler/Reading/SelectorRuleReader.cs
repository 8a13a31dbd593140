using TermKit.Compiler.Sources;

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

        return scanner.SeesName() ? ReadTree(isRoot: true) : throw scanner.Expected("an operator or a nonterminal");
    }

    private TreeSyntax ReadTree(bool isRoot) =>
        scanner.Nested(() =>
        {
            int start = scanner.Position;
            if (scanner.TakeLiteral() is { } literal)
            {
                return new TreeSyntax(literal.Span, null, literal);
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
        while (!scanner.Take(")"))
        {
            if (fields.Count > 0 && !scanner.Take(",") && !scanner.SeesName())
            {
                throw scanner.Expected("',' or ')'");
            }

            fields.Add(ReadTree(isRoot: false));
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

    private bool TakeKeyword(string word, bool mayBeBare = false)
    {
        return scanner.LookAhead(Take) && Take();

        bool Take() =>
            (scanner.Take("@") || scanner.Take("JBurg.") || mayBeBare)
            && word.Equals(scanner.TakeName()?.Text, StringComparison.OrdinalIgnoreCase);
    }
}

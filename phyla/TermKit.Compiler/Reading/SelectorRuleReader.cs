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
        scanner.Offer(Region.Nonterminal);
        Name goal = scanner.ExpectName("a rule or a directive");
        scanner.Expect("=", $"after the nonterminal '{goal}'");
        PatternSyntax pattern = new SelectorPatternReader(scanner).Read();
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

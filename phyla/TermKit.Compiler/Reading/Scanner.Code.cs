using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

// Finds the ends of embedded C#, and of declarations that could not be read.
internal sealed partial class Scanner
{
    /// <summary>The tokens from here on, as C# would see them.</summary>
    public IEnumerable<CodeToken> CodeTokens() => new CodeLexer(source, Position, text.Length).Tokens();

    /// <summary>What stands between a bracket and its match.</summary>
    public Code ExpectBracketed(string opener, Region region = Region.Statements)
    {
        Span opening = Sees(opener) ? Here : throw Expected($"'{opener}'");
        string closer = opener == "(" ? ")" : "}";
        int nesting = 0;
        foreach (
            CodeToken token in CodeTokens().Where(token => token.Nesting != 0 && (token.Is(opener) || token.Is(closer)))
        )
        {
            nesting += token.Nesting;
            if (nesting > Limits.Nesting)
            {
                throw SyntaxException.TooDeep(token.Span);
            }

            if (nesting == 0)
            {
                Position = token.Span.End;
                return new Code(new Span(source, opening.End, token.Span.Start));
            }
        }

        if (source.Hole is null)
        {
            throw new SyntaxException(opening, $"This '{opener}' has no matching '{closer}'.");
        }

        OfferCode(region, opening.End);
        Position = text.Length;
        return new Code(From(opening.End));
    }

    /// <summary>An expression between a bracket and its match.</summary>
    public Code ExpectBracketedExpression(string opener) =>
        ExpectBracketed(opener, Region.Expression) is var code && (code.Tokens.Count > 0 || source.Hole is not null)
            ? code
            : throw new SyntaxException(From(lastEnd - 1), "Expected a C# expression in these brackets.");

    /// <summary>Some C# up to, and without, one of the given symbols outside all brackets.</summary>
    public Code ExpectCodeUntil(string what, params string[] stops)
    {
        int start = Position;
        int nesting = 0;
        foreach (CodeToken token in CodeTokens())
        {
            if ((nesting == 0 && !token.IsInHole && stops.Any(token.Is)) || (nesting += token.Nesting) < 0)
            {
                break;
            }

            if (nesting > Limits.Nesting)
            {
                throw SyntaxException.TooDeep(token.Span);
            }

            Position = token.Span.End;
        }

        if (IsPastHole)
        {
            OfferCode(Region.Expression, start);
        }

        return lastEnd > start ? new Code(From(start)) : throw Expected(what);
    }

    /// <summary>Some C# up to a semicolon, which is passed over.</summary>
    public Code ExpectStatement(string what)
    {
        Code code = ExpectCodeUntil(what, ";");
        Expect(";");
        return code;
    }

    /// <summary>
    /// Moves past a declaration that could not be read, and gives the names in it. It ends after the fault: with a
    /// semicolon outside braces, or before a line that starts in the first column after a line that ends as one does.
    /// </summary>
    public List<string> SkipDeclaration(int start, bool isInBlock = false)
    {
        int fault = Math.Max(position, start + 1);
        var names = new List<string>();
        int braces = 0;
        bool mayHaveEnded = false;
        foreach (CodeToken token in new CodeLexer(source, start, text.Length).Tokens())
        {
            bool startsLine = token.Span.Start >= fault && text[token.Span.Start - 1] == '\n';
            bool startsNext = token.Text[0] is '%' or '@' || (mayHaveEnded && token.Kind == CodeTokenKind.Name);
            if (braces <= 0 && ((startsLine && startsNext) || (isInBlock && token.Is("}"))))
            {
                Position = token.Span.Start;
                return names;
            }

            braces += token.Is("{") || token.Is("}") ? token.Nesting : 0;
            mayHaveEnded = token.Is("}") || token.Is(";") || token.Is(">") || token.Is("]");
            if (token.Kind == CodeTokenKind.Name)
            {
                names.Add(token.Text);
            }
            else if (token.Is(";") && braces <= 0 && token.Span.End >= fault)
            {
                Position = token.Span.End;
                return names;
            }
        }

        Position = text.Length;
        return names;
    }

    /// <summary>Reads declarations in braces.</summary>
    public void ReadBlock(Diagnostics diagnostics, Action readOne) =>
        Nested(() =>
        {
            Span opening = Here;
            Expect("{");
            ReadDeclarations(diagnostics, readOne, opening);
            if (!Take("}"))
            {
                diagnostics.Error(Problem.Syntax, opening, "This '{' has no matching '}'.");
            }

            return opening;
        });

    /// <summary>Reads declarations to the end, going on after a faulty one. It applies <c>%nowarn</c>.</summary>
    public void ReadDeclarations(Diagnostics diagnostics, Action readOne, Span? block = null)
    {
        var silenced = new List<Name>();
        while (!IsAtEnd && !diagnostics.IsFull && !(block is not null && Sees("}")))
        {
            int start = Position;
            try
            {
                if (TakeWord("%nowarn"))
                {
                    silenced.AddRange(ReadWarningCodes());
                    continue;
                }

                readOne();
            }
            catch (SyntaxException) when (block is { } opening && IsOutside(start, opening))
            {
                Position = start;
                return;
            }
            catch (SyntaxException fault)
            {
                fault.ReportTo(diagnostics);
                diagnostics.Damage(SkipDeclaration(start, block is not null));
            }

            silenced.ForEach(code => diagnostics.Silence(From(start), code.Text));
            silenced.Clear();
        }
    }

    /// <summary>Whether a block is never closed, and a declaration's indentation shows that it should be.</summary>
    private bool IsOutside(int start, Span opening)
    {
        int braces = 0;
        return text.AsSpan(opening.Start..start).Contains('\n')
            && IndentationAt(start) <= IndentationAt(opening.Start)
            && new CodeLexer(source, opening.Start, text.Length)
                .Tokens()
                .All(token => (braces += token.Is("{") || token.Is("}") ? token.Nesting : 0) > 0);

        int IndentationAt(int at) => text.AsSpan(text.LastIndexOf('\n', at) + 1).IndexOfAnyExcept(' ', '\t');
    }

    private List<Name> ReadWarningCodes()
    {
        List<Name> codes = ExpectNames("a code such as TK3009");
        if (
            codes.Find(code => !Enum.GetValues<Problem>().Any(problem => Diagnostic.CodeOf(problem) == code.Text)) is
            { } unknown
        )
        {
            throw new SyntaxException(unknown.Span, $"There is no diagnostic '{unknown}'.", Problem.UnknownDirective);
        }

        Expect(";");
        return codes;
    }
}

using System.Runtime.CompilerServices;

namespace Llvm.Reading;

/// <summary>A place in the tokens, which all the readers share.</summary>
internal sealed class TokenStream(List<Token> tokens)
{
    private const int DeepestBrackets = 256;

    public int Position { get; set; }

    public Token Next => Peek(0);

    /// <summary>Whether the next token is on the same line as the last one taken.</summary>
    public bool LineGoesOn => Next.Line == Peek(-1).Line;

    public Token Peek(int distance) => tokens[Math.Clamp(Position + distance, 0, tokens.Count - 1)];

    public bool Sees(string text) => Next.Text == text && Next.Kind != TokenKind.Label;

    public Token Take() => Next.Kind == TokenKind.End ? throw Next.Error("the file ends too soon") : tokens[Position++];

    public bool Accept(string text)
    {
        bool found = Sees(text);
        Position += found ? 1 : 0;
        return found;
    }

    /// <summary>Takes a comma, unless what follows it is an instruction's alignment or metadata.</summary>
    public bool AcceptOperandComma() =>
        Peek(1) is not ({ Kind: TokenKind.Metadata } or { Text: "align" }) && Accept(",");

    public Token Expect(string text) => Sees(text) ? Take() : throw Next.Expected($"'{text}'");

    public Token Expect(TokenKind kind, string what) => Next.Kind == kind ? Take() : throw Next.Expected(what);

    public void ExpectIf(bool isNeeded, string text)
    {
        if (isNeeded)
        {
            Expect(text);
        }
    }

    public long ExpectCount()
    {
        Token token = Expect(TokenKind.Number, "a number");
        return long.TryParse(token.Text, out long count) && count >= 0
            ? count
            : throw token.Error($"{token} is out of range");
    }

    /// <summary>Reads items with commas between them, and then the closing bracket.</summary>
    public void ReadList(string closer, Action readItem)
    {
        for (bool isFirst = true; !Accept(closer); isFirst = false)
        {
            if (!isFirst && !Accept(","))
            {
                throw Next.Expected($"',' or '{closer}'");
            }

            readItem();
        }
    }

    public void SkipLine()
    {
        while (LineGoesOn && Next.Kind != TokenKind.End)
        {
            Position++;
        }
    }

    /// <summary>Skips one token, or a bracket with all up to its partner.</summary>
    public void SkipBracketed()
    {
        int depth = 0;
        do
        {
            GuardDepth(depth);
            depth += Take().Text switch
            {
                "(" or "{" or "[" or "<" => 1,
                ")" or "}" or "]" or ">" => -1,
                _ => 0,
            };
        } while (depth > 0);
    }

    /// <summary>Called where reading recurses, so that absurd nesting is an error and not a crash.</summary>
    public void GuardDepth(int brackets = 0)
    {
        if (brackets > DeepestBrackets || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Next.Unsupported("nesting this deep");
        }
    }
}

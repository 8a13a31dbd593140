using System.Globalization;
using System.Text.RegularExpressions;
using static Mini.Terms;

namespace Mini;

/// <summary>Reads a program by recursive descent, and gives each node its position.</summary>
internal sealed partial class Parser(string source)
{
    private static readonly string[] Levels = ["<", "+-", "*"];
    private static readonly string[] Keywords = ["let", "in", "fun", "if", "then", "else"];

    private Match token = Token().Match(source);

    private bool SeesName => char.IsLetter(token.Value.FirstOrDefault()) && !Keywords.Contains(token.Value);

    private bool SeesNumber => char.IsAsciiDigit(token.Value.FirstOrDefault());

    /// <exception cref="FormatException">The text is no program. The message starts with the position.</exception>
    public Expr ParseProgram() => ParseExpr() is var program && token.Success ? throw Expected("the end") : program;

    [GeneratedRegex(@"[0-9]+|\w[\w']*|=>|->|\S")]
    private static partial Regex Token();

    private Expr ParseExpr() => ParseLevel(0);

    private Expr ParseLevel(int level)
    {
        Match start = token;
        bool isApplication = level == Levels.Length;
        Expr left = isApplication ? ParseAtom() : ParseLevel(level + 1);
        while (
            isApplication
                ? SeesName || SeesNumber || token.Value is "(" or "let" or "fun" or "if"
                : token.Value is [char sign] && Levels[level].Contains(sign)
        )
        {
            left = At(start, () =>
                isApplication ? App(left, ParseAtom()) : Bin(Next()[0], left, ParseLevel(level + 1))
            );
        }

        return left;
    }

    // The forms that start with a keyword reach as far to the right as they can.
    private Expr ParseAtom() =>
        At(token, () =>
            Take("let") ? Let(ParseName(), After("=", ParseExpr), After("in", ParseExpr))
            : Take("fun") ? Fun(ParseName(), After(":", ParseType), After("=>", ParseExpr))
            : Take("if") ? If(ParseExpr(), After("then", ParseExpr), After("else", ParseExpr))
            : Take("true") ? Bool(true)
            : Take("false") ? Bool(false)
            : Take("(") ? Closed(ParseExpr())
            : SeesName ? Var(Next())
            : SeesNumber && int.TryParse(token.Value, CultureInfo.InvariantCulture, out int value) && Take(token.Value)
                ? Num(value)
            : throw Expected("an expression")
        );

    private Ty ParseType()
    {
        Ty from =
            Take("int") ? Integer()
            : Take("bool") ? Boolean()
            : Take("(") ? Closed(ParseType())
            : throw Expected("a type");
        return Take("->") ? Arrow(from, ParseType()) : from;
    }

    private string ParseName() => SeesName ? Next() : throw Expected("a name");

    private T After<T>(string word, Func<T> parse) => Take(word) ? parse() : throw Expected($"'{word}'");

    private T Closed<T>(T inside) => After(")", () => inside);

    private bool Take(string word) => token.Value == word && Next() is not null;

    private string Next()
    {
        string text = token.Value;
        token = token.NextMatch();
        return text;
    }

    private Expr At(Match start, Func<Expr> parse)
    {
        Expr node = parse();
        (node.Line, node.Column) = PositionOf(start);
        return node;
    }

    private (int Line, int Column) PositionOf(Match place)
    {
        ReadOnlySpan<char> before = source.AsSpan(0, place.Success ? place.Index : source.Length);
        return (1 + before.Count('\n'), before.Length - before.LastIndexOf('\n'));
    }

    private FormatException Expected(string what) => new($"{PositionOf(token)}: Expected {what}.");
}

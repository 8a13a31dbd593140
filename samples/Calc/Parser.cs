using System.Globalization;
using static Calc.Terms;

namespace Calc;

/// <summary>Reads infix arithmetic by recursive descent, building terms with the generated factories.</summary>
internal sealed class Parser(string text)
{
    private int position;

    public static Expr Parse(string text)
    {
        var parser = new Parser(text);
        Expr whole = parser.Sum();
        return parser.Peek() is null ? whole : throw parser.Expected("an operator");
    }

    private Expr Sum()
    {
        Expr sum = Product();
        while (Peek() is '+' or '-')
        {
            sum = text[position++] == '+' ? Add(sum, Product()) : Sub(sum, Product());
        }

        return sum;
    }

    private Expr Product()
    {
        Expr product = Factor();
        while (Take('*'))
        {
            product = Mul(product, Factor());
        }

        return product;
    }

    private Expr Factor() =>
        Peek() switch
        {
            _ when Take('-') => Neg(Factor()),
            _ when Take('(') => Closed(Sum()),
            >= '0' and <= '9' => int.TryParse(Word(), CultureInfo.InvariantCulture, out int value)
                ? Num(value)
                : throw Expected("a 32-bit number"),
            char letter when char.IsLetter(letter) => NameOrCall(Word()),
            _ => throw Expected("a number, a name or '('"),
        };

    private Expr NameOrCall(string name)
    {
        if (!Take('('))
        {
            return Var(name);
        }

        var arguments = new List<Expr>();
        while (arguments.Count == 0 ? Peek() != ')' : Take(','))
        {
            arguments.Add(Sum());
        }

        return Closed(Call(name, [.. arguments]));
    }

    private Expr Closed(Expr inner) => Take(')') ? inner : throw Expected("')'");

    private string Word()
    {
        string word = string.Concat(text[position..].TakeWhile(char.IsLetterOrDigit));
        position += word.Length;
        return word;
    }

    private char? Peek()
    {
        position = text.Length - text.AsSpan(position).TrimStart().Length;
        return position < text.Length ? text[position] : null;
    }

    private bool Take(char wanted)
    {
        bool isThere = Peek() == wanted;
        position += isThere ? 1 : 0;
        return isThere;
    }

    private FormatException Expected(string what) => new($"Column {position + 1}: expected {what}.");
}

using System.Globalization;
using System.Text.RegularExpressions;
using static Planner.Terms;

namespace Planner;

/// <summary>Reads <c>select a, b from s, t where x = y and z between 1 and 9</c>.</summary>
internal sealed partial class Parser(string text)
{
    private Match token = Token().Match(text);

    private int Position => (token.Success ? token.Index : text.Length) + 1;

    public Query ParseQuery()
    {
        Query query = Query(NamesAfter("select"), NamesAfter("from"), Take("where") ? ParseCondition() : null);
        return token.Success ? throw Expected("the end of the query") : query;
    }

    [GeneratedRegex(@"\w+|[<>]=?|\S")]
    private static partial Regex Token();

    private TermKit.TermArray<Identifier> NamesAfter(string keyword)
    {
        Expect(keyword);
        List<Identifier> names = [ParseName()];
        while (Take(","))
        {
            names.Add(ParseName());
        }

        return [.. names];
    }

    private Condition ParseCondition()
    {
        Operand subject = ParseOperand();
        Condition first =
            Take("between") ? ParseBounds(subject)
            : token.Value is "=" or "<" or "<=" or ">" or ">=" ? Comparison(subject, Next(), ParseOperand())
            : throw Expected("a comparison");
        return Take("and") ? Both(first, ParseCondition()) : first;
    }

    private Between ParseBounds(Operand subject)
    {
        Operand low = ParseOperand();
        Expect("and");
        return Between(subject, low, ParseOperand());
    }

    private Operand ParseOperand() =>
        int.TryParse(token.Value, CultureInfo.InvariantCulture, out int value) && Take(token.Value)
            ? Literal(value)
            : Named(ParseName());

    private Identifier ParseName()
    {
        int position = Position;
        Identifier name =
            token.Value is [char first, ..] && char.IsLetter(first) ? Identifier(Next()) : throw Expected("a name");
        name.Position = position;
        return name;
    }

    private string Next()
    {
        (string value, token) = (token.Value, token.NextMatch());
        return value;
    }

    private bool Take(string word) =>
        token.Value.Equals(word, StringComparison.OrdinalIgnoreCase) && Next() is not null;

    private void Expect(string word)
    {
        if (!Take(word))
        {
            throw Expected($"'{word}'");
        }
    }

    private QueryException Expected(string what) => new(Position, $"Expected {what}.");
}

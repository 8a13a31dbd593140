using System.Text.RegularExpressions;

namespace Llvm.Reading;

internal static partial class Lexer
{
    private static readonly TokenKind[] Kinds = Enum.GetValues<TokenKind>();

    [GeneratedRegex(
        """
            ;.*
            | (?<Label>    (?>[-\w$.]+) | "[^"]*" ):
            | (?<Local>    % ([-\w$.]+ | "[^"]*") )
            | (?<Global>   @ ([-\w$.]+ | "[^"]*") )
            | (?<Metadata> ! [-\w$.]* )
            | (?<Hash>     \# \w+ )
            | (?<Number>   -?[0-9]+ (?![\w.]) )
            | (?<Word>     [-\w$.]+ )
            | (?<Quoted>   "[^"]*" )
            | (?<Symbol>   \S )
            """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture
    )]
    private static partial Regex Pattern { get; }

    public static List<Token> Split(IEnumerable<string> lines)
    {
        List<Token> tokens = [];
        int number = 0;
        foreach (string line in lines)
        {
            number++;
            foreach (Match match in Pattern.Matches(line).Where(match => match.ValueSpan[0] != ';'))
            {
                TokenKind kind = Kinds.First(kind => match.Groups[kind.ToString()].Success);
                tokens.Add(new Token(kind, match.Groups[kind.ToString()].Value, number, match.Index + 1));
            }
        }

        return [.. tokens, new Token(TokenKind.End, "", number + 1, 1)];
    }
}

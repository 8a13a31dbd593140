using System.Text.RegularExpressions;

namespace Llvm.Reading;

internal static partial class Lexer
{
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
                Group group = match.Groups.Values.Skip(1).First(group => group.Success);
                tokens.Add(new Token(Enum.Parse<TokenKind>(group.Name), group.Value, number, match.Index + 1));
            }
        }

        return [.. tokens, new Token(TokenKind.End, "", number + 1, 1)];
    }
}

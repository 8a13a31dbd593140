using System.Text;
using System.Text.RegularExpressions;

namespace Llvm.Reading;

/// <summary>Turns the names and strings of the input into those of the terms.</summary>
internal static partial class Names
{
    [GeneratedRegex(@"\\(\\|[0-9A-Fa-f]{2})")]
    private static partial Regex Escape { get; }

    [GeneratedRegex("[^A-Za-z0-9_.]")]
    private static partial Regex Unusual { get; }

    [GeneratedRegex(@"^[A-Za-z_.\u0080-\uFFFC][\w.$\u0080-\uFFFC]*\z")]
    private static partial Regex AssemblerSymbol { get; }

    /// <summary>The bytes of a string or a name, a character for each.</summary>
    public static string Bytes(string written) =>
        Escape.Replace(Encoding.Latin1.GetString(Encoding.UTF8.GetBytes(written.Trim('"'))), match =>
            match.Length == 2 ? "\\" : $"{(char)Convert.ToByte(match.Value[1..], 16)}"
        );

    /// <summary>
    /// The name of a variable or a block. It starts with <c>v</c> and has no hyphen,
    /// which leaves all other names free for the compiler.
    /// </summary>
    public static string OfLocal(Token token)
    {
        string written = token.Kind == TokenKind.Label ? token.Text : token.Text[1..];
        return written.All(char.IsAsciiDigit)
            ? $"v{written}"
            : "v." + Unusual.Replace(Bytes(written), match => $"${(int)match.Value[0]:X2}");
    }

    public static string OfGlobal(Token token)
    {
        string written = token.Text[1..];
        string name = written.All(char.IsAsciiDigit)
            ? $".unnamed.{written}"
            : Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(Bytes(written))).TrimStart('\u0001');
        return AssemblerSymbol.IsMatch(name) ? name : throw token.Unsupported($"the symbol name {token}");
    }
}

using System.Text.RegularExpressions;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>
/// Passes over what only C++ can mean in a Kimwitu++ file, with one warning for each kind that names the C# way.
/// </summary>
internal sealed partial class CppSkipper(Scanner scanner, TermFile file, Diagnostics diagnostics)
{
    private static readonly Dictionary<string, string> Advice = new()
    {
        ["block"] = "Blocks of C++ are skipped. Put C# members in a plain %{ ... %} block, and namespaces in %using.",
        ["function"] = "C++ functions are skipped. Write them in C#, in a %{ ... %} block or a partial class.",
        ["ctor"] = "%ctor is skipped. Give attributes initial values, or write a static method that calls the factory.",
        ["dtor"] =
            "%dtor is skipped. Implement 'partial void OnReleased()', which runs when the last handle is disposed.",
        ["base"] = "%base is skipped. Name interfaces on a partial class instead.",
        ["option"] =
            "Kimwitu++'s options are skipped. Nothing needs turning on or off, and ToHandle() gives smart pointers.",
        ["member"] = "Static and array members are skipped. Declare them in a partial class instead.",
        ["rview"] =
            "A rewrite view has no class in C#, so this is a plain view. "
            + "Keep state in static members, and mark it {volatile}.",
    };

    private readonly HashSet<string> reported = [];

    /// <summary>Whether a <c>%{</c> block is redirected to a C++ file, or includes one.</summary>
    public static bool IsCppBlock(Code block) =>
        Redirection().IsMatch(block.Text)
        || Preprocessor().Matches(block.Text).Any(line => !IsInString(block, block.Span.Start + line.Index));

    public void Report(string kind, Span span)
    {
        file.HasCpp = true;
        if (reported.Add(kind))
        {
            diagnostics.Warning(Problem.CppSkipped, span, Advice[kind]);
        }
    }

    public void SkipDirective(string name, Span start)
    {
        if (name == "base")
        {
            scanner.ExpectStatement("a phylum and its base classes");
        }
        else
        {
            scanner.ExpectCodeUntil("a phylum or an operator", "{", ";");
            scanner.ExpectBracketed("{");
        }

        Report(name, start);
    }

    /// <summary>Skips the forms of <c>%member</c> that are no attribute of a term.</summary>
    public bool TrySkipMember(Span start)
    {
        List<CodeToken> head =
        [
            .. scanner.CodeTokens().TakeWhile(token => !token.Is(";") && !token.Is("=") && !token.Is("=>")),
        ];
        if (!scanner.SeesWord("static") && !(head is [.., CodeToken last] && last.Is("]")))
        {
            return false;
        }

        scanner.ExpectStatement("a member");
        Report("member", start);
        return true;
    }

    /// <summary>
    /// Skips <c>type name(parameters) { body }</c>. No rule starts with two names, or has a body there.
    /// </summary>
    public bool TrySkipFunction()
    {
        using IEnumerator<CodeToken> tokens = scanner.CodeTokens().GetEnumerator();
        int count = 0;
        bool isOperator = false;
        for (; tokens.MoveNext() && !tokens.Current.Is("("); count++)
        {
            isOperator |= tokens.Current.Is("operator");
            bool mayBeInHead =
                tokens.Current.Kind == CodeTokenKind.Name
                || (count > 0 && tokens.Current.Text is "*" or "&" or "::" or "<" or ">" or "~");
            if (!mayBeInHead && !isOperator)
            {
                return false;
            }
        }

        if (count < 2 || !scanner.LookAhead(HasBody))
        {
            return false;
        }

        Report("function", scanner.Here);
        scanner.ExpectCodeUntil("a function", "{");
        scanner.ExpectBracketed("{");
        return true;
    }

    private static bool IsInString(Code block, int offset) =>
        block.Tokens.Any(token => token.Span.Start < offset && offset < token.Span.End);

    [GeneratedRegex(@"\A[ \t]*([A-Z][A-Z0-9_]*[ \t]*)+(\n|//|/\*)", RegexOptions.NonBacktracking)]
    private static partial Regex Redirection();

    [GeneratedRegex(@"^[ \t]*#[ \t]*(include|ifdef|ifndef)\b", RegexOptions.Multiline)]
    private static partial Regex Preprocessor();

    private bool HasBody() =>
        scanner.ExpectCodeUntil("a function", "{", ";", "->", "|").Tokens[^1].Text is ")" or "const"
        && scanner.Sees("{");
}

namespace TermKit.Compiler.Syntax;

/// <summary>A member in a block of C#, as far as its tokens show it.</summary>
/// <param name="Start">Where its modifiers start.</param>
/// <param name="Names">What it declares; a field may declare several.</param>
/// <param name="Heading">The words before its body or its first initial value.</param>
internal sealed record HostMember(int Start, IReadOnlyList<string> Names, IReadOnlyList<string> Heading)
{
    public bool HasAccessibility => Heading.Intersect(["public", "internal", "private", "protected"]).Any();

    public bool IsType =>
        Heading.TakeWhile(word => word != "(").Intersect(["class", "struct", "record", "enum", "interface"]).Any();

    public bool IsExtension => Heading.Contains("this");

    public static List<HostMember> AllIn(Code block)
    {
        var members = new List<HostMember>();
        var tokens = new List<CodeToken>();
        (int nesting, bool hasValue) = (0, false);
        foreach ((int i, CodeToken token) in block.Tokens.Index())
        {
            tokens.Add(token);
            nesting += token.Nesting;
            hasValue |= nesting == 0 && !token.IsInHole && token.Text is "=" or "=>";
            bool endsBody = token.Is("}") && !hasValue && !(i + 1 < block.Tokens.Count && block.Tokens[i + 1].Is("="));
            if (nesting == 0 && !token.IsInHole && (token.Is(";") || endsBody))
            {
                members.AddRange(Read(tokens) is { } member ? [member] : []);
                (tokens, hasValue) = ([], false);
            }
        }

        return members;
    }

    private static HostMember? Read(List<CodeToken> all)
    {
        List<CodeToken> tokens = WithoutPrefixes(all);
        List<string> words = tokens.ConvertAll(token => token.Text.TrimStart('@'));
        List<string> heading = [.. words.TakeWhile(word => word is not ("=" or "=>" or "{" or ";"))];
        var names = new List<string>();
        int nesting = 0;
        for (int i = 1; i + 1 < tokens.Count; i++)
        {
            nesting += tokens[i - 1].Nesting;
            bool endsName = words[i + 1] is "(" or "<" or "=" or "=>" or "{" or ";" or "," or ":";
            bool mayBeName = i < heading.Count || words[i - 1] == ",";
            if (nesting == 0 && tokens[i].Kind == CodeTokenKind.Name && endsName && mayBeName)
            {
                names.Add(words[i]);
            }
        }

        return names is [] ? null : new HostMember(tokens[0].Span.Start, names, heading);
    }

    /// <summary>Leaves out attributes and directives.</summary>
    private static List<CodeToken> WithoutPrefixes(List<CodeToken> tokens)
    {
        int start = 0;
        while (start < tokens.Count && tokens[start].Text is "[" or "#")
        {
            (CodeToken first, int nesting) = (tokens[start], 0);
            do
            {
                nesting += tokens[start++].Nesting;
            } while (
                start < tokens.Count && (first.Is("#") ? tokens[start].Span.Line == first.Span.Line : nesting > 0)
            );
        }

        return tokens[start..];
    }
}

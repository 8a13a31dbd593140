namespace TermKit.Tool.Yaml;

/// <summary>
/// Passes YAML on with a blank for each no-break space between its tokens, which pasting from a page leaves behind.
/// Those inside a string are part of the term, and stay.
/// </summary>
internal sealed class NoBreakSpaces(TextReader source) : TextReader
{
    private bool isBetweenTokens = true;
    private bool isEscaped;

    /// <summary>
    /// What ends the current string or comment. Nothing ends a block of text, as that takes a parser.
    /// </summary>
    private int? closer;

    public override int Read()
    {
        int c = source.Read();
        if (closer is not null)
        {
            bool closes = c == closer && !isEscaped;
            isEscaped = !isEscaped && c == '\\' && closer == '"';
            closer = closes ? null : closer;
            return c;
        }

        c = c == '\u00A0' && isBetweenTokens ? ' ' : c;
        closer = (isBetweenTokens ? c : ' ') switch
        {
            '"' or '\'' => c,
            '#' => '\n',
            '|' or '>' => -1,
            _ => null,
        };
        isBetweenTokens =
            c is '\n' or '\r' or ':' or ',' or '[' or '{'
            || (isBetweenTokens && (c is ' ' or '-' || closer is not null));
        return c;
    }
}

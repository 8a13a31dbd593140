namespace TermKit.Printing;

/// <summary>
/// Takes the literal text of a smart view apart, into text, blanks that may be dropped, and changes of indentation.
/// It leaves alone what stands in quotes.
/// </summary>
internal sealed class SmartText(Layout layout)
{
    private const int LongestCharacter = 12;

    private bool keepsNextBlank;
    private bool isInString;
    private bool isEscaped;

    public void Write(string text)
    {
        int written = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char c = text[i];
            if (isInString || c == '"')
            {
                (isInString, isEscaped) = (!isInString || isEscaped || c != '"', !isEscaped && c == '\\');
            }
            else if (c == '\'')
            {
                i += CharacterLength(text.AsSpan(i)) - 1;
            }
            else if (c is ' ' or '\t' or '{' or '}' or '\v' or '\r' or '\b')
            {
                layout.Text(text[written..i]);
                Obey(c);
                written = i + 1;
            }
        }

        layout.Text(text[written..]);
    }

    /// <summary>A string ends with its line.</summary>
    public void EndLine() => (isInString, isEscaped) = (false, false);

    /// <summary>The length of the character literal that starts here, or 1 if this is only an apostrophe.</summary>
    private static int CharacterLength(ReadOnlySpan<char> text) =>
        text switch
        {
            [_, '\\', _, .. var rest] when rest.IndexOf('\'') is >= 0 and < LongestCharacter and int end => end + 4,
            [_, _, '\'', ..] => 3,
            _ => 1,
        };

    private void Obey(char c)
    {
        if (c is '}' or '\r')
        {
            layout.Shift(-1);
        }

        if (c is '{' or '}' || (c is ' ' or '\t' && keepsNextBlank))
        {
            layout.Text(c.ToString());
        }
        else if (c is ' ' or '\t')
        {
            layout.Blank(c.ToString());
        }

        if (c is '{' or '\v')
        {
            layout.Shift(1);
        }

        keepsNextBlank = c == '\b' || (keepsNextBlank && c is not (' ' or '\t'));
    }
}

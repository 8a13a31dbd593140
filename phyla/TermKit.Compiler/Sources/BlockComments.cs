namespace TermKit.Compiler.Sources;

/// <summary>
/// Finds the end of a block comment. Kimwitu++'s comments nest and C#'s do not, so a comment nests exactly if it then
/// has an end: text that is right in either language reads as its author meant it.
/// </summary>
internal sealed class BlockComments(string text)
{
    /// <summary>Worked out in one pass, since a search from each comment would take quadratic time.</summary>
    private Dictionary<int, int> NestedEnds => field ??= FindNestedEnds();

    /// <summary>The offset after the comment that starts at an offset, or null if it has no end.</summary>
    public int? EndOf(int start)
    {
        int closer = text.IndexOf("*/", start + 2, StringComparison.Ordinal);
        return closer < 0 ? null
            : text.AsSpan((start + 2)..closer).Contains("/*", StringComparison.Ordinal)
                ? NestedEnds.GetValueOrDefault(start, closer + 2)
            : closer + 2;
    }

    private Dictionary<int, int> FindNestedEnds()
    {
        var ends = new Dictionary<int, int>();
        var open = new Stack<int>();
        (int lastCloser, bool isInString, bool isInLineComment) = (-1, false, false);
        for (int i = 0; i < text.Length; i++)
        {
            switch (text.AsSpan(i))
            {
                case ['/', '*', ..]:
                    open.Push(i++);
                    break;
                case ['*', '/', ..]:
                    // A closer in a string or a line comment would swallow all that lies between.
                    if (open.TryPeek(out int opener) && opener > lastCloser)
                    {
                        open.Pop();
                    }
                    else if (open.Count > 0 && !isInString && !isInLineComment)
                    {
                        ends[open.Pop()] = i + 2;
                    }

                    lastCloser = i++;
                    break;
                case ['/', '/', ..]:
                    isInLineComment = true;
                    break;
                case ['\\', '"' or '\\', ..]:
                    i++;
                    break;
                case ['"', ..]:
                    isInString = !isInString;
                    break;
                case ['\n', ..]:
                    (isInString, isInLineComment) = (false, false);
                    break;
            }
        }

        return ends;
    }
}

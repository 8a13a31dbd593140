using TermKit.Compiler.Sources;
using TermKit.Formats;
using TermKit.Text;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Yaml;

/// <summary>
/// Writes each term as a YAML document in block style. Values are written as in JSON, which YAML includes.
/// </summary>
internal sealed class YamlTermWriter(TextWriter writer)
{
    private static readonly string[] NotText = ["true", "false", "null", "yes", "no", "on", "off", "y", "n"];

    private bool isFirst = true;

    /// <param name="term">What to write.</param>
    /// <param name="origin">Where it came from, for the message if YAML cannot hold it.</param>
    public void Write(TermNode term, string origin)
    {
        RequireWritable(term, origin);
        writer.Write(isFirst ? "" : "---\n");
        isFirst = false;

        // After "- ", and at the start, a mapping or sequence begins on the same line; after "key:" on the next.
        (bool isAfterKey, bool isListEmpty, bool isAtLineStart) = (false, false, true);
        for (var walker = new TermWalker(term); walker.MoveNext();)
        {
            if (walker.Event is WalkEvent.EndTerm or WalkEvent.EndList)
            {
                writer.Write(
                    !isListEmpty ? ""
                    : isAfterKey ? " []\n"
                    : "[]\n"
                );
                (isListEmpty, isAtLineStart) = (false, true);
                continue;
            }

            if (walker.Depth > 0)
            {
                bool startsLine = isAtLineStart || isAfterKey;
                writer.Write(isAfterKey && !isAtLineStart ? "\n" : "");
                writer.Write(
                    (startsLine ? Indentation(walker.Depth - 1) : "")
                        + (walker.Field is { } field ? $"{Word(field.Name)}:" : "- ")
                );
                isAfterKey = walker.Field is not null;
            }

            (isListEmpty, isAtLineStart) = (walker.Event == WalkEvent.BeginList, walker.Event != WalkEvent.BeginList);
            writer.Write(
                walker.Event switch
                {
                    WalkEvent.BeginTerm => $"{(isAfterKey ? "\n" + Indentation(walker.Depth) : "")}"
                        + $"{TermAssembler.OperatorKey}: {Word(walker.Operator.Name)}\n",
                    WalkEvent.Value =>
                        $"{(isAfterKey ? " " : "")}{JsonTermWriter.Scalar(walker.Current, walker.Atom)}\n",
                    _ => "",
                }
            );
        }
    }

    private static string Indentation(int depth) => new(' ', 2 * depth);

    private static string Word(string name) =>
        NotText.Contains(name, StringComparer.OrdinalIgnoreCase) ? Characters.Quote(name) : name;

    /// <summary>Refuses, before writing any of it, what could not be read back.</summary>
    private static void RequireWritable(TermNode term, string origin)
    {
        for (var walker = new TermWalker(term); walker.MoveNext();)
        {
            string? obstacle =
                walker.Depth >= Limits.Nesting && walker.Event != WalkEvent.Value
                    ? $"is nested more than {Limits.Nesting:N0} levels deep"
                : walker is { Event: WalkEvent.Value, Current: string or char }
                && !Characters.IsUnicode($"{walker.Current}")
                    ? "has half of a surrogate pair in a string"
                : null;
            if (obstacle is not null)
            {
                throw new FaultException(
                    Report.Error(
                        origin,
                        Problem.PastLimit,
                        $"The term {obstacle}, which YAML cannot hold. Use text, JSON or binary."
                    )
                );
            }
        }
    }
}

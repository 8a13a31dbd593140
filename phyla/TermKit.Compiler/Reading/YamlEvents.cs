using TermKit.Compiler.Sources;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TermKit.Compiler.Reading;

/// <summary>
/// YAML's events, within the nesting limit, and with every way in which YamlDotNet fails made a located one.
/// </summary>
internal static class YamlEvents
{
    /// <exception cref="YamlException">The text is not YAML, or is nested too deeply.</exception>
    public static IEnumerable<ParsingEvent> Read(TextReader text)
    {
        var parser = new Parser(text);
        Mark last = Mark.Empty;
        for (int depth = 0; MoveNext(parser, last); last = parser.Current!.End)
        {
            depth += parser.Current is MappingStart or SequenceStart or MappingEnd or SequenceEnd
                ? parser.Current.NestingIncrease
                : 0;
            yield return depth <= Limits.Nesting
                ? parser.Current!
                : throw Fault(
                    parser.Current!,
                    $"This is nested more than {Limits.Nesting:N0} levels deep, which is the limit for YAML."
                );
        }
    }

    public static YamlException Fault(ParsingEvent at, string message) => new(at.Start, at.End, message);

    public static bool IsNull(Scalar scalar) =>
        scalar is { Style: ScalarStyle.Plain, Value: "" or "~" or "null" or "Null" or "NULL" };

    /// <summary>
    /// Follows an alias, given the anchors of the nodes that have ended and of those that are still open.
    /// </summary>
    public static T Resolve<T>(AnchorAlias alias, Dictionary<AnchorName, T> ended, IEnumerable<AnchorName> open) =>
        ended.TryGetValue(alias.Value, out T? target)
            ? target
            : throw Fault(
                alias,
                open.Contains(alias.Value)
                    ? $"The alias '*{alias.Value}' is part of a cycle."
                    : $"There is no anchor '&{alias.Value}'."
            );

    private static bool MoveNext(Parser parser, Mark last)
    {
        try
        {
            return parser.MoveNext();
        }
        catch (YamlException fault) when (fault.Message.Contains("tab", StringComparison.Ordinal))
        {
            // Its start is that of the enclosing node, and it may have no end.
            Mark near = fault.End.Index > last.Index ? fault.End : last;
            throw new YamlException(near, near, fault.Message, fault);
        }
        catch (Exception fault)
            when (fault
                    is InvalidOperationException
                        or ArgumentException
                        or IndexOutOfRangeException
                        or FormatException
                        or OverflowException
            )
        {
            throw new YamlException(last, last, "This is not well-formed YAML.", fault);
        }
    }
}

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
        for (var itemCounts = new Stack<int>([0]); MoveNext(parser, last); last = parser.Current!.End)
        {
            Count(parser.Current!, itemCounts);
            yield return parser.Current!;
        }
    }

    public static YamlException Fault(ParsingEvent at, string message) => new(at.Start, at.End, message);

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

    /// <summary>Keeps the number of items in the stream, and in each mapping and sequence that is open.</summary>
    private static void Count(ParsingEvent next, Stack<int> itemCounts)
    {
        if (next is NodeEvent or AnchorAlias)
        {
            itemCounts.Push(itemCounts.Pop() + 1);
        }

        if (next is MappingStart or SequenceStart)
        {
            itemCounts.Push(0);
        }

        if (itemCounts.Count - 1 > Limits.Nesting)
        {
            throw Fault(
                next,
                $"This is nested more than {Limits.Nesting:N0} levels deep, which is the limit for YAML."
            );
        }

        // YamlDotNet gives no event for a key that is left out.
        if (next is MappingEnd or SequenceEnd && itemCounts.Pop() % 2 == 1 && next is MappingEnd)
        {
            throw Fault(next, "The mapping that ends here has a ':' with no key before it.");
        }
    }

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

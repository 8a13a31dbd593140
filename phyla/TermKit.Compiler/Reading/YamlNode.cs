using TermKit.Compiler.Sources;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TermKit.Compiler.Reading;

/// <summary>A node of a YAML document with its place. A mapping's items are its keys and values in turn.</summary>
internal sealed record YamlNode(NodeEvent Event, Span Span, List<YamlNode> Items)
{
    // Aliases can make a small file stand for a huge one.
    private const long MostNodes = 4_000_000;

    public bool IsNull => Event is Scalar scalar && YamlCoreSchema.IsNull(scalar);

    public bool IsMapping => Event is MappingStart;

    public bool IsSequence => Event is SequenceStart;

    public string? Text => (Event as Scalar)?.Value;

    private long Size { get; set; } = 1;

    /// <summary>The documents of a file.</summary>
    /// <exception cref="YamlException">The file is not YAML, or is past a limit.</exception>
    public static List<YamlNode> Parse(SourceText source)
    {
        var top = new YamlNode(new Scalar(""), source.Start, []);
        var open = new Stack<YamlNode>([top]);
        var anchors = new Dictionary<AnchorName, YamlNode>();
        using var text = new StringReader(source.Text.Replace('\u00A0', ' '));
        foreach (ParsingEvent next in YamlEvents.Read(text))
        {
            if (next is NodeEvent start)
            {
                open.Push(new YamlNode(start, SpanOf(source, start), []));
            }

            YamlNode? done = next switch
            {
                AnchorAlias alias => YamlEvents.Resolve(alias, anchors, open.Select(node => node.Event.Anchor)),
                Scalar or MappingEnd or SequenceEnd => open.Pop(),
                _ => null,
            };
            if (done is not null)
            {
                anchors[done.Event.Anchor] = done;
                open.Peek().Add(done, next);
            }
        }

        return top.Items;
    }

    public static Span SpanAt(SourceText source, long start, long end) =>
        new(source, (int)Math.Min(start, source.Text.Length), (int)Math.Min(Math.Max(start, end), source.Text.Length));

    private static Span SpanOf(SourceText source, NodeEvent node)
    {
        int quote = node is Scalar { Style: ScalarStyle.SingleQuoted or ScalarStyle.DoubleQuoted } ? 1 : 0;
        return SpanAt(source, node.Start.Index + quote, node.End.Index - quote);
    }

    private void Add(YamlNode item, ParsingEvent at)
    {
        Items.Add(item);
        Size += item.Size;
        if (Size > MostNodes)
        {
            throw YamlEvents.Fault(at, $"With its aliases written out, this file has more than {MostNodes:N0} nodes.");
        }
    }
}

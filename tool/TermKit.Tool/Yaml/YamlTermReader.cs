using TermKit.Compiler.Reading;
using TermKit.Formats;
using TermKit.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TermKit.Tool.Yaml;

/// <summary>
/// Reads a term from each document of a YAML stream. They have the same shape as in JSON, and may use aliases.
/// </summary>
internal sealed class YamlTermReader(Expectation expectation, DecodingReader source)
{
    private readonly TermAssembler assembler = new(expectation, YamlCoreSchema.Respell);
    private readonly Dictionary<AnchorName, Piece> anchors = [];
    private readonly Stack<AnchorName> open = new();

    public static IEnumerable<TermNode> ReadAll(Stream stream, Expectation expectation)
    {
        using DecodingReader decoded = TextDecoding.Open(stream);
        using var text = new NoBreakSpaces(decoded);
        using IEnumerator<ParsingEvent> events = YamlEvents.Read(text).GetEnumerator();
        while (new YamlTermReader(expectation, decoded).ReadDocument(events) is { } term)
        {
            yield return term;
        }
    }

    private static Place PlaceOf(Mark mark) => new((int)mark.Line, (int)mark.Column);

    private TermNode? ReadDocument(IEnumerator<ParsingEvent> events)
    {
        try
        {
            while (events.MoveNext())
            {
                if (events.Current is DocumentEnd)
                {
                    return assembler.Finish();
                }

                Take(events.Current, PlaceOf(events.Current.Start));
            }

            return null;
        }
        catch (YamlException fault)
        {
            throw PlaceOf(fault.Start).Fault(fault.Message);
        }
    }

    private void Take(ParsingEvent next, Place place)
    {
        switch (next)
        {
            case Scalar scalar when source.HasMisread(scalar.Value):
                throw place.Fault(CodePages.Advice);
            case Scalar scalar:
                assembler.Add(
                    YamlCoreSchema.IsNull(scalar) ? null
                        : YamlCoreSchema.IsString(scalar) ? new Quoted(scalar.Value)
                        : scalar.Value,
                    place
                );
                anchors[scalar.Anchor] = assembler.Last;
                break;
            case NodeEvent start:
                assembler.Open(
                    start is MappingStart ? TermAssembler.Bracket.Object : TermAssembler.Bracket.List,
                    place
                );
                open.Push(start.Anchor);
                break;
            case MappingEnd or SequenceEnd:
                assembler.Close();
                anchors[open.Pop()] = assembler.Last;
                break;
            case AnchorAlias alias:
                assembler.Add(YamlEvents.Resolve(alias, anchors, open).Content, place);
                break;
        }
    }
}

using TermKit.Compiler.Reading;
using TermKit.Formats;
using TermKit.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace TermKit.Tool.Yaml;

/// <summary>
/// Reads a term from each document of a YAML stream. They have the same shape as in JSON, and may use aliases.
/// </summary>
internal sealed class YamlTermReader(DecodingReader source, Expectation expectation) : ITermReader
{
    private readonly IEnumerator<ParsingEvent> events = YamlEvents.Read(new NoBreakSpaces(source)).GetEnumerator();
    private readonly TermAssembler assembler = new(expectation, YamlCoreSchema.Respell);
    private readonly Dictionary<AnchorName, Piece> anchors = [];
    private readonly Stack<AnchorName> open = new();

    /// <summary>Whether the assembler holds a document that nobody has asked for yet.</summary>
    private bool hasDocument;

    public Place Place { get; private set; } = new(1, 1);

    public bool IsAtEnd()
    {
        hasDocument = hasDocument || ReadDocument();
        return !hasDocument;
    }

    public TermNode? Next() => IsAtEnd() ? null : TakeDocument().Finish();

    public object? Next(TermField field) => TakeDocument().Finish(field);

    private static Place PlaceOf(Mark mark) => new((int)mark.Line, (int)mark.Column);

    private TermAssembler TakeDocument()
    {
        hasDocument = false;
        anchors.Clear();
        return assembler;
    }

    private bool ReadDocument()
    {
        try
        {
            while (events.MoveNext())
            {
                if (events.Current is DocumentEnd)
                {
                    Place = assembler.Last.Place;
                    return true;
                }

                Place = PlaceOf(events.Current.Start);
                Take(events.Current, Place);
            }

            return false;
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

using System.Globalization;
using System.Runtime.InteropServices;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>
/// Reads Kimwitu++ structure files. Tables grow with what is read, not with the counts in the header.
/// </summary>
internal sealed class CsgioReader(TextCursor text, Expectation expectation) : ITermReader
{
    private readonly List<Listed> operators = [];

    /// <summary>By number: a term, an <see cref="Atom"/>, an array, or null while its fields are being read.</summary>
    private readonly List<object?> nodes = [];

    private readonly List<string> strings = [];
    private readonly CodePageEvidence evidence = new();

    public Place Place => text.Place;

    public bool IsAtEnd()
    {
        text.SkipBlanks();
        return text.Peek() == TextCursor.End;
    }

    public TermNode? Next()
    {
        if (IsAtEnd())
        {
            return null;
        }

        operators.Clear();
        nodes.Clear();
        strings.Clear();
        ReadHeader();
        (Place place, int nodeCount, _) = (Place, ReadNumber(), ReadNumber());
        TermNode term = ReadTerm();
        return nodes.Count == nodeCount
            ? term
            : throw place.Fault($"The file announces {nodeCount} nodes, but has {nodes.Count}.");
    }

    private void ReadHeader()
    {
        Place place = Place;
        if (!ReadWord().StartsWith("A#S#C#S#S#L#", StringComparison.Ordinal) || ReadWord() != "$operators")
        {
            throw place.Fault($"A structure file starts with '{Csgio.Magic}' and '$operators'.");
        }

        for (text.SkipBlanks(); !text.LooksAt("$object"); text.SkipBlanks())
        {
            (place, string name, int arity, int attributes, int isAtom) = (
                Place,
                ReadWord(),
                ReadNumber(),
                ReadNumber(),
                ReadNumber()
            );
            operators.Add(
                attributes == 0
                    ? new Listed(name, arity, isAtom != 0, place)
                    : throw place.Fault("Stored attributes in a structure file cannot be read.")
            );
        }

        ReadWord();
        text.SkipBlanks();
    }

    private TermNode ReadTerm()
    {
        var open = new Stack<Frame>();
        while (true)
        {
            text.SkipBlanks();
            Place place = Place;
            Frame? parent = open.TryPeek(out Frame? top) ? top : null;
            object? node = ReadNode(parent, place);
            if (node is Frame frame)
            {
                open.Push(frame);
            }
            else if (parent is not null)
            {
                parent.Values.Add(Fit(node, parent, place));
            }
            else
            {
                throw place.Fault("Expected a term, but found a value.");
            }

            while (open.Peek() is var full && full.Values.Count == full.Arity)
            {
                object built = nodes[open.Pop().Number] = full.Build();
                if (!open.TryPeek(out Frame? outer))
                {
                    return expectation.Whole((TermNode)built, full.Place);
                }

                outer.Values.Add(Fit(built, outer, full.Place));
            }
        }
    }

    /// <summary>Gives null, an earlier node, an atom, or a frame whose fields follow.</summary>
    private object? ReadNode(Frame? parent, Place place)
    {
        if (text.TryRead(Csgio.Null))
        {
            return null;
        }

        if (text.Peek() >= Csgio.Zero)
        {
            return ReadEarlier(nodes) ?? throw place.Fault("A node contains itself.");
        }

        int number = ReadNumber();
        Listed listed =
            number < operators.Count ? operators[number] : throw place.Fault($"The file lists no operator {number}.");
        nodes.Add(listed.IsAtom ? ReadAtom(listed.Name) : null);
        if (listed.IsAtom)
        {
            return nodes[^1];
        }

        if (listed.Name == Csgio.Array && parent is { Operator: not null, NextField.IsArray: true })
        {
            return new Frame(null, parent.NextField, listed.Arity, nodes.Count - 1, place);
        }

        OperatorInfo[] candidates = expectation.Operators(listed.Name, listed.Place);
        OperatorInfo op = Expectation.Choose(
            candidates,
            parent is null ? expectation.PhylumOfWhole(candidates, place) : parent.NextField.Phylum
        );
        return op.Arity == listed.Arity
            ? new Frame(op, null, op.Arity, nodes.Count - 1, place)
            : throw listed.Place.Fault($"The file gives {op} {listed.Arity} fields, but it has {op.Arity}.");
    }

    private static object? Fit(object? node, Frame parent, Place place)
    {
        TermField field = parent.NextField;
        bool wantsArray = field.IsArray && parent.Operator is not null;
        return node switch
        {
            null when field.IsOptional => null,
            Array array when wantsArray && array.GetType() == field.Type.NewArray(0).GetType() => array,
            TermNode term when !wantsArray && term.PhylumInfo == field.Phylum => term,
            Atom atom when !wantsArray && field.Type.Atom is { } type && atom.Operator == Csgio.OperatorFor(type) =>
                Expectation.ParseAtom(atom.Text, field, place),
            TermNode term => throw Expectation.Mismatch(term.GetOperator(), field.Type, field, place),
            _ => throw Expectation.Mismatch(
                node is Atom atom ? $"'{atom.Operator}'"
                    : node is null ? "null"
                    : "an array",
                field.Type,
                field,
                place
            ),
        };
    }

    private Atom ReadAtom(string op)
    {
        text.SkipBlanks();
        if (op is not (Csgio.CaseString or Csgio.NoCaseString))
        {
            // As C's printf spells them.
            return new Atom(
                op,
                ReadCounted() switch
                {
                    "inf" => "Infinity",
                    "-inf" => "-Infinity",
                    "nan" or "-nan" => "NaN",
                    var number => number,
                }
            );
        }

        if (!text.TryRead(Csgio.NewString))
        {
            return new Atom(op, ReadEarlier(strings));
        }

        strings.Add(ReadCounted());
        return new Atom(op, strings[^1]);
    }

    private string ReadCounted()
    {
        int length = ReadNumber();
        if (!text.TryRead(' ') && length > 0)
        {
            throw text.Expected("a blank after the length");
        }

        var bytes = new List<byte>();
        while (bytes.Count < length)
        {
            bytes.Add(
                text.Peek() is >= ' ' and < 0x7F
                    ? ReadByte()
                    : throw text.Expected($"{length - bytes.Count} more bytes of text")
            );
        }

        if (text.Peek() is not TextCursor.End and int next && !Characters.IsBlank((char)next))
        {
            throw text.Expected("the end of the line");
        }

        ReadOnlySpan<byte> all = CollectionsMarshal.AsSpan(bytes);
        return Wtf8.Decode(all)
            ?? (evidence.Weigh(all) ? throw Place.Fault(CodePages.Advice) : CodePages.FromWindows1252(all));
    }

    private byte ReadByte()
    {
        Place place = Place;
        int c = text.Read();
        if (c != '\\' || text.TryRead('\\'))
        {
            return (byte)c;
        }

        return byte.TryParse(
            [(char)text.Read(), (char)text.Read()],
            NumberStyles.AllowHexSpecifier,
            CultureInfo.InvariantCulture,
            out byte b
        )
            ? b
            : throw place.Fault(@"Unknown escape; text may have \\ and \xx.");
    }

    private T ReadEarlier<T>(List<T> table)
    {
        Place place = Place;
        string digits = text.ReadWhile(c => c is >= Csgio.Zero and < (char)(Csgio.Zero + 64));
        long distance =
            digits.Length > 6 ? 0 : digits.Reverse().Aggregate(0L, (high, digit) => (high * 64) + digit - Csgio.Zero);
        return distance > 0 && distance <= table.Count
            ? table[^(int)distance]
            : throw place.Fault("This distance leads to nothing that was read before.");
    }

    private string ReadWord()
    {
        text.SkipBlanks();
        return text.ReadWhile(c => !Characters.IsBlank(c)) is [_, ..] word ? word : throw text.Expected("a name");
    }

    private int ReadNumber()
    {
        text.SkipBlanks();
        Place place = Place;
        string digits = text.ReadWhile(char.IsAsciiDigit);
        return int.TryParse(digits, CultureInfo.InvariantCulture, out int number)
            ? number
            : throw (digits is [] ? text.Expected("a number") : place.Fault("This number is too large."));
    }

    private sealed record Listed(string Name, int Arity, bool IsAtom, Place Place);

    private sealed record Atom(string Operator, string Text);

    /// <summary>An operator, or else the array of a field, whose values are being read.</summary>
    private sealed record Frame(OperatorInfo? Operator, TermField? ArrayField, int Arity, int Number, Place Place)
    {
        public List<object?> Values { get; } = [];

        public TermField NextField => ArrayField ?? Operator!.FieldAt(Values.Count);

        public object Build() =>
            (object?)Operator?.Create(CollectionsMarshal.AsSpan(Values))
            ?? ArrayField!.Type.ToArray(CollectionsMarshal.AsSpan(Values));
    }
}

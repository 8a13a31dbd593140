using System.Buffers.Binary;
using System.Numerics;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Reads binary files, one term each, that may follow each other in a stream.</summary>
internal sealed class BinaryTermReader(PeekableStream stream, Expectation expectation) : ITermReader
{
    private readonly BlockReader input = new(stream);
    private readonly List<OperatorInfo[]> operators = [];
    private readonly List<string> strings = [];

    /// <summary>Each is a term or an <see cref="UndecidedTerm"/>.</summary>
    private readonly List<object> nodes = [];

    public Place Place => input.Place;

    public bool IsAtEnd() => stream.Peek(1).IsEmpty;

    public TermNode? Next()
    {
        if (IsAtEnd())
        {
            return null;
        }

        Place start = Place;
        nodes.Clear();
        operators.Clear();
        strings.Clear();
        input.ReadHeader();
        for (ulong record = input.ReadUnsigned(); record != BinaryFormat.EndRecord; record = input.ReadUnsigned())
        {
            if (record == BinaryFormat.OperatorRecord)
            {
                operators.Add(ReadOperator());
            }
            else
            {
                nodes.Add(ReadNode(At(operators, record - BinaryFormat.FirstNode, "an operator")));
            }
        }

        object root =
            nodes is [.., var last] && input.IsAtBlockEnd ? last : throw Place.Fault("The end record is out of place.");
        return expectation.Whole(
            root is UndecidedTerm open ? open.In(expectation.PhylumOfWhole(open.Candidates, start)) : (TermNode)root,
            start
        );
    }

    private T At<T>(List<T> table, ulong index, string what) =>
        index < (ulong)table.Count
            ? table[(int)index]
            : throw Place.Fault($"The file refers to {what} that it has not defined.");

    /// <summary>The operators that have the name and the fields that follow.</summary>
    private OperatorInfo[] ReadOperator()
    {
        Place place = Place;
        OperatorInfo[] named = expectation.Operators(ReadString(), place);
        ulong arity = input.ReadUnsigned();
        OperatorInfo[] fitting = Array.FindAll(named, op => (ulong)op.Arity == arity);
        for (int i = 0; fitting is [var first, ..] && i < first.Arity; i++)
        {
            // A field may have been renamed. But if its name has moved, reading by position would swap values.
            (string name, byte type) = (ReadString(), input.ReadByte());
            fitting = Array.FindAll(fitting, op =>
                type == BinaryFormat.TypeOf(op.FieldAt(i))
                && (name == op.FieldAt(i).Name || op.Fields.All(field => field.Name != name))
            );
        }

        return fitting is not []
            ? fitting
            : throw place.Fault(
                $"The file was written with other fields than {named[0]}({string.Join(", ", named[0].Fields)}) has."
            );
    }

    private object ReadNode(OperatorInfo[] candidates)
    {
        (OperatorInfo op, Place place) = (candidates[0], Place);
        object?[] values = new object?[op.Arity];
        for (int i = 0; i < values.Length; i++)
        {
            TermField field = op.FieldAt(i);
            values[i] =
                field.IsArray ? ReadArray(field)
                : field.IsOptional && input.ReadByte() == 0 ? null
                : ReadValue(field);
        }

        return candidates.Length == 1 ? Build(op, values, place) : Postpone(candidates, values, place);
    }

    private static UndecidedTerm Postpone(OperatorInfo[] candidates, object?[] values, Place place) =>
        new(candidates, op => Build(op, [.. values], place));

    private static TermNode Build(OperatorInfo op, object?[] values, Place place)
    {
        for (int i = 0; i < values.Length; i++)
        {
            TermField field = op.FieldAt(i);
            values[i] = values[i] is List<object> elements
                ? FitAll(elements, field, place)
                : Fit(values[i], field, place);
        }

        return op.Create(values);
    }

    private static Array FitAll(List<object> elements, TermField field, Place place) =>
        field.Type.ToArray([.. elements.Select(element => Fit(element, field, place))]);

    private static object? Fit(object? value, TermField field, Place place) =>
        (value is UndecidedTerm open ? open.In(field.Phylum) : value) switch
        {
            TermNode child when child.PhylumInfo != field.Phylum => throw Expectation.Mismatch(
                child.GetOperator(),
                field.Type,
                field,
                place
            ),
            string text => Expectation.ParseAtom(text, field, place),
            var fitting => fitting,
        };

    private List<object> ReadArray(TermField field)
    {
        var elements = new List<object>();
        for (ulong count = input.ReadUnsigned(); count > 0; count--)
        {
            elements.Add(ReadValue(field));
        }

        return elements;
    }

    /// <summary>A node, a value, or the text of one.</summary>

    private object ReadValue(TermField field) =>
        field.Type.Atom?.Kind switch
        {
            null => At(nodes, (ulong)nodes.Count - input.ReadUnsigned(), "a node"),
            AtomKind.Int => (int)ReadBetween(int.MinValue, int.MaxValue),
            AtomKind.Long => input.ReadSigned(),
            AtomKind.Bool => ReadBetween(0, 1) == 1,
            AtomKind.Char => (char)ReadBetween(char.MinValue, char.MaxValue),
            AtomKind.Byte => (byte)ReadBetween(byte.MinValue, byte.MaxValue),
            AtomKind.SByte => (sbyte)ReadBetween(sbyte.MinValue, sbyte.MaxValue),
            AtomKind.Short => (short)ReadBetween(short.MinValue, short.MaxValue),
            AtomKind.UShort => (ushort)ReadBetween(ushort.MinValue, ushort.MaxValue),
            AtomKind.UInt => (uint)ReadBetween(uint.MinValue, uint.MaxValue),
            AtomKind.Double => BinaryPrimitives.ReadDoubleLittleEndian(input.ReadBytes(sizeof(double))),
            AtomKind.BigInt => new BigInteger(input.ReadBytes(input.ReadUnsigned())),
            _ => ReadString(),
        };

    private long ReadBetween(long least, long most) =>
        input.ReadSigned() is var value && value >= least && value <= most
            ? value
            : throw Place.Fault("A number is out of range.");

    private string ReadString()
    {
        if (input.ReadUnsigned() is not 0 and ulong number)
        {
            return At(strings, number - 1, "a string");
        }

        strings.Add(Wtf8.Decode(input.ReadBytes(input.ReadUnsigned())) ?? throw Place.Fault("A string is not UTF-8."));
        return strings[^1];
    }
}

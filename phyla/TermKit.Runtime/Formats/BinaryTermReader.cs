using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.InteropServices;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Reads binary files, one term each, that may follow each other in a stream.</summary>
internal sealed class BinaryTermReader(PeekableStream stream, Expectation expectation) : ITermReader
{
    private readonly BlockReader input = new(stream);
    private readonly List<TermNode> nodes = [];
    private readonly List<OperatorInfo> operators = [];
    private readonly List<string> strings = [];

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

        return nodes is [.., TermNode root] && input.IsAtBlockEnd
            ? expectation.Whole(root, start)
            : throw Place.Fault("The end record is out of place.");
    }

    private T At<T>(List<T> table, ulong index, string what) =>
        index < (ulong)table.Count
            ? table[(int)index]
            : throw Place.Fault($"The file refers to {what} that it has not defined.");

    private OperatorInfo ReadOperator()
    {
        Place place = Place;
        OperatorInfo op = expectation.Operator(ReadString(), place);
        bool fits = input.ReadUnsigned() == (ulong)op.Arity;
        for (int i = 0; fits && i < op.Arity; i++)
        {
            // A field may have been renamed. But if its name has moved, reading by position would swap values.
            string name = ReadString();
            fits =
                input.ReadByte() == BinaryFormat.TypeOf(op.FieldAt(i))
                && (name == op.FieldAt(i).Name || op.Fields.All(field => field.Name != name));
        }

        return fits
            ? op
            : throw place.Fault(
                $"The file was written with other fields than {op}({string.Join(", ", op.Fields)}) has."
            );
    }

    private TermNode ReadNode(OperatorInfo op)
    {
        object?[] values = new object?[op.Arity];
        for (int i = 0; i < values.Length; i++)
        {
            TermField field = op.FieldAt(i);
            values[i] =
                field.IsArray ? ReadArray(field)
                : field.IsOptional && input.ReadByte() == 0 ? null
                : ReadValue(field);
        }

        return op.Create(values);
    }

    private Array ReadArray(TermField field)
    {
        var elements = new List<object?>();
        for (ulong count = input.ReadUnsigned(); count > 0; count--)
        {
            elements.Add(ReadValue(field));
        }

        return field.Type.ToArray(CollectionsMarshal.AsSpan(elements));
    }

    private object ReadValue(TermField field) =>
        field.Type.Atom?.Kind switch
        {
            null => ReadChild(field),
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
            _ => Expectation.ParseAtom(ReadString(), field, Place),
        };

    private TermNode ReadChild(TermField field)
    {
        Place place = Place;
        TermNode child = At(nodes, (ulong)nodes.Count - input.ReadUnsigned(), "a node");
        return child.PhylumInfo == field.Phylum
            ? child
            : throw Expectation.Mismatch(child.GetOperator(), field.Type, field, place);
    }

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

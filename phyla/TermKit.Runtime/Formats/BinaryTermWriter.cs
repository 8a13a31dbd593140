using System.Buffers.Binary;
using System.Numerics;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>
/// Writes each distinct node once, children first. Operators and strings are spelt out at their first use.
/// </summary>
internal sealed class BinaryTermWriter(TermNode root, Stream stream)
{
    private readonly BlockWriter output = new(stream);
    private readonly PostOrder walk = PostOrder.Of(root);
    private readonly Dictionary<OperatorInfo, int> operators = [];
    private readonly Dictionary<string, int> strings = new(StringComparer.Ordinal);
    private int nextChild;

    public static void Write(TermNode root, Stream stream) => new BinaryTermWriter(root, stream).WriteAll();

    private void WriteAll()
    {
        for (; walk.MoveNext(); nextChild = 0)
        {
            WriteNode(walk.Current);
        }

        output.WriteUnsigned(BinaryFormat.EndRecord);
        output.Flush();
    }

    private void WriteNode(TermNode node)
    {
        OperatorInfo op = node.GetOperator();
        if (!operators.TryGetValue(op, out int number))
        {
            operators[op] = number = operators.Count;
            WriteOperator(op);
        }

        output.WriteUnsigned((ulong)(BinaryFormat.FirstNode + number));
        for (int i = 0; i < op.Arity; i++)
        {
            WriteField(op.FieldAt(i), node.FieldAt(i));
        }
    }

    private void WriteOperator(OperatorInfo op)
    {
        output.WriteUnsigned(BinaryFormat.OperatorRecord);
        WriteString(op.Name);
        output.WriteUnsigned((ulong)op.Arity);
        foreach (TermField field in op.Fields)
        {
            WriteString(field.Name);
            output.Write(BinaryFormat.TypeOf(field));
        }
    }

    private void WriteField(TermField field, object? value)
    {
        if (field.IsArray)
        {
            var elements = (Array)value!;
            output.WriteUnsigned((ulong)elements.Length);
            foreach (object element in elements)
            {
                WriteValue(field.Type.Atom, element);
            }

            return;
        }

        if (field.IsOptional)
        {
            output.Write((byte)(value is null ? 0 : 1));
        }

        if (value is not null)
        {
            WriteValue(field.Type.Atom, value);
        }
    }

    private void WriteValue(AtomType? atom, object value)
    {
        switch (atom?.Kind)
        {
            case null:
                output.WriteUnsigned((ulong)(walk.Number - walk.Children[nextChild++]));
                break;
            case AtomKind.Int or AtomKind.Long or AtomKind.Bool or AtomKind.Char:
            case >= AtomKind.Byte and <= AtomKind.UInt:
                output.WriteSigned(Convert.ToInt64(value, null));
                break;
            case AtomKind.Double:
                Span<byte> bits = stackalloc byte[sizeof(double)];
                BinaryPrimitives.WriteDoubleLittleEndian(bits, (double)value);
                output.Write(bits);
                break;
            case AtomKind.BigInt:
                WriteCounted(((BigInteger)value).ToByteArray());
                break;
            default:
                WriteString(atom.Format(value));
                break;
        }
    }

    private void WriteString(string text)
    {
        if (strings.TryAdd(text, strings.Count + 1))
        {
            output.WriteUnsigned(0);
            WriteCounted(Wtf8.Encode(text));
        }
        else
        {
            output.WriteUnsigned((ulong)strings[text]);
        }
    }

    private void WriteCounted(byte[] bytes)
    {
        output.WriteUnsigned((ulong)bytes.Length);
        output.Write(bytes);
    }
}

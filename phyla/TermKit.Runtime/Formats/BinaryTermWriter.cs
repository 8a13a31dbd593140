using System.Buffers.Binary;
using System.Numerics;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>
/// Writes each distinct node once, children first. Operators and strings are spelt out at their first use.
/// </summary>
internal sealed class BinaryTermWriter(Stream stream)
{
    private readonly BlockWriter output = new(stream);
    private readonly Dictionary<TermNode, int> nodes = new(NodeIdentity.Comparer);
    private readonly Dictionary<OperatorInfo, int> operators = [];
    private readonly Dictionary<string, int> strings = new(StringComparer.Ordinal);

    public static void Write(TermNode root, Stream stream) => new BinaryTermWriter(stream).WriteAll(root);

    private void WriteAll(TermNode root)
    {
        var path = new List<Children> { new(root) };
        Func<TermNode, bool> isNew = child => !nodes.ContainsKey(child);
        while (Traversal.NextFinished(path, isNew) is { } node)
        {
            WriteNode(node);
        }

        output.WriteUnsigned(BinaryFormat.EndRecord);
        output.Flush();
    }

    private void WriteNode(TermNode node)
    {
        OperatorInfo op = node.GetOperator();
        if (operators.TryAdd(op, operators.Count))
        {
            WriteOperator(op);
        }

        output.WriteUnsigned((ulong)(BinaryFormat.FirstNode + operators[op]));
        for (int i = 0; i < op.Arity; i++)
        {
            WriteField(op.FieldAt(i), node.FieldAt(i));
        }

        nodes.Add(node, nodes.Count);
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
                output.WriteUnsigned((ulong)(nodes.Count - nodes[(TermNode)value]));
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

namespace Llvm.Reading;

/// <summary>Flattens the initial value of one global into numbers, text and addresses.</summary>
internal sealed class DataReader(TokenStream tokens, ValueReader values, string symbol)
{
    private readonly List<Datum> contents = [];
    private long size;

    public TermArray<Datum> Read(DataType type)
    {
        ReadAt(0, type);
        PadTo(type.Size);
        return [.. contents];
    }

    private void ReadAt(long offset, DataType type)
    {
        tokens.GuardDepth();
        Token start = tokens.Next;
        if (tokens.Accept("zeroinitializer") || tokens.Accept("undef") || tokens.Accept("poison"))
        {
            return;
        }

        switch (type)
        {
            case Foreign(var name, _):
                throw start.Unsupported($"a value of type '{name}'");
            case Integer or WideInteger:
                foreach (((long step, int bits), Expr part) in type.Parts.Zip(values.Read(type).Parts))
                {
                    Append(offset + step, Container(bits) / 8, ToDatum(part, start));
                }

                break;
            case ArrayOf when tokens.Accept("c"):
                Append(offset, type.Size, ReadText(type));
                break;
            default:
                values.ReadMembers(type, (step, member) => ReadAt(offset + step, member));
                break;
        }
    }

    private Text ReadText(DataType type)
    {
        Token text = tokens.Expect(TokenKind.Quoted, "a string");
        string bytes = Names.Bytes(text.Text);
        return type == ArrayOf(bytes.Length, Integer(8))
            ? Text(bytes)
            : throw text.Error($"the string has {bytes.Length} bytes, which does not match its type");
    }

    /// <summary>Folding brings every constant that a linker can work out into one of a few forms.</summary>
    private Datum ToDatum(Expr written, Token start)
    {
        Expr value = written.Rewrite(Views.Expand).Rewrite(Views.Fold);
        (Expr term, long offset) = SplitOffset(value is Trunc(32, var wide) ? wide : value);
        return (value.Bits, term) switch
        {
            (8 or 16 or 32 or 64, Const(_, var n)) => Number(value.Bits, n),
            (var odd, Const(_, var n)) => Number(Container(odd), (long)Unsigned(odd, n)),
            (64, Global(var name)) => Pointer(name, offset),
            (32, Sub(Global(var name), Global(var origin))) when origin == symbol => Distance(name, offset, origin),
            _ => throw start.Unsupported($"this {start} in the value of a global"),
        };
    }

    private static (Expr Term, long Offset) SplitOffset(Expr value) =>
        value is Add(var term, Const(_, var offset)) ? (term, offset) : (value, 0);

    private void Append(long offset, long length, Datum datum)
    {
        PadTo(offset);
        contents.Add(datum);
        size += length;
    }

    private void PadTo(long offset)
    {
        if (offset > size)
        {
            contents.Add(Zeros(offset - size));
            size = offset;
        }
    }
}

using System.Numerics;

namespace Llvm.Reading;

/// <summary>Reads operands. Outside a function there is no scope, and they must be constants.</summary>
internal sealed partial class ValueReader(TokenStream tokens, TypeReader types, Symbols symbols, Scope? scope)
{
    public Value ReadTyped() => Read(types.ReadValueType());

    /// <summary>Reads a type and a value that fits one register, of a given width if one is required.</summary>
    public Expr ReadInteger(int? bits = null)
    {
        Token start = tokens.Next;
        Expr value = ReadAnyInteger();
        return value.Bits > 64 ? throw start.Unsupported($"this use of {start}")
            : value.Bits != (bits ?? value.Bits) ? throw start.Expected($"a value of {bits} bits")
            : value;
    }

    public Value Read(DataType type)
    {
        tokens.GuardDepth();
        Token token = tokens.Next;
        Value value =
            type is ArrayOf or StructOf && token.Text is "{" or "[" or "<" ? ReadAggregate(type) : ReadSimple(type);
        return value.Type == type ? value : throw token.Error($"{token} does not have the type that is needed here");
    }

    /// <summary>Reads a constant array or struct, but leaves each member's value to the caller.</summary>
    public void ReadMembers(DataType aggregate, Action<long, DataType> readMember)
    {
        bool isPacked = aggregate is StructOf(_, true);
        tokens.ExpectIf(isPacked, "<");
        tokens.Expect(aggregate is ArrayOf ? "[" : "{");
        for (long i = 0; Member(aggregate, i) is var (offset, type); i++)
        {
            tokens.ExpectIf(i > 0, ",");
            Token start = tokens.Next;
            readMember(offset, types.Read() == type ? type : throw start.Error("the member has the wrong type"));
        }

        tokens.Expect(aggregate is ArrayOf ? "]" : "}");
        tokens.ExpectIf(isPacked, ">");
    }

    private static (long Offset, DataType Type)? Member(DataType aggregate, long index) =>
        aggregate switch
        {
            ArrayOf(var count, var element) when index < count => (index * element.Size, element),
            StructOf(var fields, _) when index >= 0 && index < fields.Count => (
                aggregate.Offsets[index],
                fields[(int)index]
            ),
            _ => null,
        };

    private Expr ReadAnyInteger()
    {
        Token start = tokens.Next;
        return ReadTyped().Whole ?? throw start.Expected("an integer or a pointer");
    }

    private Value Split(Expr integer) =>
        new(types.IntegerOf(integer.Bits), integer.Bits > 64 ? [Trunc(64, integer), High(integer)] : [integer]);

    private Value ReadAggregate(DataType type)
    {
        List<Expr> parts = [];
        ReadMembers(type, (_, member) => parts.AddRange(Read(member).Parts));
        return new Value(type, [.. parts]);
    }

    private Value ReadSimple(DataType type)
    {
        Token token = tokens.Take();
        return token switch
        {
            { Kind: TokenKind.Local } when scope is not null => scope.Refer(token, type),
            { Kind: TokenKind.Global } => Value.Of(symbols.Refer(token)),
            { Kind: TokenKind.Number } when type is Integer or WideInteger => new Value(type, ParseNumber(token, type)),
            { Text: "true" or "false" } => Value.Of(Int(1, token.Text == "true" ? 1 : 0)),

            // Zero is one of the values that undef and poison may take.
            { Text: "null" or "zeroinitializer" or "undef" or "poison" } => new Value(
                type,
                [.. type.Parts.Select(part => Const(part.Bits, 0))]
            ),
            { Kind: TokenKind.Word } when IsOperation(token.Text) => ReadOperation(token, isConstant: true),
            { Kind: TokenKind.Word } => throw token.Unsupported($"the constant {token}"),
            _ => throw token.Expected("a value"),
        };
    }

    private static Expr[] ParseNumber(Token token, DataType type)
    {
        int bits = type.Parts.Sum(part => part.Bits);
        return BigInteger.TryParse(token.Text, out BigInteger number) && number.GetBitLength() <= bits
            ? [.. type.Parts.Select((part, i) => Int(part.Bits, long.CreateTruncating(number >> (64 * i))))]
            : throw token.Error($"{token} does not fit in {bits} bits");
    }
}

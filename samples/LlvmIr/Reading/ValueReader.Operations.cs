using Llvm.Ir;

namespace Llvm.Reading;

// The operations without effects. Each is written almost alike as an instruction and as a constant expression.
internal sealed partial class ValueReader
{
    private static readonly Dictionary<string, Func<Expr, Expr, Expr>> Arithmetic = new()
    {
        ["add"] = Terms.Add,
        ["sub"] = Terms.Sub,
        ["mul"] = Terms.Mul,
        ["sdiv"] = Terms.SDiv,
        ["udiv"] = Terms.UDiv,
        ["srem"] = Terms.SRem,
        ["urem"] = Terms.URem,
        ["and"] = Terms.And,
        ["or"] = Terms.Or,
        ["xor"] = Terms.Xor,
        ["shl"] = Terms.Shl,
        ["lshr"] = Terms.LShr,
        ["ashr"] = Terms.AShr,
    };

    private static readonly string[] Casts = ["trunc", "zext", "sext", "ptrtoint", "ptrtoaddr", "inttoptr", "bitcast"];
    private static readonly string[] Others =
    [
        "icmp",
        "select",
        "freeze",
        "getelementptr",
        "extractvalue",
        "insertvalue",
    ];

    // These only promise more about the operands, so it is safe to forget them.
    private static readonly string[] Flags =
    [
        "nuw",
        "nsw",
        "nusw",
        "exact",
        "disjoint",
        "nneg",
        "samesign",
        "inbounds",
    ];

    public static bool IsOperation(string word) =>
        Arithmetic.ContainsKey(word) || Casts.Contains(word) || Others.Contains(word);

    public Value ReadOperation(Token opcode, bool isConstant)
    {
        while (Flags.Contains(tokens.Next.Text))
        {
            tokens.Take();
        }

        string predicate = opcode.Text == "icmp" ? ReadPredicate() : "";
        tokens.ExpectIf(isConstant, "(");
        Value result = opcode.Text switch
        {
            "icmp" => ReadBinary(opcode, (left, right) => Compare(predicate, left, right), isConstant),
            "select" => ReadSelect(),
            "freeze" => ReadFreeze(),
            "getelementptr" => ReadGep(),
            "extractvalue" => ReadExtract(),
            "insertvalue" => ReadInsert(),
            var word when Casts.Contains(word) => ReadCast(isSigned: word == "sext"),
            var word => ReadBinary(opcode, Arithmetic[word], isConstant),
        };
        tokens.ExpectIf(isConstant, ")");
        return result;
    }

    private string ReadPredicate() =>
        Predicates.Exists(tokens.Next.Text) ? tokens.Take().Text : throw tokens.Next.Expected("a predicate");

    private Value ReadBinary(Token opcode, Func<Expr, Expr, Expr> combine, bool repeatsType)
    {
        Expr left = ReadAnyInteger();
        tokens.Expect(",");
        DataType type = types.IntegerOf(left.Bits);
        if (repeatsType && types.Read() != type)
        {
            throw opcode.Error("the operands have different types");
        }

        Expr result = combine(left, Read(type).Whole!);
        return result is SDiv or UDiv or SRem or URem && result.Bits > 64
            ? throw opcode.Unsupported($"{opcode} of more than 64 bits")
            : Split(result);
    }

    private Value ReadCast(bool isSigned)
    {
        Expr operand = ReadAnyInteger();
        tokens.Expect("to");
        Token start = tokens.Next;
        DataType type = types.ReadValueType();
        return type is Integer or WideInteger
            ? Split(Value.Resize(operand, type.Parts.Sum(part => part.Bits), isSigned))
            : throw start.Expected("an integer or a pointer type");
    }

    private Value ReadSelect()
    {
        Expr condition = ReadInteger(1);
        tokens.Expect(",");
        Value whenTrue = ReadTyped();
        Token comma = tokens.Expect(",");
        Value whenFalse = ReadTyped();
        return whenTrue.Type == whenFalse.Type
            ? whenTrue with
            {
                Parts = [.. whenTrue.Parts.Zip(whenFalse.Parts, (a, b) => Select(condition, a, b))],
            }
            : throw comma.Error("the two choices have different types");
    }

    private Value ReadFreeze()
    {
        Value operand = ReadTyped();
        return operand with { Parts = [.. operand.Parts.Select(Terms.Freeze)] };
    }

    private Value ReadGep()
    {
        // The first index steps over whole objects, as if the pointer were to an array of them.
        DataType aggregate = ArrayOf(0, types.ReadSized());
        tokens.Expect(",");
        Expr address = ReadInteger(64);
        List<Expr> indices = [];
        for (DataType type = aggregate; tokens.AcceptOperandComma();)
        {
            Token start = tokens.Next;
            indices.Add(ReadInteger());
            type = (type as ArrayOf)?.Element
                ?? (indices[^1] is Const(_, var field) ? Member(type, field)?.Type : null)
                ?? throw start.Error("the index selects no member");
        }

        return Value.Of(Gep(aggregate, address, [.. indices]));
    }

    private Value ReadExtract()
    {
        Value aggregate = ReadTyped();
        (DataType type, Range parts) = ReadPath(aggregate.Type);
        return new Value(type, aggregate.Parts[parts]);
    }

    private Value ReadInsert()
    {
        Value aggregate = ReadTyped();
        Token comma = tokens.Expect(",");
        Value member = ReadTyped();
        (DataType type, Range parts) = ReadPath(aggregate.Type);
        Expr[] old = aggregate.Parts;
        return type == member.Type
            ? aggregate with
            {
                Parts = [.. old[..parts.Start], .. member.Parts, .. old[parts.End..]],
            }
            : throw comma.Error("the value does not have the member's type");
    }

    /// <summary>Reads the indices of a member, and finds which of the aggregate's parts it has.</summary>
    private (DataType Type, Range Parts) ReadPath(DataType aggregate)
    {
        (long offset, DataType type) = (0, aggregate);
        while (tokens.AcceptOperandComma())
        {
            Token index = tokens.Next;
            (long step, type) = Member(type, tokens.ExpectCount()) ?? throw index.Error("the index selects no member");
            offset += step;
        }

        int first = aggregate.Parts.Count(part => part.Offset < offset);
        return (type, first..(first + type.Parts.Length));
    }
}

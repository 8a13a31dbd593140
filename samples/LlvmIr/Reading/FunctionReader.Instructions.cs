namespace Llvm.Reading;

internal sealed partial class FunctionReader
{
    // A larger alloca is made at run time, so that offsets in the frame stay within 32 bits.
    private const long LargestSlot = 1 << 20;

    private void ReadInstruction(Token? result, Token opcode)
    {
        switch (opcode.Text)
        {
            case "alloca":
                ReadAlloca(result);
                break;
            case "load":
                ReadLoad(result);
                break;
            case "store":
                ReadStore();
                break;
            case "phi":
                ReadPhi(result, opcode);
                break;
            case "call" or "tail" or "notail":
                tokens.ExpectIf(opcode.Text != "call", "call");
                calls.Read(result);
                break;
            case var word when ValueReader.IsOperation(word):
                body.Assign(result, values.ReadOperation(opcode, isConstant: false));
                break;
            default:
                body.Add(ReadTerminator(opcode));
                break;
        }
    }

    private Stmt ReadTerminator(Token opcode) =>
        opcode.Text switch
        {
            "br" => tokens.Sees("label") ? Jump(ReadTarget()) : ReadBranch(),
            "switch" => ReadSwitch(),
            "ret" => ReadReturn(),
            "unreachable" => Unreachable(),
            _ => throw opcode.Unsupported($"the instruction {opcode}"),
        };

    private void ReadAlloca(Token? result)
    {
        DataType type = types.ReadSized();
        Expr count = tokens.AcceptOperandComma() ? values.ReadInteger() : Const(64, 1);
        long alignment = Attributes.ReadTrailer(tokens, types) ?? type.Alignment;
        bool fitsFrame = body.IsInEntry && type.Size <= LargestSlot && alignment <= Abi.FrameAlignment;
        if (result is not null && fitsFrame && count is Const(_, 1))
        {
            body.Scope.DefineSlot(result, Extent(type.Size, alignment));
            return;
        }

        Expr size = Mul(ZExt(64, count), Const(64, type.Size));
        body.Add(Allocate(body.Define(result, TypeReader.Address)[0], size, alignment));
    }

    private void ReadLoad(Token? result)
    {
        bool isVolatile = Attributes.Read(tokens, types).Has("volatile");
        DataType type = types.ReadValueType();
        foreach ((Variable part, Expr address) in body.Define(result, type).Zip(ReadAddresses(type)))
        {
            body.Add(isVolatile ? Fetch(part, address) : Let(part, Load(part.Bits, address, epoch: 0)));
        }
    }

    private void ReadStore()
    {
        bool isVolatile = Attributes.Read(tokens, types).Has("volatile");
        Value value = values.ReadTyped();
        foreach ((Expr part, Expr address) in value.Parts.Zip(ReadAddresses(value.Type)))
        {
            body.Add(Store(address, part, isVolatile));
        }
    }

    /// <summary>Reads a pointer, and gives the address of each part of what it points to.</summary>
    private IEnumerable<Expr> ReadAddresses(DataType type)
    {
        tokens.Expect(",");
        Expr start = values.ReadInteger(64);
        return type.Parts.Select(part => part.Offset == 0 ? start : Add(start, Const(64, part.Offset)));
    }

    private void ReadPhi(Token? result, Token opcode)
    {
        DataType type = types.ReadValueType();
        List<(Value Value, Label Origin)> inputs = [];
        do
        {
            tokens.Expect("[");
            Value value = values.Read(type);
            tokens.Expect(",");
            inputs.Add((value, ReadLabel()));
            tokens.Expect("]");
        } while (tokens.AcceptOperandComma());

        foreach ((int i, Variable part) in body.Define(result, type).Index())
        {
            body.AddPhi(opcode, part, inputs.Select(input => (input.Value.Parts[i], input.Origin)));
        }
    }

    private Branch ReadBranch() => Branch(values.ReadInteger(1), ReadNextTarget(), ReadNextTarget());

    private Switch ReadSwitch()
    {
        Expr value = values.ReadInteger();
        Label otherwise = ReadNextTarget();
        List<Case> cases = [];
        tokens.Expect("[");
        while (!tokens.Accept("]"))
        {
            Token start = tokens.Next;
            Const constant = values.ReadInteger(value.Bits) as Const ?? throw start.Error("a case must be a number");
            cases.Add(Case(value.Bits, constant.Value, ReadNextTarget()));
        }

        return Switch(value, otherwise, [.. cases]);
    }

    private Return ReadReturn()
    {
        Token start = tokens.Next;
        if (types.Read() != resultType)
        {
            throw start.Error("the function returns another type");
        }

        Expr[] parts = resultType == TypeReader.Void ? [] : values.Read(resultType).Parts;
        return Return(resultAddress is null ? [.. parts.Select(header.Promote)] : [Use(resultAddress)]);
    }

    private Label ReadNextTarget()
    {
        tokens.Expect(",");
        return ReadTarget();
    }

    private Label ReadTarget()
    {
        tokens.Expect("label");
        return ReadLabel();
    }

    private Label ReadLabel() => body.Scope.ReferToLabel(tokens.Expect(TokenKind.Local, "a label"));
}

using static Llvm.X86.Registers;

namespace Llvm.X86;

/// <summary>Both sides of a call under the System V convention.</summary>
internal sealed class CallingConvention(CodeBuilder code, Frame frame)
{
    // A variadic function saves six integer registers and then eight vector registers, for va_arg to find.
    private const int IntegerSaveSize = 6 * 8;
    private const int VectorCount = 8;

    // The saved rbp and the return address lie between the frame and the arguments.
    private readonly ArgumentLayout incoming = new(Frame.At(Rbp, 16));
    private Mem? saveArea;

    public void Enter(Signature signature)
    {
        if (signature.IsVariadic)
        {
            saveArea = SaveArgumentRegisters();
        }

        foreach ((Variable variable, Extent? byValue) in signature.Parameters)
        {
            Operand place = incoming.Next(byValue);
            code.Assign(variable, place as Reg ?? code.Put(byValue is null ? "mov" : "lea", 64, place));
        }
    }

    /// <summary>Fills in the four fields of a <c>va_list</c>.</summary>
    public void StartVarargs(Mem list)
    {
        code.Write(32, Imm(8 * incoming.RegistersUsed), list);
        code.Write(32, Imm(IntegerSaveSize), list.With(offset: list.Offset + 4));
        code.Write(64, code.Put("lea", 64, incoming.StackEnd), list.With(offset: list.Offset + 8));
        code.Write(64, code.Put("lea", 64, saveArea!), list.With(offset: list.Offset + 16));
    }

    public void Return(IReadOnlyList<Operand> values)
    {
        foreach ((Operand value, Register register) in values.Zip(Results))
        {
            code.Move(value, register);
        }

        code.Emit(Exit(Results[..values.Count]));
    }

    public void Call(Call call, Operand callee, IReadOnlyList<Outgoing> arguments)
    {
        var layout = new ArgumentLayout(Frame.At(Rsp, 0));
        (Outgoing Argument, Operand Place)[] placed = [.. arguments.Select(a => (a, layout.Next(a.ByValue)))];
        long stackSize = RoundUp(layout.StackUsed, Frame.Alignment);
        TermArray<Register> inputs = Arguments[..layout.RegistersUsed];

        // The stack is filled first, because copying a struct takes some of the argument registers.
        code.Modify("sub", 64, Imm(stackSize), Reg(Rsp, 64));
        foreach ((Outgoing argument, Operand place) in placed.OrderBy(pair => pair.Place is Reg))
        {
            Pass(argument, place);
        }

        if (call.FixedCount is not null)
        {
            // A variadic callee is told how many vector registers hold arguments.
            code.Move(Imm(0), Rax);
            inputs = [.. inputs, Rax];
        }

        code.Emit(Fixed("call", [callee], inputs, CallerSaved));
        code.Modify("add", 64, Imm(stackSize), Reg(Rsp, 64));
        foreach ((Variable result, Register register) in call.Results.Zip(Results))
        {
            code.Assign(result, Reg(register, 64));
        }
    }

    private void Pass(Outgoing argument, Operand place)
    {
        if (place is Reg target)
        {
            code.Move(argument.Value, target.Register);
        }
        else if (argument.ByValue is { } extent)
        {
            code.CopyBytes(argument.Value, (Mem)place, extent.Size);
        }
        else
        {
            code.Write(64, argument.Value, place);
        }
    }

    private Mem SaveArgumentRegisters()
    {
        Mem area = frame.Reserve(Extent(IntegerSaveSize + (16 * VectorCount), 16));
        foreach ((int i, Register register) in Arguments.Index())
        {
            code.Write(64, Reg(register, 64), area.With(offset: area.Offset + (8 * i)));
        }

        // Code from another compiler may pass doubles, which this function can hand on to vprintf.
        for (int i = 0; i < VectorCount; i++)
        {
            code.Emit(Put("movaps", Vector(i), area.With(offset: area.Offset + IntegerSaveSize + (16 * i))));
        }

        return area;
    }
}

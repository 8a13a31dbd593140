namespace Llvm.X86;

/// <summary>Moves virtual registers to the frame. Each instruction that needs one gets a short-lived carrier.</summary>
internal sealed class Spiller(CodeBuilder builder, Frame frame)
{
    // No two registers share a cell, so a value is still there when setjmp returns for the second time.
    private readonly Dictionary<Register, Mem> cells = [];
    private readonly HashSet<Register> carriers = [];

    public bool IsCarrier(Register register) => carriers.Contains(register);

    public List<Instruction> Spill(List<Instruction> code, List<Register> registers)
    {
        registers.ForEach(register => cells.Add(register, frame.ReserveCell()));
        return [.. code.SelectMany(Rewrite)];
    }

    private IEnumerable<Instruction> Rewrite(Instruction instruction) =>
        instruction switch
        {
            Copy(var source, var target) when cells.TryGetValue(source, out Mem? cell) => Rewrite(Reload(cell, target)),
            Copy(var source, var target) when cells.TryGetValue(target, out Mem? cell) => [Save(source, cell)],
            _ => instruction.Reads.Concat(instruction.Writes).FirstOrDefault(cells.ContainsKey) is { } spilled
                ? Carry(instruction, spilled)
                : [instruction],
        };

    private List<Instruction> Carry(Instruction instruction, Register spilled)
    {
        Register carrier = builder.NewRegister(64).Register;
        carriers.Add(carrier);
        Instruction[] before = instruction.Reads.Contains(spilled) ? [Reload(cells[spilled], carrier)] : [];
        Instruction[] after = instruction.Writes.Contains(spilled) ? [Save(carrier, cells[spilled])] : [];
        return [.. before, .. Rewrite(instruction.Substitute(spilled, carrier)), .. after];
    }

    private static Put Reload(Mem cell, Register register) => Put("movq", cell, Reg(register, 64));

    private static Put Save(Register register, Mem cell) => Put("movq", Reg(register, 64), cell);
}

using static Llvm.X86.Registers;

namespace Llvm.X86;

/// <summary>A function's stack frame. It is addressed from <c>rbp</c>, so <c>rsp</c> is free to move.</summary>
internal sealed class Frame
{
    public const int Alignment = Abi.FrameAlignment;

    private readonly Dictionary<Slot, Mem> slots = [];
    private long size;

    public static Mem At(Register origin, long offset) => Mem(origin, null, 1, offset);

    public Mem Reserve(Extent extent)
    {
        size = RoundUp(size + extent.Size, extent.Alignment);
        return At(Rbp, -size);
    }

    /// <summary>Reserves room for one register.</summary>
    public Mem ReserveCell() => Reserve(Extent(8, 8));

    public Mem AddressOf(Slot slot) => slots.GetValueOrDefault(slot) ?? (slots[slot] = Reserve(slot.Extent));

    /// <summary>Adds the prologue and the epilogues to code whose registers are allocated.</summary>
    public Code Enclose(List<Instruction> body)
    {
        (Reg Register, Mem Cell)[] saved =
        [
            .. CalleeSaved.Intersect(body.SelectMany(i => i.Writes)).Select(r => (Reg(r, 64), ReserveCell())),
        ];
        Instruction[] epilogue =
        [
            .. saved.Select(save => Put("movq", save.Cell, save.Register)),
            Fixed("leave", [], [], []),
            Fixed("ret", [], [], []),
        ];
        return
        [
            Fixed("pushq", [Reg(Rbp, 64)], [], []),
            Copy(Rsp, Rbp),
            Update("subq", Imm(RoundUp(size, Alignment)), Reg(Rsp, 64)),
            .. saved.Select(save => Put("movq", save.Register, save.Cell)),
            .. body.SelectMany(instruction => instruction is Exit ? epilogue : [instruction]),
        ];
    }
}

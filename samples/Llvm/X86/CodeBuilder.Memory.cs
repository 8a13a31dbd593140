using static Llvm.X86.Registers;

namespace Llvm.X86;

internal sealed partial class CodeBuilder
{
    /// <summary>Loads exactly the bytes that a value has: an <c>i24</c> may end where a page does.</summary>
    public Reg Read(int bits, Operand address)
    {
        (int first, int rest) = Split(bits);
        Reg value = ZeroExtend(address, first, 64);
        if (rest > 0)
        {
            Reg high = Read(rest, After(address, first)).Sized(64);
            value = Apply("or", value, Shift("shl", high, Imm(first)));
        }

        return value.Sized(bits);
    }

    public void Write(int bits, Operand value, Operand address)
    {
        (int first, int rest) = Split(bits);
        Emit(Terms.Put("mov" + Suffix(first), value is Reg whole ? whole.Sized(first) : value, address));
        if (rest > 0)
        {
            Write(rest, Shift("shr", ((Reg)value).Sized(64), Imm(first)), After(address, first));
        }
    }

    public void CopyBytes(Operand sourceAddress, Mem target, long count)
    {
        Move(sourceAddress, Rsi);
        Move(Put("lea", 64, target), Rdi);
        Move(Imm(count), Rcx);
        Emit(Fixed("rep movsb", [], [Rsi, Rdi, Rcx], [Rsi, Rdi, Rcx]));
    }

    public Reg GrowStack(Reg size, long alignment)
    {
        Reg top = Reg(Rsp, 64);
        Modify("sub", 64, size, top);
        Modify("and", 64, Imm(-Math.Max(alignment, Frame.Alignment)), top);
        return top;
    }

    /// <summary>The most bits of a value's bytes that one instruction moves, and the bits left over.</summary>
    private static (int First, int Others) Split(int bits)
    {
        int stored = (int)RoundUp(bits, 8);
        int first = 1 << int.Log2(stored);
        return (first, stored - first);
    }

    private static Operand After(Operand address, int bits) =>
        address is Static(var symbol, var offset)
            ? Static(symbol, offset + (bits / 8))
            : ((Mem)address).With(offset: ((Mem)address).Offset + (bits / 8));
}

using static Llvm.X86.Registers;

namespace Llvm.X86;

internal sealed partial class CodeBuilder
{
    /// <summary>Fills a new register. A whole word is written, so that nothing waits for the old contents.</summary>
    public Reg Put(string mnemonic, int bits, Operand source)
    {
        Reg result = NewRegister(Word(bits));
        Emit(Terms.Put(mnemonic + Suffix(result.Bits), source, result));
        return result.Sized(bits);
    }

    /// <summary>Runs an instruction that overwrites its operand on a copy; allocation removes most copies.</summary>
    public Reg Apply(string mnemonic, Reg left, Operand? right)
    {
        Reg result = Duplicate(left);
        Modify(mnemonic, left.Bits, right, result);
        return result;
    }

    public void Modify(string mnemonic, int bits, Operand? source, Operand target) =>
        Emit(Update(mnemonic + Suffix(bits), source, target));

    public Reg Shift(string mnemonic, Reg value, Operand count)
    {
        if (count is Imm(var constant))
        {
            return Apply(mnemonic, value, Imm(constant & (value.Bits - 1)));
        }

        Move(count, Rcx);
        return Apply(mnemonic, value, Reg(Rcx, 8));
    }

    /// <summary>Leaves the quotient in <c>rax</c> and the remainder in <c>rdx</c>, and takes one of them.</summary>
    public Reg Divide(Reg dividend, Operand divisor, bool isSigned, Register wanted)
    {
        Move(dividend, Rax);
        Emit(
            isSigned
                ? Fixed(dividend.Bits == 64 ? "cqto" : "cltd", [], [Rax], [Rdx])
                : Terms.Put("movl", Imm(0), Reg(Rdx, 32))
        );
        Emit(Fixed((isSigned ? "idiv" : "div") + Suffix(dividend.Bits), [divisor], [Rax, Rdx], [Rax, Rdx]));
        return Duplicate(Reg(wanted, dividend.Bits));
    }

    /// <summary>Writing 32 bits of a register clears the rest, so this serves any wider width.</summary>
    public Reg ZeroExtend(Operand source, int from, int to) =>
        Put(from < 32 ? "movz" + Suffix(from) : "mov", Word(from), source).Sized(to);

    public Reg SignExtend(Operand source, int from, int to) => Put("movs" + Suffix(from), to, source);
}

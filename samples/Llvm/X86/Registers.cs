namespace Llvm.X86;

/// <summary>The machine's registers, and their roles under the System V convention.</summary>
internal static class Registers
{
    public const int Count = 16;

    public static readonly Register Rax = Register(0);
    public static readonly Register Rcx = Register(1);
    public static readonly Register Rdx = Register(2);
    public static readonly Register Rbx = Register(3);
    public static readonly Register Rsp = Register(4);
    public static readonly Register Rbp = Register(5);
    public static readonly Register Rsi = Register(6);
    public static readonly Register Rdi = Register(7);

    public static readonly TermArray<Register> Arguments = [Rdi, Rsi, Rdx, Rcx, Register(8), Register(9)];
    public static readonly TermArray<Register> Results = [Rax, Rdx];
    public static readonly TermArray<Register> CallerSaved = [Rax, Register(10), Register(11), .. Arguments.Reverse()];
    public static readonly TermArray<Register> CalleeSaved = [Rbx, .. Enumerable.Range(12, 4).Select(Terms.Register)];

    /// <summary>In order of preference: those that cost nothing to use come first.</summary>
    public static readonly TermArray<Register> Allocatable = [.. CallerSaved, .. CalleeSaved];

    private static readonly string[] Stems = ["ax", "cx", "dx", "bx", "sp", "bp", "si", "di"];

    public static bool IsVirtual(this Register register) => register.Number >= Count;

    /// <summary>The part of the same register that holds a value of another width.</summary>
    public static Reg Sized(this Reg register, int bits) => register.With(bits: Container(bits));

    public static string Name(Register register, int bits) =>
        (register.Number, bits) switch
        {
            (var n and < 4, 8) => $"%{Stems[n][0]}l",
            (var n and < 8, 8) => $"%{Stems[n]}l",
            (var n and < 8, 16) => $"%{Stems[n]}",
            (var n and < 8, 32) => $"%e{Stems[n]}",
            (var n and < 8, _) => $"%r{Stems[n]}",
            (var n, 8) => $"%r{n}b",
            (var n, 16) => $"%r{n}w",
            (var n, 32) => $"%r{n}d",
            (var n, _) => $"%r{n}",
        };
}

namespace Llvm.X86;

// What the nonterminals of X86.burg return, where it is not an operand.

internal sealed record ScaledIndex(Reg Index, int Scale)
{
    public Mem From(Mem origin) => Mem(origin.Origin, Index.Register, Scale, origin.Offset);
}

/// <summary>An instruction, not yet emitted, that sets the flags, and the predicate to read from them.</summary>
internal sealed record Condition(Instruction Comparison, string Predicate)
{
    public static Condition Of(string mnemonic, int bits, Operand left, Operand right, string predicate) =>
        new(Fixed(mnemonic + CodeBuilder.Suffix(bits), [right, left], [], []), predicate);
}

/// <summary>An argument that is ready to be passed.</summary>
internal sealed record Outgoing(Operand Value, Extent? ByValue);

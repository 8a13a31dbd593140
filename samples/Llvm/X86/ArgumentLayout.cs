namespace Llvm.X86;

/// <summary>Decides where each argument travels, for the caller and the callee alike.</summary>
/// <param name="stack">Where the first argument on the stack is.</param>
internal sealed class ArgumentLayout(Mem stack)
{
    public int RegistersUsed { get; private set; }

    public long StackUsed { get; private set; }

    /// <summary>The first place on the stack that no argument has yet.</summary>
    public Mem StackEnd => stack.With(offset: stack.Offset + StackUsed);

    /// <summary>The register or the memory for the next argument.</summary>
    public Operand Next(Extent? byValue)
    {
        if (byValue is null && RegistersUsed < Registers.Arguments.Count)
        {
            return Reg(Registers.Arguments[RegistersUsed++], 64);
        }

        StackUsed = RoundUp(StackUsed, byValue?.Alignment ?? 8);
        Mem place = StackEnd;
        StackUsed += RoundUp(byValue?.Size ?? 8, 8);
        return place;
    }
}

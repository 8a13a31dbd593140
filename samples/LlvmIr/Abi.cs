namespace Llvm;

/// <summary>What the reader assumes of any machine that the IR is compiled for.</summary>
public static class Abi
{
    /// <summary>How many registers a result may take.</summary>
    public const int ResultRegisters = 2;

    /// <summary>The alignment of a stack frame, in bytes.</summary>
    public const int FrameAlignment = 16;
}

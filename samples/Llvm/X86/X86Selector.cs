namespace Llvm.X86;

/// <summary>The state that the actions of <c>X86.burg</c> work on. One instance compiles one function.</summary>
internal partial class X86Selector
{
    private readonly Frame frame = new();
    private readonly CodeBuilder code;
    private readonly CallingConvention calls;

    private X86Selector(Function function)
    {
        code = new CodeBuilder(function.Name);
        calls = new CallingConvention(code, frame);
    }

    public static Cover CoverOf(Function function) => new X86Selector(function).Explain(function, Goal.Function);

    public static Routine Compile(Function function)
    {
        var selector = new X86Selector(function);
        selector.ReduceFunction(function);
        List<Instruction> allocated = RegisterAllocator.Run(selector.code, selector.frame);
        return Routine(function.Name, function.Linkage, selector.frame.Enclose(allocated));
    }
}

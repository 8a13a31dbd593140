namespace Llvm.X86;

/// <summary>Collects the instructions of a function, and hands out virtual registers and labels.</summary>
internal sealed partial class CodeBuilder(string functionName)
{
    private readonly Dictionary<Variable, Reg> variables = [];
    private readonly Dictionary<Variable, Reg> phiInputs = [];
    private int registerCount = Registers.Count;
    private int labelCount;

    public List<Instruction> Instructions { get; } = [];

    public static string Suffix(int bits) =>
        bits switch
        {
            <= 8 => "b",
            <= 16 => "w",
            <= 32 => "l",
            _ => "q",
        };

    public void Emit(Instruction instruction) => Instructions.Add(instruction);

    public Reg NewRegister(int bits) => Reg(Register(registerCount++), Container(bits));

    public Reg RegisterOf(Variable variable) => Find(variables, variable);

    /// <summary>
    /// Where the predecessors leave a phi's next value. As it is not the phi's own register,
    /// feeding one phi disturbs neither another phi nor the other way out of a branch.
    /// </summary>
    public Reg InputOf(Variable phi) => Find(phiInputs, phi);

    public string NameOf(Label label) => $".L{functionName}${label.Name}";

    /// <summary>Copies a register or an immediate.</summary>
    public void Move(Operand source, Register target) =>
        Emit(source is Reg reg ? Copy(reg.Register, target) : Terms.Put("movq", source, Reg(target, 64)));

    public void Assign(Variable target, Operand value) => Move(value, RegisterOf(target).Register);

    private Reg Duplicate(Reg value)
    {
        Reg copy = NewRegister(value.Bits);
        Move(value, copy.Register);
        return copy;
    }

    private string NewLabel() => NameOf(Label($"{++labelCount}"));

    private Reg Find(Dictionary<Variable, Reg> registers, Variable variable) =>
        registers.GetValueOrDefault(variable) ?? (registers[variable] = NewRegister(variable.Bits));
}

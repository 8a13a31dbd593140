namespace Llvm.X86;

/// <summary>
/// Finds the points at which each register holds a value that is still needed.
/// Instruction <c>i</c> reads at point <c>2i</c> and writes at <c>2i + 1</c>, so its result may replace an operand.
/// </summary>
internal sealed class Liveness
{
    private readonly List<Instruction> code;
    private readonly ILookup<string?, int> jumps;
    private readonly ILookup<Register, int> readers;
    private readonly ILookup<Register, int> writers;
    private readonly Register?[] lastVisitor;

    private Liveness(List<Instruction> code)
    {
        this.code = code;
        jumps = code.Index().ToLookup(i => (i.Item as Goto)?.Label ?? (i.Item as GotoIf)?.Label, i => i.Index);
        readers = Positions(instruction => instruction.Reads);
        writers = Positions(instruction => instruction.Writes);
        lastVisitor = new Register?[code.Count];
    }

    public static List<Lifetime> Of(List<Instruction> code)
    {
        var liveness = new Liveness(code);
        IEnumerable<Register> registers = liveness.writers.Concat(liveness.readers).Select(group => group.Key);
        return [.. registers.Distinct().Except([Registers.Rsp, Registers.Rbp]).Select(liveness.Trace)];
    }

    /// <summary>Walks backwards from each read, along every path, as far as a write.</summary>
    private Lifetime Trace(Register register)
    {
        HashSet<int> writes = [.. writers[register]];
        List<int> points = [.. writes.Select(i => (2 * i) + 1)];
        var pending = new Stack<int>(readers[register]);
        while (pending.TryPop(out int position))
        {
            if (lastVisitor[position] == register)
            {
                continue;
            }

            lastVisitor[position] = register;
            points.Add(2 * position);
            foreach (int previous in Predecessors(position).Where(previous => !writes.Contains(previous)))
            {
                points.Add((2 * previous) + 1);
                pending.Push(previous);
            }
        }

        return new Lifetime(register, points, writes.Count + readers[register].Count());
    }

    private IEnumerable<int> Predecessors(int position)
    {
        IEnumerable<int> jumpers = code[position] is Mark mark ? jumps[mark.Label] : [];
        return position > 0 && code[position - 1] is not (Goto or Exit) ? jumpers.Append(position - 1) : jumpers;
    }

    private ILookup<Register, int> Positions(Func<Instruction, Register[]> registers) =>
        code.Index()
            .SelectMany(i => registers(i.Item), (i, register) => (register, i.Index))
            .ToLookup(pair => pair.register, pair => pair.Index);
}

/// <summary>Where a register is live, and how many instructions mention it.</summary>
internal sealed record Lifetime(Register Register, List<int> Points, int Mentions);

namespace Llvm.X86;

/// <summary>
/// Gives each virtual register, the busiest first, a machine register that is free for its whole lifetime.
/// Those that get none move to the frame, and allocation starts again.
/// </summary>
internal sealed class RegisterAllocator
{
    private readonly Dictionary<Register, Register> homes = [];
    private readonly ILookup<Register, Register> copyPartners;

    // For each point in the code, a bit for each machine register that is taken there.
    private readonly int[] taken;

    private RegisterAllocator(List<Instruction> code)
    {
        taken = new int[2 * code.Count];
        copyPartners = code.OfType<Copy>()
            .SelectMany(copy => new[] { copy, Copy(copy.Target, copy.Source) })
            .ToLookup(copy => copy.Source, copy => copy.Target);
    }

    public static List<Instruction> Run(CodeBuilder builder, Frame frame)
    {
        var spiller = new Spiller(builder, frame);
        List<Instruction> code = builder.Instructions;
        while (true)
        {
            var allocator = new RegisterAllocator(code);
            List<Register> homeless = allocator.Assign(Liveness.Of(code), spiller);
            if (homeless.Count == 0)
            {
                return code.ConvertAll(i => i.Transform((Register r) => allocator.homes.GetValueOrDefault(r, r)));
            }

            code = spiller.Spill(code, homeless);
        }
    }

    private List<Register> Assign(List<Lifetime> lifetimes, Spiller spiller)
    {
        // Spilling a carrier would gain nothing, so carriers come straight after the registers that have no choice.
        IEnumerable<Lifetime> byUrgency = lifetimes
            .OrderBy(lifetime => lifetime.Register.IsVirtual())
            .ThenByDescending(lifetime => spiller.IsCarrier(lifetime.Register))
            .ThenByDescending(lifetime => (double)lifetime.Mentions / lifetime.Points.Count);
        List<Register> homeless = [];
        foreach ((Register register, List<int> points, _) in byUrgency)
        {
            if ((register.IsVirtual() ? FindFree(register, points) : register) is { } home)
            {
                homes[register] = home;
                points.ForEach(point => taken[point] |= 1 << home.Number);
            }
            else
            {
                homeless.Add(register);
            }
        }

        return homeless;
    }

    /// <summary>Prefers the home of a register that is one or two copies away, as such copies then vanish.</summary>
    private Register? FindFree(Register register, List<int> points)
    {
        int busy = points.Aggregate(0, (mask, point) => mask | taken[point]);
        IEnumerable<Register> partners = copyPartners[register];
        return partners
            .Concat(partners.Where(Registers.IsVirtual).SelectMany(partner => copyPartners[partner]))
            .Select(partner => homes.GetValueOrDefault(partner))
            .OfType<Register>()
            .Concat(Registers.Allocatable)
            .FirstOrDefault(home => (busy & (1 << home.Number)) == 0);
    }
}

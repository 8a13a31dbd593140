namespace TermKit.Benchmarks.Workloads;

/// <summary>The random numbers of the peers' drivers.</summary>
internal sealed class Xorshift(uint seed = Xorshift.WorkloadSeed)
{
    public const uint WorkloadSeed = 2463534242;

    public uint State { get; private set; } = seed;

    public uint Next()
    {
        State ^= State << 13;
        State ^= State >> 17;
        return State ^= State << 5;
    }
}

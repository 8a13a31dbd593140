namespace Llvm.Fuzz;

/// <summary>An integer type of C.</summary>
/// <param name="Name">How the type is written.</param>
/// <param name="Bits">Its width.</param>
/// <param name="Wrapping">A type at least as wide whose arithmetic wraps, and is not promoted to <c>int</c>.</param>
internal sealed record IntegerType(string Name, int Bits, string Wrapping)
{
    public bool IsSigned => !Name.StartsWith("unsigned", StringComparison.Ordinal);

    public static IntegerType Choose(Random random)
    {
        int oddBits = random.Next(2, 64);
        (string stem, int bits, string wrapping) = random.Next(9) switch
        {
            0 => ("char", 8, "int"),
            1 => ("short", 16, "int"),
            2 or 3 or 4 => ("int", 32, "int"),
            5 or 6 or 7 => ("long", 64, "long"),
            _ => ($"_BitInt({oddBits})", oddBits, $"_BitInt({oddBits})"),
        };
        return new($"{(random.Next(2) == 0 ? "signed" : "unsigned")} {stem}", bits, $"unsigned {wrapping}");
    }

    public override string ToString() => Name;
}

/// <summary>A variable, or an array of <see cref="Length"/> elements.</summary>
internal sealed record Place(string Name, IntegerType Type, bool IsArray = false)
{
    public const int Length = 8;
}

namespace Llvm.Fuzz;

/// <summary>Writes random C expressions that have neither side effects nor undefined behaviour.</summary>
internal sealed class ExpressionGenerator(Random random, IReadOnlyList<Place> places)
{
    /// <summary>The macros that the expressions use.</summary>
    public const string Prelude = """
        #define WITH(T, a, b, result) ({ T x = (a), y = (b); (T)(result); })
        #define DIVIDE(T, a, op, b) WITH(T, a, b, y == 0 || y == (T)-1 ? x : x op y)
        #define OVERFLOWS(T, op, a, b) ({ T r; __builtin_##op##_overflow((T)(a), (T)(b), &r) ? (T)~r : r; })

        """;

    public T Pick<T>(params IReadOnlyList<T> choices) => choices[random.Next(choices.Count)];

    public string Constant() =>
        random.Next(4) switch
        {
            0 => $"0x{random.NextInt64() << random.Next(2):X}UL",
            1 => $"0x{(1UL << random.Next(64)) - Pick(0UL, 1UL):X}UL",
            _ => $"{random.Next(-3, 12)}",
        };

    public string Access(Place place, int depth) =>
        place.IsArray ? $"{place.Name}[(unsigned){Any(depth)} % {Place.Length}]" : place.Name;

    public string Any(int depth) => Of(IntegerType.Choose(random), depth);

    public string Of(IntegerType type, int depth) => $"({type})({(depth <= 0 ? Leaf() : Operation(type, depth - 1))})";

    public string Condition(int depth)
    {
        var type = IntegerType.Choose(random);
        return depth > 0 && random.Next(4) == 0
            ? $"({Condition(depth - 1)} {Pick("&&", "||")} !{Condition(depth - 1)})"
            : $"({Of(type, depth)} {Pick("==", "!=", "<", "<=", ">", ">=")} {Of(type, depth - 1)})";
    }

    private string Leaf() => random.Next(4) == 0 ? Constant() : Access(Pick(places), 0);

    private string Operation(IntegerType type, int depth)
    {
        string Operand() => Of(type, depth - random.Next(2));
        string Count() => $"(unsigned){Any(depth - 1)} % {type.Bits}";

        return random.Next(15) switch
        {
            < 4 => $"({type.Wrapping}){Operand()} {Pick("+", "+", "-", "*")} ({type.Wrapping}){Operand()}",
            4 or 5 => $"{Operand()} {Pick("&", "|", "^", "& ~")} {Operand()}",
            6 => $"DIVIDE({type}, {Operand()}, {Pick("/", "%")}, {Operand()})",
            7 => $"({type.Wrapping}){Operand()} << {Count()}",
            8 => $"{Operand()} >> {Count()}",
            9 => $"{Condition(depth)} ? {Operand()} : {Operand()}",
            10 => $"WITH({type}, {Operand()}, {Operand()}, x {Pick("<", ">")} y ? x : y)",
            11 => $"OVERFLOWS({type}, {Pick("add", "sub", "mul")}, {Operand()}, {Operand()})",
            12 => BuiltIn(Operand(), Count()),
            13 => Wide(Any(depth), Any(depth - 1), Any(depth - 1)),
            _ => Pick(Any, Condition, _ => Access(Pick(places), depth))(depth),
        };
    }

    /// <summary>Computes in 65 to 128 bits, and lets the upper ones count.</summary>
    private string Wide(string left, string right, string count)
    {
        int bits = random.Next(65, 129);
        string wrapping = $"(unsigned _BitInt({bits}))";
        string type = $"({Pick("signed", "unsigned")} _BitInt({bits}))";
        string shifted = $"({wrapping}{left} << {Pick($"{random.Next(bits)}", $"(unsigned){count} % {bits}")})";
        string result = $"{type}({shifted} {Pick("+", "-", "*", "&", "|", "^")} {wrapping}{right})";
        return Pick(
            $"{result} >> {random.Next(bits)}",
            $"{result} >> (unsigned){count} % {bits}",
            $"{result} {Pick("<", ">=", "==")} {type}{right}"
        );
    }

    private string BuiltIn(string operand, string count) =>
        random.Next(4) switch
        {
            0 => $"__builtin_{Pick("clz", "clzl", "ctz", "ctzl")}((unsigned long){operand} | 0x10000)",
            1 => $"__builtin_{Pick("popcount", "popcountl", "bswap16", "bswap32", "bswap64")}({operand})",
            2 => $"__builtin_bitreverse{Pick(8, 16, 32, 64)}({operand})",
            _ => $"__builtin_rotate{Pick("left", "right")}{Pick(8, 16, 32, 64)}({operand}, {count})",
        };
}

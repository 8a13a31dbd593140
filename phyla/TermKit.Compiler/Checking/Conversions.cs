using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking;

/// <summary>Which numbers C# converts by itself.</summary>
internal static class Conversions
{
    private static readonly Dictionary<string, (int Bits, bool IsSigned)> Integers = new()
    {
        ["sbyte"] = (8, true),
        ["byte"] = (8, false),
        ["short"] = (16, true),
        ["ushort"] = (16, false),
        ["int"] = (32, true),
        ["uint"] = (32, false),
        ["long"] = (64, true),
        ["ulong"] = (64, false),
        ["Int128"] = (128, true),
        ["UInt128"] = (128, false),
        ["bigint"] = (int.MaxValue, true),
    };

    public static bool IsImplicit(Atom from, Atom to)
    {
        if (from.Runtime?.IsNumber != true || to.Runtime?.IsNumber != true)
        {
            return false;
        }

        return !Integers.TryGetValue(from.Name, out (int Bits, bool IsSigned) narrow)
                ? from.Name == "float" && to == Atom.Double
            : Integers.TryGetValue(to.Name, out (int Bits, bool IsSigned) wide)
                ? narrow.Bits < wide.Bits && (wide.IsSigned || !narrow.IsSigned)
            : narrow.Bits <= 64;
    }
}

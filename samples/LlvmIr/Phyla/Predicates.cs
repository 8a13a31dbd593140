namespace Llvm.Ir;

/// <summary>The predicates of <c>icmp</c>.</summary>
public static class Predicates
{
    private static readonly Dictionary<string, (string Opposite, string Mirrored, string ConditionCode)> Table = new()
    {
        ["eq"] = ("ne", "eq", "e"),
        ["ne"] = ("eq", "ne", "ne"),
        ["slt"] = ("sge", "sgt", "l"),
        ["sle"] = ("sgt", "sge", "le"),
        ["sgt"] = ("sle", "slt", "g"),
        ["sge"] = ("slt", "sle", "ge"),
        ["ult"] = ("uge", "ugt", "b"),
        ["ule"] = ("ugt", "uge", "be"),
        ["ugt"] = ("ule", "ult", "a"),
        ["uge"] = ("ult", "ule", "ae"),
    };

    /// <summary>Whether a word is a predicate.</summary>
    public static bool Exists(string predicate) => Table.ContainsKey(predicate);

    /// <summary>Whether it reads its operands as signed.</summary>
    public static bool IsSigned(string predicate) => predicate[0] == 's';

    /// <summary>The predicate that holds exactly where this one does not.</summary>
    public static string Opposite(string predicate) => Table[predicate].Opposite;

    /// <summary>The predicate that says the same once the operands have changed places.</summary>
    public static string Mirrored(string predicate) => Table[predicate].Mirrored;

    /// <summary>The ending of x86's <c>j</c>, <c>set</c> and <c>cmov</c> instructions.</summary>
    public static string ConditionCode(string predicate) => Table[predicate].ConditionCode;

    /// <summary>Compares two sign-extended values; the extension keeps their unsigned order too.</summary>
    public static bool Holds(string predicate, long left, long right)
    {
        int order = IsSigned(predicate) ? left.CompareTo(right) : ((ulong)left).CompareTo((ulong)right);
        return predicate[^2..] switch
        {
            "eq" => order == 0,
            "ne" => order != 0,
            "lt" => order < 0,
            "le" => order <= 0,
            "gt" => order > 0,
            _ => order >= 0,
        };
    }
}

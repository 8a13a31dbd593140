using System.Runtime.CompilerServices;
using TermKit.CompilerServices;
using TermKit.Formats;
using TermKit.Interning;

namespace TermKit.Functions;

/// <summary>A function with its arguments, which are boxed; an array is the one inside.</summary>
internal readonly record struct Request(
    string Name,
    bool IsVolatile,
    Func<Calls, object?[], Resumable> Rules,
    object?[] Arguments
)
{
    private const int MostElements = 8;

    public static string Describe(string name, object?[] arguments) =>
        $"{name}({string.Join(", ", arguments.Select(Describe))})";

    public override string ToString() => Describe(Name, Arguments);

    private static string Describe(object? value) =>
        value switch
        {
            null => "null",
            TermNode term => term.DebuggerText,
            string text => Text.Characters.Quote(Text.Characters.Excerpt(text)),
            char => TermText.Literal(value, AtomType.Char),
            Array array => $"[{string.Join(", ", array.Cast<object>().Take(MostElements).Select(Describe))}"
                + (array.Length > MostElements ? ", ...]" : "]"),
            _ => Values.Text(value),
        };
}

/// <summary>Tells requests apart as terms tell their fields apart, except that terms go by identity.</summary>
internal sealed class RequestComparer : IEqualityComparer<Request>
{
    private const int LongestRehashed = 32;

    /// <summary>A long array or string that is handed down a recursion must not be read again at each level.</summary>
    private readonly Dictionary<object, long> hashes = new(ReferenceEqualityComparer.Instance);

    public bool Equals(Request x, Request y) => x.Rules.Equals(y.Rules) && AreSame(x.Arguments, y.Arguments);

    public int GetHashCode(Request obj) =>
        (int)ValueHash.Combine(RuntimeHelpers.GetHashCode(obj.Name), HashOfAll(obj.Arguments));

    private static bool AreSame(object? left, object? right)
    {
        if (ReferenceEquals(left, right) || left is not Array first || right is not Array second)
        {
            return ReferenceEquals(left, right) || (left is not TermNode && Values.Same(left, right));
        }

        bool areSame = first.Length == second.Length;
        for (int i = 0; areSame && i < first.Length; i++)
        {
            areSame = AreSame(first.GetValue(i), second.GetValue(i));
        }

        return areSame;
    }

    private long HashOf(object? value) =>
        value switch
        {
            TermNode term => NodeIdentity.Comparer.GetHashCode(term),
            Array { Length: > LongestRehashed } or string { Length: > LongestRehashed } =>
                hashes.TryGetValue(value, out long known) ? known : hashes[value] = Compute(value),
            _ => Compute(value),
        };

    private long Compute(object? value) => value is Array array ? HashOfAll(array) : ValueHash.Of(value);

    private long HashOfAll(Array values)
    {
        long hash = values.Length;
        for (int i = 0; i < values.Length; i++)
        {
            hash = ValueHash.Combine(hash, HashOf(values is object?[] objects ? objects[i] : values.GetValue(i)));
        }

        return hash;
    }
}

using System.Collections;
using TermKit.CompilerServices;
using TermKit.Formats;

namespace TermKit.Functions;

/// <summary>
/// A function with its boxed arguments. Two are told apart as terms tell their fields apart, except that terms go by
/// identity.
/// </summary>
internal sealed class Request(
    string name,
    bool isVolatile,
    Func<Calls, object?[], Resumable> rules,
    object?[] arguments
) : IEquatable<Request>
{
    private const int MostElements = 8;

    public string Name => name;

    public bool IsVolatile => isVolatile;

    public Func<Calls, object?[], Resumable> Rules => rules;

    public object?[] Arguments => arguments;

    /// <summary>Is set before the request is looked up; see <see cref="ArgumentHashes"/>.</summary>
    public long Hash { get; set; }

    public static string Describe(string name, object?[] arguments) =>
        $"{name}({string.Join(", ", arguments.Select(Describe))})";

    /// <summary>Where the elements of an array argument are. Release 0.2.0 passes a plain array.</summary>
    public static (Array Whole, int Start, int Count)? ElementsOf(object? argument) =>
        argument is ITermArray array && array.Locate() is var (whole, start) ? (whole, start, array.Count)
        : argument is Array plain && plain.GetType().IsSZArray ? (plain, 0, plain.Length)
        : null;

    public bool Equals(Request? other) =>
        Hash == other?.Hash && rules.Equals(other.Rules) && AreSame(arguments, other.Arguments);

    public override bool Equals(object? obj) => Equals(obj as Request);

    public override int GetHashCode() => (int)Hash;

    public override string ToString() => Describe(name, arguments);

    private static bool AreSame(object? left, object? right)
    {
        if (left is TermNode || ElementsOf(left) is not { } first || ElementsOf(right) is not { } second)
        {
            return ReferenceEquals(left, right) || (left is not TermNode && Values.Same(left, right));
        }

        bool areSame = first.Count == second.Count;
        for (int i = 0; areSame && i < first.Count && first != second; i++)
        {
            areSame = AreSame(first.Whole.GetValue(first.Start + i), second.Whole.GetValue(second.Start + i));
        }

        return areSame;
    }

    private static string Describe(object? value) =>
        value switch
        {
            null => "null",
            TermNode term => term.DebuggerText,
            string text => Text.Characters.Quote(Text.Characters.Excerpt(text)),
            char => TermText.Literal(value, AtomType.Char),
            IEnumerable array when ElementsOf(array) is { Count: int count } =>
                $"[{string.Join(", ", array.Cast<object>().Take(MostElements).Select(Describe))}"
                    + (count > MostElements ? ", ...]" : "]"),
            _ => Values.Text(value),
        };
}

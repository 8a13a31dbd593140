using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;

namespace TermKit.CSharp.Writing;

/// <summary>What the names in a piece of the user's C# mean.</summary>
internal sealed record CodeScope
{
    public static readonly CodeScope Plain = new();

    public IReadOnlyDictionary<string, Variable> Variables { get; init; } = new Dictionary<string, Variable>();

    /// <summary>What <c>$0</c> is, outside a rule.</summary>
    public string? Self { get; init; }

    /// <summary>
    /// Where <see cref="Self"/> stands in for <c>this</c>: the members that then need it before them.
    /// </summary>
    public IReadOnlySet<string>? MembersOfSelf { get; init; }

    /// <summary>In a selector: the nonterminals, since <c>#name</c> is the matched node.</summary>
    public IReadOnlyCollection<string>? Nonterminals { get; init; }

    /// <summary>In a selector: the names of the matched node, such as the <c>@ReducerNodeName</c>.</summary>
    public IReadOnlyList<string?> NodeNames { get; init; } = [];

    /// <summary>In a function's rule: how its calls of functions are made.</summary>
    public Caller? Caller { get; init; }

    /// <summary>Whether this is among the arguments of some C#.</summary>
    public bool IsArgument { get; init; }

    /// <summary>
    /// The local for a pattern variable. Generated locals start with an underscore and never end with one.
    /// </summary>
    public static string LocalFor(string variable) =>
        variable[0] switch
        {
            '$' => "_" + variable[1..],
            '_' => variable + "_",
            _ => Identifiers.Escape(variable),
        };
}

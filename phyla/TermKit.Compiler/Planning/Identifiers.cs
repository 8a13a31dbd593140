using Humanizer;
using TermKit.Text;

namespace TermKit.Compiler.Planning;

/// <summary>
/// Turns a spec's spelling into C#'s. The driver has made the culture invariant, which Humanizer relies on.
/// </summary>
internal static class Identifiers
{
    private static readonly HashSet<string> Keywords =
    [
        .. """
            abstract as base bool break byte case catch char checked class const continue decimal default delegate do
            double else enum event explicit extern false finally fixed float for foreach goto if implicit in int
            interface internal is lock long namespace new null object operator out override params private protected
            public readonly ref return sbyte sealed short sizeof stackalloc static string struct switch this throw
            true try typeof uint ulong unchecked unsafe ushort using virtual void volatile while __arglist __makeref
            __reftype __refvalue await field scoped when and or not with file required record extension
            """.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>
    /// PascalCase. It has no underscore, except for one in front where it would start with a digit or be empty,
    /// so generated code can keep names with underscores to itself.
    /// </summary>
    public static string Pascal(string name)
    {
        string pascal = string.Concat(
            string.Concat(name.Select(c => Characters.ContinuesName(c) ? c : '_'))
                .Split('_', StringSplitOptions.RemoveEmptyEntries)
                .Select(word => word.Transform(System.Globalization.CultureInfo.InvariantCulture, To.SentenceCase))
        );
        return pascal.Length > 0 && Characters.StartsName(pascal[0])
            ? pascal
            : "_" + (pascal.Length > 0 ? pascal : "0");
    }

    /// <summary>
    /// The parameter for a PascalCase name: <c>Left</c> gives <c>left</c>, <c>ADD</c> <c>add</c>, <c>IRNode</c>
    /// <c>irNode</c>.
    /// </summary>
    public static string Camel(string pascal)
    {
        int capitals = pascal.TakeWhile(char.IsUpper).Count();
        int lowered =
            capitals > 1 && capitals < pascal.Length && char.IsLower(pascal[capitals]) ? capitals - 1 : capitals;
        return pascal[..lowered].ToLowerInvariant() + pascal[lowered..];
    }

    public static string Plural(string pascal) => Pascal(pascal.Pluralize(inputIsKnownToBeSingular: false));

    public static string Escape(string name) => Keywords.Contains(name) ? "@" + name : name;

    /// <summary>The name with as many underscores after it as make it free, which it then takes.</summary>
    public static string Claim(HashSet<string> taken, string name)
    {
        while (!taken.Add(name))
        {
            name += "_";
        }

        return name;
    }
}

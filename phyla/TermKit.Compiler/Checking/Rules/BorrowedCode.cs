using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>The C# of an included view is compiled again where it is included, and must mean the same there.</summary>
internal static class BorrowedCode
{
    /// <summary>
    /// A name in a view's C# that the borrower declares, if there is one.
    /// </summary>
    public static string? NameHiddenBy(Specification borrower, View view)
    {
        HashSet<string> own = NamesOf(borrower);
        return view
            .Cases.SelectMany(cases => cases)
            .SelectMany(rule => rule.NamesInCode.Except(rule.Variables.Keys))
            .FirstOrDefault(name => own.Contains(Plain(name)));
    }

    private static HashSet<string> NamesOf(Specification spec)
    {
        IEnumerable<string> generated = spec
            .Operators.Keys.Concat(spec.Functions.Keys)
            .Concat(spec.Phyla.Select(each => each.Name));
        return
        [
            .. generated.Concat(["Terms", "Views"]).Select(name => Plain(char.ToUpperInvariant(name[0]) + name[1..])),
            .. spec.Members.SelectMany(HostMember.AllIn).SelectMany(member => member.Names).Select(Plain),
        ];
    }

    /// <summary>What a name has in common with its spelling in C#.</summary>
    private static string Plain(string name) =>
        name[0] + name[1..].Replace("_", "", StringComparison.Ordinal).ToUpperInvariant();
}

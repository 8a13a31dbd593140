using StreamJsonRpc;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Text;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>
/// Renames something in the specs, and what is generated from it in C#; or refuses, rather than do half.
/// </summary>
internal static class Renaming
{
    private const int RequestFailed = -32803;

    public static TextRange? Prepare(Cursor at) => Target(at) is null ? null : (at.Mention?.Span ?? at.Word).ToRange();

    public static WorkspaceEdit? Edit(Cursor at, string name)
    {
        if (Target(at) is not var (symbol, meaning))
        {
            return null;
        }

        Require(Characters.IsName(name) && name != "_", $"'{name}' is not a name.");
        Require(
            name == symbol.Name
                || !at
                    .Everything.Value.SelectMany(each => each.Names.All)
                    .Any(other => Clashes(other.Symbol, symbol, name)),
            $"The name '{name}' is taken."
        );
        return new WorkspaceEdit(
            Followers(symbol, meaning, name)
                .Prepend((Symbol: symbol, Name: name))
                .SelectMany(each => EditsFor(each.Symbol, each.Name, at))
                .DistinctBy(each => (each.Path, each.Edit.Range))
                .GroupBy(each => Places.UriOf(each.Path), each => each.Edit)
                .ToDictionary(file => file.Key, file => file.ToList())
        );
    }

    /// <summary>
    /// A list's operators are named after it, and a phylum that is one class has its operator's name.
    /// </summary>
    private static IEnumerable<(Symbol Symbol, string Name)> Followers(Symbol symbol, object meaning, string name) =>
        meaning switch
        {
            Phylum { Operators: [var op] } phylum when Names.IsOneClass(phylum) =>
            [
                (symbol with { Kind = SymbolKind.Operator, Name = op.Name }, name),
            ],
            Phylum { Element: not null } list => list.Operators.Select(op =>
                (symbol with { Kind = SymbolKind.Operator, Name = op.Name }, op.Name[..^symbol.Name.Length] + name)
            ),
            Operator op when Names.IsOneClass(op.Phylum) =>
            [
                (symbol with { Kind = SymbolKind.Phylum, Name = op.Phylum.Name }, name),
            ],
            _ => [],
        };

    private static IEnumerable<(string Path, TextEdit Edit)> EditsFor(Symbol symbol, string name, Cursor at) =>
        [
            .. Navigation
                .MentionsOf(symbol, at)
                .Select(each => (each.Span.Source.FullPath, new TextEdit(each.Span.ToRange(), name))),
            .. Navigation
                .HostUsesOf(symbol, at)
                .Select(use => (use.Path, new TextEdit(use.Range, use.Spell(name)))),
        ];

    private static (Symbol Symbol, object Meaning)? Target(Cursor at)
    {
        if (Navigation.TargetAt(at) is not var (symbol, meaning))
        {
            return null;
        }

        bool isDeclared = Navigation.MentionsOf(symbol, at).Any(each => each.IsDeclaration);
        Require(isDeclared, $"'{symbol.Name}' is not declared by this name in any spec here.");
        IEnumerable<Analysis> faulty = at.Everything.Value.Where(each => each.HasErrors);
        Require(
            symbol.Kind == SymbolKind.Variable
                || !faulty.SelectMany(each => each.Names.All).Any(use => use.Symbol == symbol),
            "Mend the errors in the spec first, since they may hide uses of this name."
        );
        return (symbol, meaning);
    }

    private static bool Clashes(Symbol other, Symbol symbol, string name) =>
        other.Name == name && other.Scope == symbol.Scope && FamilyOf(other.Kind) == FamilyOf(symbol.Kind);

    private static SymbolKind FamilyOf(SymbolKind kind) =>
        kind switch
        {
            SymbolKind.Function or SymbolKind.Pattern => SymbolKind.Operator,
            SymbolKind.Type => SymbolKind.Phylum,
            _ => kind,
        };

    private static void Require(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw new LocalRpcException(otherwise) { ErrorCode = RequestFailed };
        }
    }
}

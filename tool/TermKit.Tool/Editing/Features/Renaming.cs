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
        if (Navigation.TargetAt(at) is not var (symbol, _))
        {
            return null;
        }

        Reach reach = at.ReachOf(symbol);
        List<RenameStep> steps = [.. reach.Places.SelectMany(place => StepsAt(place, name))];
        ILookup<string, TextEdit> edits = steps
            .SelectMany(EditsFor)
            .DistinctBy(each => (each.Path, each.Edit.Range))
            .ToLookup(each => each.Path, each => each.Edit);
        string[] words = symbol.IsInCSharp ? [Identifiers.Pascal(symbol.Name), Identifiers.Pascal(name)] : [];
        var trial = new RenameTrial(reach, steps, edits);
        if ((trial.Gaps(at.Path).FirstOrDefault() ?? trial.NewErrors(words).FirstOrDefault()) is { } objection)
        {
            throw Refusal(objection);
        }

        return new WorkspaceEdit(edits.ToDictionary(file => at.Texts.UriOf(file.Key), file => file.ToList()));
    }

    private static IEnumerable<RenameStep> StepsAt(Cursor at, string name)
    {
        (Symbol symbol, object meaning) =
            Target(at) ?? throw Refusal($"{at.Analysis.Project.Key} has {at.Path} too, and does not know this name.");
        Require(
            Characters.IsName(name) && name is not ("_" or "true" or "false" or "null"),
            $"'{name}' is not a name."
        );
        Require(
            name == symbol.Name || !at.Seeing(symbol).Any(each => IsTaken(name, symbol, each)),
            $"The name '{name}' is taken."
        );
        return Followers(symbol, meaning, name)
            .Prepend((Symbol: symbol, Name: name))
            .Select(each => new RenameStep(at, each.Symbol, each.Name));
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

    private static IEnumerable<(string Path, TextEdit Edit)> EditsFor(RenameStep step) =>
        [
            .. Navigation
                .MentionsOf(step.Symbol, step.At)
                .Select(each => (each.Span.Source.FullPath, new TextEdit(each.Span.ToRange(), step.Name))),
            .. Navigation
                .HostUsesOf(step.Symbol, step.At)
                .Select(use => (use.Path, new TextEdit(use.Range, use.Spell(step.Name)))),
        ];

    private static (Symbol Symbol, object Meaning)? Target(Cursor at)
    {
        if (Navigation.TargetAt(at) is not var (symbol, meaning))
        {
            return null;
        }

        bool isDeclared = Navigation.MentionsOf(symbol, at).Any(each => each.IsDeclaration);
        Require(isDeclared, $"'{symbol.Name}' is not declared by this name in any spec here.");
        Require(
            at.Seeing(symbol).All(each => each.Names.All.All(use => use.Symbol != symbol || each.CanEdit(use.Span))),
            $"'{symbol.Name}' stands in the project file, or in an include with replacements."
        );
        Require(
            symbol.Kind == SymbolKind.Variable || !at.Seeing(symbol).Any(each => MayHide(symbol, each)),
            "Mend the errors in the spec first, since they may hide uses of this name."
        );
        return (symbol, meaning);
    }

    private static bool MayHide(Symbol symbol, Analysis project) =>
        project.HasErrors
        && (
            project.Files.Any(path =>
                project.SourceOf(path)!.Text.Contains(symbol.Name, StringComparison.OrdinalIgnoreCase)
            ) || project.Code is null
        );

    /// <summary>Also by something that would be captured without any error.</summary>
    private static bool IsTaken(string name, Symbol symbol, Analysis project) =>
        project.Names.All.Any(other => Clashes(other.Symbol, symbol, name))
        || symbol.Kind switch
        {
            SymbolKind.Variable => project.Names.WordsAround(symbol).Contains(name),
            SymbolKind.View => project.Plans.SelectMany(plan => plan.Spec.Views).Any(view => view.Name == name),
            SymbolKind.Operator or SymbolKind.Function or SymbolKind.Phylum =>
                Identifiers.Pascal(name) != Identifiers.Pascal(symbol.Name)
                    && IsTakenInCSharp(Identifiers.Pascal(name), symbol.Scope, project.Code),
            SymbolKind.Field or SymbolKind.Attribute => HasMember(Identifiers.Pascal(name), symbol.Scope, project.Code),
            _ => false,
        };

    private static bool IsTakenInCSharp(string name, string space, HostCode? code) =>
        code?.Compilation.GetTypeByMetadataName($"{space}.{name}") is not null || HasMember(name, space, code);

    /// <summary>The C# of attributes sees the members of <c>Terms</c>, unless those of the node hide them.</summary>
    private static bool HasMember(string name, string space, HostCode? code) =>
        code?.Compilation.GetTypeByMetadataName($"{space}.{Names.Factories}")?.GetMembers(name) is [_, ..];

    private static bool Clashes(Symbol other, Symbol symbol, string name) =>
        (other.Name, other.Scope) == (name, symbol.Scope)
        && (other.Owner == symbol.Owner || other.Kind != symbol.Kind)
        && FamilyOf(other.Kind) == FamilyOf(symbol.Kind);

    private static SymbolKind FamilyOf(SymbolKind kind) =>
        kind switch
        {
            SymbolKind.Function or SymbolKind.Pattern => SymbolKind.Operator,
            SymbolKind.Type => SymbolKind.Phylum,
            SymbolKind.Attribute => SymbolKind.Field,
            _ => kind,
        };

    private static void Require(bool condition, string otherwise)
    {
        if (!condition)
        {
            throw Refusal(otherwise);
        }
    }

    private static LocalRpcException Refusal(string reason) => new(reason) { ErrorCode = RequestFailed };
}

using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>Definitions and references, across specs, C# and the projects that the editor has met.</summary>
internal static class Navigation
{
    /// <summary>What the name at the cursor stands for, whether it is spelt as in the spec or as in C#.</summary>
    public static (Symbol Symbol, object Meaning)? TargetAt(Cursor at) =>
        at.Mention is { } mention ? (mention.Symbol, mention.Meaning)
        : at.Probe is { Symbol: { } member } probe ? new HostNames(probe.Code).SourceOf(member)
        : null;

    public static IEnumerable<Mention> MentionsOf(Symbol symbol, Cursor at) =>
        at.Seeing(symbol).SelectMany(each => each.Names.All).Where(each => each.Symbol == symbol);

    public static IEnumerable<HostUse> HostUsesOf(Symbol symbol, Cursor at) =>
        !symbol.IsInCSharp
            ? []
            : at.Seeing(symbol).Select(each => each.Code)
                .OfType<HostCode>()
                .SelectMany(code => new HostNames(code).UsesOf(symbol));

    public static List<Location> Definitions(Cursor at)
    {
        if (TargetAt(at) is var (symbol, meaning))
        {
            // A list's operators are declared by its phylum.
            Symbol declared = meaning is Operator { Phylum: { Element: not null } list }
                ? symbol with
                {
                    Kind = SymbolKind.Phylum,
                    Name = list.Name,
                }
                : symbol;
            return Sorted(MentionsOf(declared, at).Where(each => each.IsDeclaration).Select(each => each.Span), at);
        }

        return at.Probe is { Symbol: { } member } probe
            ? Sorted(
                member
                    .Locations.Where(place => place.IsInSource && place.SourceTree != probe.Token.SyntaxTree)
                    .Select(HostCode.Written)
                    .OfType<(string Path, TextRange Range)>(),
                at
            )
            : Sorted(Links.At(at), at);
    }

    public static List<Location> References(Cursor at, bool withDeclarations) =>
        TargetAt(at) is var (symbol, _)
            ? Sorted(at.ReachOf(symbol).Places.SelectMany(place => UsesAt(place, withDeclarations)), at)
            : [];

    private static IEnumerable<(string Path, TextRange Range)> UsesAt(Cursor at, bool withDeclarations) =>
        TargetAt(at) is var (symbol, _)
            ? MentionsOf(symbol, at)
                .Where(each => withDeclarations || !each.IsDeclaration)
                .Select(each => PlaceOf(each.Span))
                .Concat(HostUsesOf(symbol, at).Select(use => (use.Path, use.Range)))
            : [];

    private static (string Path, TextRange Range) PlaceOf(Span span) => (span.Source.FullPath, span.ToRange());

    private static List<Location> Sorted(IEnumerable<Span> spans, Cursor at) => Sorted(spans.Select(PlaceOf), at);

    private static List<Location> Sorted(IEnumerable<(string Path, TextRange Range)> places, Cursor at) =>
        [
            .. places
                .Select(place => new Location(at.Texts.UriOf(place.Path), place.Range))
                .Distinct()
                .OrderBy(each => each.Uri, StringComparer.Ordinal)
                .ThenBy(each => (each.Range.Start.Line, each.Range.Start.Character)),
        ];
}

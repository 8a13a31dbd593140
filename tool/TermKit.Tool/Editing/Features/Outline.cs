using TermKit.Compiler.Model;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>A file's declarations, with each phylum's operators under it.</summary>
internal static class Outline
{
    public static object For(Client client, Cursor at)
    {
        List<DocumentSymbol> tree = TreeOf(at, client);
        return client.TakesSymbolTrees ? tree : Flat(tree, at.Texts.UriOf(at.Path), container: null).ToList();
    }

    private static IEnumerable<SymbolInformation> Flat(List<DocumentSymbol> tree, string uri, string? container) =>
        tree.SelectMany(each =>
            Flat(each.Children, uri, each.Name).Prepend(new(each.Name, each.Kind, new(uri, each.Range), container))
        );

    private static List<DocumentSymbol> TreeOf(Cursor at, Client client)
    {
        List<DocumentSymbol> outline = [];
        IEnumerable<Mention> declared = at
            .Analysis.Names.In(at.Path)
            .Where(each => each is { IsDeclaration: true, Symbol.Kind: not (SymbolKind.Variable or SymbolKind.Field) });
        foreach (
            Mention each in declared
                .Where(each => each.Meaning is not Nonterminal)
                .Union(declared.DistinctBy(each => each.Symbol))
                .OrderBy(each => each.Span.Start)
        )
        {
            TextRange name = each.Span.ToRange();
            var entry = new DocumentSymbol(
                each.Symbol.Name,
                Descriptions.HeadingOf(each.Meaning),
                KindOf(each.Symbol.Kind, client),
                name,
                name,
                []
            );
            if (each.Meaning is Operator op && outline is [.., var phylum] && phylum.Name == op.Phylum.Name)
            {
                phylum.Children.Add(entry);
                outline[^1] = phylum with { Range = phylum.Range with { End = name.End } };
            }
            else
            {
                outline.Add(entry);
            }
        }

        return outline;
    }

    // The protocol's Class, Struct, Constructor, Module, Interface and Function.
    private static int KindOf(SymbolKind kind, Client client) =>
        kind switch
        {
            SymbolKind.Phylum => 5,
            SymbolKind.Type => client.TakesNewSymbolKinds ? 23 : 5,
            SymbolKind.Operator => 9,
            SymbolKind.View => 2,
            SymbolKind.Attribute => 7,
            SymbolKind.Nonterminal => 11,
            _ => 12,
        };
}

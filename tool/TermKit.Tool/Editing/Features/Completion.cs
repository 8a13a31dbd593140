using Microsoft.CodeAnalysis;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.CSharp.Writing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;
using TermKit.Tool.Editing.Typing;

namespace TermKit.Tool.Editing.Features;

/// <summary>Offers what fits a place. The editor narrows that down by what has been typed of the word.</summary>
internal sealed class Completion(Cursor at, bool takesSnippets)
{
    private Specification Spec => at.Plan!.Spec;

    private Unfinished Around => at.Unfinished!;

    private Slot? Expected => Around.Expected;

    public List<CompletionItem> Items() =>
        at.Unfinished?.Hole.Region switch
        {
            Region.Expression or Region.Statements => [.. InCode()],
            Region.Keyword => [.. Keywords(Around.Hole.Keywords)],
            Region.Rule => [.. Operators(), .. NamedPatterns(), .. Functions()],
            Region.Pattern => [.. Operators(), .. NamedPatterns(), .. Labels(), .. Constants()],
            Region.Term => [.. Variables(), .. Operators(), .. Functions(), .. Labels(), .. Constants()],
            Region.Item => [.. Variables(), .. Functions()],
            Region.Type => [.. Types()],
            Region.Import => [.. Imports()],
            Region.RewriteView => [.. Views(isRewrite: true)],
            Region.UnparseView => [.. Views(isRewrite: false)],
            Region.Operator => [.. BareOperators()],
            Region.Entry => [.. BareOperators(), .. NamedPatterns()],
            Region.Nonterminal => [.. Nonterminals()],
            Region.SelectorPattern =>
            [
                .. Nonterminals(),
                .. Operators(),
                .. Keywords(Expected?.Atom is { } atom ? [atom.Name] : []),
            ],
            _ => [],
        };

    private static IEnumerable<CompletionItem> Keywords(IEnumerable<string> words) =>
        words.Select(word => new CompletionItem(word, ItemKind.Keyword));

    private static CompletionItem Item(string name, ItemKind kind, object meaning) =>
        new(name, kind, Descriptions.HeadingOf(meaning), Descriptions.DocOf(meaning));

    private static CompletionItem Of(ISymbol symbol) =>
        new(
            symbol.Name,
            symbol switch
            {
                IMethodSymbol => ItemKind.Method,
                IPropertySymbol => ItemKind.Property,
                IFieldSymbol => ItemKind.Field,
                ITypeSymbol => ItemKind.Class,
                INamespaceSymbol => ItemKind.Module,
                _ => ItemKind.Variable,
            },
            symbol is INamespaceOrTypeSymbol ? null : Descriptions.HeadingOf(symbol)
        );

    private IEnumerable<CompletionItem> InCode() =>
        (at.Probe?.Candidates() ?? [])
            .Where(each => at.Selector is not null || each.Name != CodeTranslator.MatchedNode)
            .DistinctBy(each => each.Name)
            .Select(Of);

    private IEnumerable<CompletionItem> BareOperators() =>
        Operators().Select(op => op with { InsertText = null, InsertTextFormat = null });

    private IEnumerable<CompletionItem> NamedPatterns() =>
        from pattern in Spec.Visible.SelectMany(each => each.Patterns.Values)
        let phylum = Spec.PhylumOf(pattern) ?? Expected?.Phylum
        where Expected is null || (phylum is not null && phylum == Expected.Phylum)
        select Call(pattern, ItemKind.Snippet);

    private IEnumerable<CompletionItem> Labels() =>
        from field in Around.FreeFields
        where field.Name is not null
        select new CompletionItem($"{field.Name}:", ItemKind.Field, $"{field.Slot}");

    private IEnumerable<CompletionItem> Operators() =>
        (Expected is null ? Spec.Visible.SelectMany(each => each.Operators.Values) : Expected.Phylum?.Operators ?? [])
            .Select(op => Call(op, ItemKind.Constructor));

    private IEnumerable<CompletionItem> Functions() =>
        Spec.Visible.SelectMany(each => each.Functions.Values)
            .Where(function => Fits(function.Result.Single) || Fits(function.Result))
            .Select(function => Call(function, ItemKind.Function));

    private IEnumerable<CompletionItem> Variables() =>
        Around
            .Variables.Where(each => each.Slot.Type == Atom.Host || Fits(each.Slot))
            .Select(each => new CompletionItem(each.Name, ItemKind.Variable, each.Operator?.Name ?? $"{each.Slot}"));

    private IEnumerable<CompletionItem> Constants() =>
        Keywords([
            .. Expected?.Atom == Atom.Bool ? ["true", "false"] : (string[])[],
            .. Expected?.IsOptional == true ? ["null"] : (string[])[],
        ]);

    /// <summary>The editor replaces only the last word, so what is typed up to a dot is left out.</summary>
    private IEnumerable<CompletionItem> Imports()
    {
        string typed = at.Source.Text[Around.Hole.Start..at.Word.Start];
        return from name in at.Analysis.Namespaces
               where name != Spec.Namespace && name.StartsWith(typed, StringComparison.Ordinal)
               select new CompletionItem(name[typed.Length..], ItemKind.Module);
    }

    private IEnumerable<CompletionItem> Types() =>
        Spec
            .Visible.SelectMany(each => each.Types.Values)
            .Concat(Atom.BuiltIn.Values)
            .Distinct()
            .Select(type => Item(type.Name, ItemKind.Class, type));

    private IEnumerable<CompletionItem> Views(bool isRewrite) =>
        Spec.Visible.SelectMany(each => each.Views)
            .Where(view => view.IsRewrite == isRewrite)
            .DistinctBy(view => view.Name)
            .Select(view => Item(view.Name, ItemKind.Module, view));

    private IEnumerable<CompletionItem> Nonterminals() =>
        at.Selector!.Nonterminals.Where(goal =>
                Expected is null
                || goal.Phyla.Contains(Expected.Phylum!)
                || goal.Phyla.Contains(Expected.Element?.Phylum!)
            )
            .Select(goal => Item(goal.Name, ItemKind.Interface, goal));

    /// <summary>A sequence fits where its element does, since it can be spread or mapped over.</summary>
    private bool Fits(Slot slot) =>
        Expected is null
        || slot.Type == Expected.Type
        || slot.Element?.Type == Expected.Type
        || slot.Type == Expected.Element?.Type;

    private CompletionItem Call(object callee, ItemKind kind)
    {
        CompletionItem item = Item(Descriptions.NameOf(callee), kind, callee);
        IEnumerable<string> holes = Descriptions
            .ParametersOf(callee)
            .Select((field, i) => $"${{{i + 1}:{field.Split(':')[0]}}}");
        return takesSnippets && !at.Source.Text.AsSpan(at.Word.End).StartsWith("(")
            ? item with
            {
                InsertText = $"{item.Label}({string.Join(", ", holes)})",
                InsertTextFormat = CompletionItem.IsSnippet,
            }
            : item;
    }
}

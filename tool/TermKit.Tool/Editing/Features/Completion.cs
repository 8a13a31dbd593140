using Microsoft.CodeAnalysis;
using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;
using TermKit.Tool.Editing.Typing;

namespace TermKit.Tool.Editing.Features;

/// <summary>Offers what fits a place. The editor narrows that down by what has been typed of the word.</summary>
internal sealed class Completion(Cursor at, bool takesSnippets)
{
    private Specification Spec => at.Plan!.Spec;

    private Surroundings Around => at.Surroundings!;

    private Slot? Expected => Around.Expected;

    public List<CompletionItem> Items()
    {
        string before = at.Source.Text[Math.Max(0, at.Word.Start - 2)..at.Word.Start];
        IEnumerable<CompletionItem> items = at.Surroundings?.Region switch
        {
            null => [],
            Region.Code => InCode(),
            Region.Items when before.EndsWith('%') => Keywords(ItemReader.Directives),
            Region.Pattern when before.EndsWith('%') => Keywords(TermFileReader.Directives),
            Region.Nonterminal when before.EndsWith('@') => Keywords(SelectorFileReader.Directives),
            Region.Items when before is [not ' ', ':'] && Around.IsAfterItem => Views(isRewrite: false),
            Region.Items => [.. Variables(), .. Functions()],
            Region.Pattern => InPattern(),
            Region.Term => [.. Variables(), .. Operators(), .. Functions(), .. Labels(), .. Constants()],
            Region.Type => Types(),
            Region.Mark => Keywords(MarksOf(Around.Directive)),
            Region.Import => Imports(),
            Region.RewriteView or Region.UnparseView => Views(Around.Region == Region.RewriteView),
            Region.Operator => Operators().Select(item => item with { InsertText = null, InsertTextFormat = null }),
            Region.Nonterminal => Nonterminals(),
            Region.Tree =>
            [
                .. Nonterminals(),
                .. Operators(),
                .. Keywords(Expected?.Atom is { } atom ? [atom.Name] : []),
            ],
            _ => [],
        };
        return [.. items];
    }

    private static IEnumerable<CompletionItem> Keywords(IEnumerable<string> words) =>
        words.Select(word => new CompletionItem(word, ItemKind.Keyword));

    private static string[] MarksOf(string? directive) =>
        directive is null ? ["uniq", "!uniq"] : [.. ViewReader.MarksOf(directive).Keys];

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

    private IEnumerable<CompletionItem> InPattern()
    {
        Bracket? fields = Around.Open.FirstOrDefault(each => each.Block is null);
        IEnumerable<NamedPatternSyntax> patterns = Spec
            .Visible.SelectMany(each => each.Patterns.Values)
            .Where(pattern =>
                Expected is null
                || (Spec.PhylumOf(pattern) ?? Expected.Phylum) is { } phylum && phylum == Expected.Phylum
            );
        bool isStart = Around.Start >= at.Word.Start;
        return
        [
            .. Operators(),
            .. patterns.Select(pattern => Call(pattern, ItemKind.Snippet)),
            .. isStart ? Functions() : fields is null ? Keywords(["provided", "where"]) : Labels(),
            .. Constants(),
        ];
    }

    private IEnumerable<CompletionItem> Labels() =>
        from fields in Around.Open.Where(each => each.Block is null).Take(1)
        from field in fields.Signature?.Fields.Where((_, i) => !fields.Given.Contains(i)) ?? []
        where field.Name is not null
        select new CompletionItem($"{field.Name}:", ItemKind.Field, $"{field.Slot}");

    private IEnumerable<CompletionItem> Operators() =>
        (Expected is null ? Spec.Visible.SelectMany(each => each.Operators.Values) : Expected.Phylum?.Operators ?? [])
            .Select(op => Call(op, ItemKind.Constructor));

    private IEnumerable<CompletionItem> Functions() =>
        Spec.Visible.SelectMany(each => each.Functions.Values)
            .Where(function => Around.Region != Region.Term || Fits(function.Result.Single) || Fits(function.Result))
            .Select(function => Call(function, ItemKind.Function));

    private IEnumerable<CompletionItem> Variables() =>
        Around
            .Locals.Where(each => Around.Region == Region.Items || each.Value.Slot is null || Fits(each.Value.Slot))
            .Select(each => new CompletionItem(
                each.Key,
                ItemKind.Variable,
                each.Value.Operator?.Name ?? each.Value.Slot?.ToString()
            ));

    private IEnumerable<CompletionItem> Constants() =>
        Keywords([
            .. Expected?.Atom == Atom.Bool ? ["true", "false"] : (string[])[],
            .. Expected?.IsOptional == true ? ["null"] : (string[])[],
        ]);

    /// <summary>The editor replaces only the last word, so what is typed up to a dot is left out.</summary>
    private IEnumerable<CompletionItem> Imports()
    {
        string typed = at.Source.Text[Around.Start..at.Word.Start].Split(' ', '\t', '\n')[^1];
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

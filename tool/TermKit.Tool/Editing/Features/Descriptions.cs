using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;
using TermKit.Tool.Editing.Analysing;

namespace TermKit.Tool.Editing.Features;

/// <summary>One line, and the docs, for each thing that has a name.</summary>
internal static partial class Descriptions
{
    private const int MostOperators = 12;

    public static string HeadingOf(object meaning) =>
        meaning switch
        {
            Phylum { Element: { } element } list => $"{list}: list {element}",
            Phylum phylum =>
                $"{phylum}{(phylum.IsShared ? "" : " {!uniq}")}: "
                    + string.Join(" | ", phylum.Operators.Take(MostOperators))
                    + (phylum.Operators.Count > MostOperators ? " | ..." : ""),
            Atom atom => atom.Definition is { } type ? $"%type {atom} = {type}" : atom.Name,
            Operator op => $"{op.Phylum}: {op.Signature}",
            Function function => $"%function {function.Signature.Signature}: {function.Result}",
            NamedPatternSyntax pattern => $"%pattern {pattern.Span.OneLine}",
            View view => $"%{(view.IsRewrite ? 'r' : 'u')}view {view.Name}"
                + (view.Syntax.Marks == Marks.None ? "" : $" {{{view.Syntax.Marks}}}".ToLowerInvariant()),
            Nonterminal goal =>
                $"{goal}: {string.Join(", ", goal.Phyla.Select(each => each.Name).Order(StringComparer.Ordinal))} "
                    + $"=> {goal.ReturnType?.Text ?? "void"}",
            SelectorPattern pattern => string.Join(
                '\n',
                pattern.Trees.Select(tree => $"@Pattern {pattern.Name} {tree.Span.OneLine};")
            ),
            OperatorField(var op, var field) => $"{op}.{field.Name}: {field.Slot}",
            TermAttribute { Syntax: var attribute } => $"%attr {attribute.Type} {attribute.Owner}::{attribute.Name}",
            LoopVariable(var loop, var column) =>
                $"{loop.Variables[column]} in {string.Join(", ", loop.Rows.Select(row => row[column].Span.OneLine))}",
            Variable { Goal: { } goal, Slot: var slot } =>
                $"{(slot.Type == Atom.AnyTerm ? "a node" : slot)}, reduced to {goal} "
                    + $"=> {goal.ReturnType?.Text ?? "void"}",
            Variable variable => variable.Operator?.Name ?? $"{variable.Slot}",
            ISymbol symbol => symbol.ToDisplayString(SymbolDisplayFormat.MinimallyQualifiedFormat),
            _ => "",
        };

    public static string? DocOf(object meaning) =>
        meaning switch
        {
            Phylum phylum => phylum.Doc,
            Operator op => op.Doc,
            TermAttribute attribute => attribute.Syntax.Doc,
            Function function => function.Signature.Doc,
            ISymbol symbol
                when Summary().Match(symbol.GetDocumentationCommentXml() ?? "") is { Success: true } summary => System
                .Net.WebUtility.HtmlDecode(Markup().Replace(summary.Groups[1].Value, "$1"))
                .Trim(),
            _ => null,
        };

    /// <summary>The fields or parameters of what can be called.</summary>
    public static List<string> ParametersOf(object callee) =>
        callee is NamedPatternSyntax pattern
            ? [.. pattern.Parameters.Select(name => name.Text)]
            :
            [
                .. (callee as Operator ?? ((Function)callee).Signature).Fields.Select(field =>
                    (field.Name is null ? "" : $"{field.Name}: ") + field.Slot
                ),
            ];

    public static string NameOf(object callee) =>
        (callee as Operator)?.Name ?? (callee as Function)?.Name ?? ((NamedPatternSyntax)callee).Name.Text;

    /// <summary>A checked pattern, as it could be written.</summary>
    public static string TextOf(Pattern pattern)
    {
        string? shape =
            pattern.Operator is { } op ? $"{op}({string.Join(", ", pattern.Parts.Select(TextOf))})"
            : pattern.Sequence is { } items
                ? $"[{string.Join(", ", items.Select(item => (item.IsSegment ? ".." : "") + TextOf(item.Pattern)))}]"
            : pattern.Head == Head.More ? $"[{TextOf(pattern.Parts[0])}, ..{TextOf(pattern.Parts[1])}]"
            : pattern.Head is null ? null
            : TextOf(pattern.Head);
        IEnumerable<string> names = pattern
            .Names.Where(name => name.Text[0] != '$')
            .Select(name => $"{name}")
            .Distinct();
        return string.Join('=', names.Append(shape).OfType<string>().DefaultIfEmpty("_"));
    }

    public static string InSelector(Pattern tree)
    {
        string parts = string.Join(", ", tree.Inner.Select(InSelector));
        string shape = tree.Kind switch
        {
            PatternKind.Node => $"{tree.Operator}({parts})",
            PatternKind.Items => parts,
            PatternKind.Rest => parts + (tree.AtLeast > 0 ? "+" : "*"),
            PatternKind.Literal => TextOf(tree.Head!),
            _ => (tree.Repeats ?? tree).Goal?.Name ?? "_",
        };
        return (tree.Repeats ?? tree).Binding is { } name && name.Text != shape ? $"{shape} {name}" : shape;
    }

    private static string TextOf(Head head) => (head as Head.Literal)?.Text ?? (head == Head.Null ? "null" : "[]");

    [GeneratedRegex("<summary>(.*?)</summary>", RegexOptions.Singleline)]
    private static partial Regex Summary();

    [GeneratedRegex("""<\w+ \w+="(?:[^"]*[.:])?([^"]*)" */>|</?\w+>""")]
    private static partial Regex Markup();
}

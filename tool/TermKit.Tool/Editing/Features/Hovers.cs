using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>Says what a name is; and at the start or the arrow of a rule with several forms, what those are.</summary>
internal static class Hovers
{
    private const int MostForms = 32;

    public static Hover? At(Cursor at, bool inMarkdown)
    {
        Mention? mention = at.Mention;
        object? meaning = mention?.Meaning ?? (at.Word.Text is "" ? null : at.Probe?.Symbol);
        string name = meaning is Variable ? $"{mention!.Symbol.Name}: " : "";
        string language = meaning is Microsoft.CodeAnalysis.ISymbol ? "csharp" : "termkit";
        string?[] parts =
        [
            meaning is null ? null : Block(name + Descriptions.HeadingOf(meaning), language, inMarkdown),
            meaning is null ? null : Descriptions.DocOf(meaning),
            Forms(at, anywhere: meaning is null, inMarkdown),
        ];
        Span place = mention?.Span ?? at.Word;
        return string.Join("\n\n", parts.OfType<string>()) is [_, ..] text
            ? new Hover(new Markup(text, inMarkdown ? Markup.Markdown : Markup.Plain), place.ToRange())
            : null;
    }

    private static string Block(string code, string language, bool inMarkdown) =>
        inMarkdown ? $"```{language}\n{code}\n```" : code;

    private static string? Forms(Cursor at, bool anywhere, bool inMarkdown)
    {
        IEnumerable<Case> cases = at.Plan is { Spec: var spec }
            ? spec
                .Views.SelectMany(view => view.Cases)
                .SelectMany(each => each)
                .Concat(spec.Functions.Values.SelectMany(each => each.Cases))
            : [];
        List<string> forms =
        [
            .. cases
                .Where(each => IsHere(each.Rule.Span.Written))
                .Select(each => Descriptions.TextOf(each.Pattern))
                .Concat(
                    (at.Selector?.Rules ?? [])
                        .Where(rule => IsHere(rule.Syntax.Head.Written))
                        .Select(rule => $"{rule.Goal} = {Descriptions.InSelector(rule.Pattern)}")
                )
                .Distinct(),
        ];
        string shown = string.Join('\n', forms.Take(MostForms)) + (forms.Count > MostForms ? "\n..." : "");
        return forms.Count < 2 ? null : $"This rule has {forms.Count} forms:\n{Block(shown, "termkit", inMarkdown)}";

        bool IsHere(Compiler.Sources.Span rule) =>
            rule.Source.FullPath == at.Path
            && (anywhere ? rule.Start <= at.Offset && at.Offset < rule.End : rule.Start == at.Word.Start);
    }
}

using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>Semantic tokens for the names. A grammar colours the rest, since it needs no meaning for that.</summary>
internal static class Colours
{
    /// <summary>The types are in the order of <see cref="SymbolKind"/>; attributes are like fields.</summary>
    public static object Legend { get; } = new
    {
        TokenTypes = (string[])
            ["class", "type", "enumMember", "function", "macro", "namespace", "interface", "variable", "property"],
        TokenModifiers = (string[])["declaration"],
    };

    /// <summary>Five numbers for each name, of which the first two are relative to the name before.</summary>
    public static List<int> Of(Cursor at)
    {
        (List<int> data, Position last) = ([], new Position(0, 0));
        foreach (Mention each in at.Analysis.Names.In(at.Path))
        {
            Position start = each.Span.ToRange().Start;
            data.AddRange(
                start.Line - last.Line,
                start.Character - (start.Line == last.Line ? last.Character : 0),
                each.Span.End - each.Span.Start,
                Math.Min((int)each.Symbol.Kind, (int)SymbolKind.Field),
                each.IsDeclaration ? 1 : 0
            );
            last = start;
        }

        return data;
    }
}

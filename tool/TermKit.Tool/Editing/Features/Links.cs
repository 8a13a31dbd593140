using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;
using TermKit.Tool.Editing.Projects;

namespace TermKit.Tool.Editing.Features;

/// <summary>Leads from an include to its file, and from a namespace, as in an import, to its files.</summary>
internal static class Links
{
    public static IEnumerable<Span> At(Cursor at) => Included(at).ToList() is [_, ..] file ? file : InNamespace(at);

    private static IEnumerable<Span> Included(Cursor at) =>
        from include in at.Selector?.File.Includes ?? []
        where include.Name.Source.FullPath == at.Path && include.Name.Start <= at.Offset && at.Offset < include.Name.End
        select include.File.Start;

    /// <summary>Of two namespaces that fit, such as <c>A</c> and <c>A.B</c>, the longer is meant.</summary>
    private static IEnumerable<Span> InNamespace(Cursor at) =>
        at.Analysis.WithUpstream.SelectMany(each => each.Plans, (_, plan) => plan.Spec.Syntax)
            .Where(spec => spec.TermFiles is not [] && StandsAt(spec.Namespace, at))
            .MaxBy(spec => spec.Namespace.Length)
            ?.TermFiles.Select(HeadOf)
        ?? [];

    private static Span HeadOf(TermFile file) => file.OwnNamespace?.Span ?? file.Source.Start;

    /// <summary>Whether the dotted name at the cursor starts with a namespace, and the cursor is in that.</summary>
    private static bool StandsAt(string space, Cursor at)
    {
        (string text, int start) = (at.Source.Text, at.Offset);
        for (; start > 0 && (text[start - 1] == '.' || Characters.ContinuesName(text[start - 1])); start--) { }

        int end = start + space.Length;
        return at.Offset <= end
            && text.AsSpan(start).StartsWith(space)
            && (end == text.Length || !Characters.ContinuesName(text[end]));
    }
}

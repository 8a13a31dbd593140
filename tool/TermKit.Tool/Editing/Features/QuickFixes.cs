using TermKit.Compiler.Sources;
using TermKit.Text;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>Offers the edits that the compiler has attached to its errors, and likely names for those of C#.</summary>
internal static class QuickFixes
{
    /// <param name="at">Some place in the file.</param>
    /// <param name="lines">The selection.</param>
    /// <param name="shown">What the editor shows there, which saves binding the C# again.</param>
    public static List<CodeAction> In(Cursor at, TextRange lines, IEnumerable<EditorDiagnostic> shown) =>
        [.. OfSpec(at, lines), .. shown.Where(IsUnknownName).Select(fault => OfCode(at, fault)).OfType<CodeAction>()];

    private static bool IsUnknownName(EditorDiagnostic fault) =>
        fault.Code is "CS0103" or "CS0117" or "CS0246" or "CS1061";

    private static IEnumerable<CodeAction> OfSpec(Cursor at, TextRange lines) =>
        from fault in at.Analysis.Diagnostics
        let place = fault.Span.ToRange()
        where
            fault.Span.Source.FullPath == at.Path
            && place.Start.Line <= lines.End.Line
            && lines.Start.Line <= place.End.Line
        where fault.Fix is not null && at.Analysis.CanEdit(fault.Fix.Span)
        select Action(fault.Fix!, Publisher.Describe(fault), at.Texts);

    private static CodeAction? OfCode(Cursor file, EditorDiagnostic fault)
    {
        Cursor at = file.MovedTo(file.Source.OffsetOf(fault.Range.End));
        IEnumerable<string> known = new Completion(at, takesSnippets: false).Items().Select(item => item.Label);
        return Spelling.Likely(at.Word.Text, known) is { } likely
            ? Action(Fix.Change(at.Word, likely), fault, at.Texts)
            : null;
    }

    private static CodeAction Action(Fix fix, EditorDiagnostic fault, Texts texts) =>
        new(
            fix.Title,
            [fault],
            new WorkspaceEdit(new() { [texts.UriOf(fix.Span.Source.FullPath)] = [new(fix.Span.ToRange(), fix.Text)] })
        );
}

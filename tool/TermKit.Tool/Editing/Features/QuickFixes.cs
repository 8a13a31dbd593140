using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>Offers the edits that the compiler has attached to its errors.</summary>
internal static class QuickFixes
{
    public static List<CodeAction> In(Cursor at, TextRange lines) =>
        [
            .. from fault in at.Analysis.Diagnostics
            let place = fault.Span.ToRange()
            where
                fault.Span.Source.FullPath == at.Path
                && place.Start.Line <= lines.End.Line
                && lines.Start.Line <= place.End.Line
            where fault.Fix is not null && at.Analysis.CanEdit(fault.Fix.Span)
            let edit = new TextEdit(fault.Fix!.Span.ToRange(), fault.Fix.Text)
            select new CodeAction(
                fault.Fix!.Title,
                [Publisher.Describe(fault)],
                new WorkspaceEdit(new() { [Places.UriOf(fault.Fix.Span.Source.FullPath)] = [edit] })
            ),
        ];
}

using System.Text.Json;

namespace TermKit.Tool.Editing.Protocol;

// The parts of the Language Server Protocol 3.17 that this server reads or writes.

/// <summary>A line and a count of UTF-16 units, both from 0.</summary>
internal sealed record Position(int Line, int Character);

internal sealed record TextRange(Position Start, Position End);

internal sealed record Location(string Uri, TextRange Range);

internal sealed record TextEdit(TextRange Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, List<TextEdit>> Changes);

internal sealed record Markup(string Value, string Kind)
{
    public const string Markdown = "markdown";
    public const string Plain = "plaintext";
}

/// <summary>A document, with its text when it is opened.</summary>
internal sealed record Document(string Uri, int? Version = null, string? Text = null);

internal sealed record Change(string Text);

internal sealed record FileEvent(string Uri, int Type)
{
    public const int Changed = 2;
}

/// <summary>What any request about a document may have.</summary>
internal sealed record DocumentParams(Document TextDocument, Position Position)
{
    public List<Change> ContentChanges { get; init; } = [];

    public TextRange? Range { get; init; }

    public string NewName { get; init; } = "";

    public JsonElement Context { get; init; }
}

internal sealed record WatchedFilesParams(List<FileEvent> Changes);

internal sealed record EditorDiagnostic(TextRange Range, int Severity, string Code, string Message)
{
    public const int Error = 1;
    public const int Warning = 2;
    public const string Own = "termkit";

    public string Source { get; } = Own;
}

internal sealed record Hover(Markup Contents, TextRange? Range);

internal enum ItemKind
{
    Method = 2,
    Function = 3,
    Constructor = 4,
    Field = 5,
    Variable = 6,
    Class = 7,
    Interface = 8,
    Module = 9,
    Property = 10,
    Keyword = 14,
    Snippet = 15,
}

internal sealed record CompletionItem(string Label, ItemKind Kind, string? Detail = null, string? Documentation = null)
{
    public const int IsSnippet = 2;

    public string? InsertText { get; init; }

    public int? InsertTextFormat { get; init; }
}

/// <summary>A parameter's label is its text, or where that starts and ends in its signature's.</summary>
internal sealed record ParameterInformation(object Label);

internal sealed record Signature(string Label, string? Documentation, List<ParameterInformation> Parameters)
{
    public static Signature Of(string name, IEnumerable<string> parameters, string? documentation, bool asOffsets)
    {
        (string label, List<ParameterInformation> places) = ($"{name}(", []);
        foreach (string parameter in parameters)
        {
            label += places is [] ? "" : ", ";
            places.Add(new(asOffsets ? (int[])[label.Length, label.Length + parameter.Length] : parameter));
            label += parameter;
        }

        return new Signature($"{label})", documentation, places);
    }
}

internal sealed record SignatureHelp(List<Signature> Signatures, int ActiveParameter, int ActiveSignature = 0);

internal sealed record DocumentSymbol(
    string Name,
    string Detail,
    int Kind,
    TextRange Range,
    TextRange SelectionRange,
    List<DocumentSymbol> Children
);

internal sealed record SymbolInformation(string Name, int Kind, Location Location, string? ContainerName);

internal sealed record FixCommand(string Title, List<WorkspaceEdit> Arguments)
{
    public const string Name = "termkit.fix";

    public string Command { get; } = Name;
}

internal sealed record CodeAction(string Title, List<EditorDiagnostic> Diagnostics, WorkspaceEdit Edit)
{
    public string Kind { get; } = "quickfix";
}

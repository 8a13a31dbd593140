using System.Text.Json;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>What a client has announced in <c>initialize</c>. It is sent nothing that needs more.</summary>
internal sealed class Client(JsonElement greeting)
{
    public bool TakesSnippets => Has("textDocument.completion.completionItem.snippetSupport");

    /// <summary>The formats are in the order of preference.</summary>
    public bool PrefersMarkdown =>
        Capability("textDocument.hover.contentFormat")
            .Items()
            .Select(format => $"{format}")
            .FirstOrDefault(format => format is Markup.Markdown or Markup.Plain) == Markup.Markdown;

    public bool TakesLabelOffsets =>
        Has("textDocument.signatureHelp.signatureInformation.parameterInformation.labelOffsetSupport");

    public bool TakesSymbolTrees => Has("textDocument.documentSymbol.hierarchicalDocumentSymbolSupport");

    /// <summary>One that lists its kinds promises to bear with any other too.</summary>
    public bool TakesNewSymbolKinds => Has("textDocument.documentSymbol.symbolKind.valueSet");

    public bool TakesCodeActions => Has("textDocument.codeAction.codeActionLiteralSupport");

    /// <summary>Whether a fix must be a command, which has the server send the edit.</summary>
    public bool FixesByCommand => !TakesCodeActions && Has("workspace.applyEdit");

    public bool PreparesRenames => Has("textDocument.rename.prepareSupport");

    public bool WatchesOnRequest => Has("workspace.didChangeWatchedFiles.dynamicRegistration");

    /// <summary>The folders that the user has opened.</summary>
    public List<string> Roots =>
        [
            .. greeting
                .At("workspaceFolders")
                .Items()
                .Select(folder => folder.At("uri"))
                .Append(greeting.At("rootUri"))
                .Select(uri => Places.PathOf($"{uri}")?.TrimEnd('/'))
                .OfType<string>()
                .Where(Directory.Exists),
        ];

    private JsonElement Capability(string path) => greeting.At($"capabilities.{path}");

    private bool Has(string path) =>
        Capability(path).ValueKind is JsonValueKind.True or JsonValueKind.Object or JsonValueKind.Array;
}

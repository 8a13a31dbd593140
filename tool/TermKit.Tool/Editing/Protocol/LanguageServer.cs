using System.Text.Json;
using StreamJsonRpc;
using TermKit.CSharp;
using TermKit.Tool.Editing.Features;
using TermKit.Tool.Editing.Projects;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>
/// The methods of the protocol. Each takes what it needs of the documents at once, and then works alone.
/// </summary>
internal sealed class LanguageServer(Workspace workspace)
{
    private readonly TaskCompletionSource<int> exit = new();
    private bool takesSnippets;

    /// <summary>Serves until the client says exit, or goes away; and gives the exit code.</summary>
    public static async Task<int> ServeAsync(Stream input, Stream output, TextWriter log)
    {
        var lifecycle = new Lifecycle();
        await using var messages = new MessageStream(input, output, lifecycle);
        using var rpc = new JsonRpc(messages);
        var workspace = new Workspace(new Publisher(rpc), TextWriter.Synchronized(log));
        var server = new LanguageServer(workspace);
        rpc.AddLocalRpcTarget(server, new JsonRpcTargetOptions { UseSingleObjectParameterDeserialization = true });
        rpc.StartListening();
        await Task.WhenAny(server.exit.Task, rpc.Completion);
        if (!lifecycle.HasSeenShutdown)
        {
            await log.WriteLineAsync("The client went away without a 'shutdown' request.");
        }

        return lifecycle.HasSeenShutdown ? CommandLine.Done : CommandLine.Fault;
    }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(JsonElement call)
    {
        string[] path = ["capabilities", "textDocument", "completion", "completionItem", "snippetSupport"];
        takesSnippets = path.Aggregate(call, Member).ValueKind == JsonValueKind.True;
        return new
        {
            ServerInfo = new { Name = "TermKit", Version = typeof(TermNode).Assembly.GetName().Version!.ToString(3) },
            Capabilities = new
            {
                TextDocumentSync = new { OpenClose = true, Change = 1, Save = true },
                CompletionProvider = new { TriggerCharacters = ".%@(".Select(c => $"{c}") },
                SignatureHelpProvider = new { TriggerCharacters = "(,".Select(c => $"{c}") },
                HoverProvider = true,
                DefinitionProvider = true,
                ReferencesProvider = true,
                RenameProvider = new { PrepareProvider = true },
                DocumentSymbolProvider = true,
                CodeActionProvider = true,
                SemanticTokensProvider = new { Legend = Colours.Legend, Full = true },
            },
        };
    }

    [JsonRpcMethod("shutdown")]
    public static object? Shutdown(JsonElement? _ = null) => null;

    [JsonRpcMethod("exit")]
    public void Exit(JsonElement? _ = null) => exit.TrySetResult(0);

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentParams call) => workspace.Edit(call.TextDocument, call.TextDocument.Text);

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Change(DocumentParams call) => workspace.Edit(call.TextDocument, call.ContentChanges[^1].Text);

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams call) => workspace.Edit(call.TextDocument, null);

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Save(DocumentParams _) => workspace.Refresh(reloads: false);

    [JsonRpcMethod("workspace/didChangeWatchedFiles", UseSingleObjectParameterDeserialization = true)]
    public void Watch(WatchedFilesParams call)
    {
        // Loading a project writes to its obj folder, which must not load it again.
        List<FileEvent> changes = call.Changes.FindAll(each =>
            !each.Uri.Contains("/obj/", StringComparison.Ordinal)
            || each.Uri.EndsWith("/project.assets.json", StringComparison.Ordinal)
        );
        if (changes is not [])
        {
            workspace.Refresh(changes.Exists(each => each.Type != FileEvent.Changed || ProjectFile.Shapes(each.Uri)));
        }
    }

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public Task<List<CompletionItem>?> Complete(DocumentParams call) =>
        Answer(call, Needs.Anything, at => new Completion(at, takesSnippets).Items());

    [JsonRpcMethod("textDocument/signatureHelp", UseSingleObjectParameterDeserialization = true)]
    public Task<SignatureHelp?> Signature(DocumentParams call) => Answer(call, Needs.Anything, Signatures.At);

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Task<Hover?> Hover(DocumentParams call) => Answer(call, Needs.Current, Hovers.At);

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Task<List<Location>?> Definition(DocumentParams call) => Answer(call, Needs.Current, Navigation.Definitions);

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public Task<List<Location>?> References(DocumentParams call) =>
        Answer(call, Needs.Current, at =>
            Navigation.References(at, Member(call.Context, "includeDeclaration").ValueKind != JsonValueKind.False)
        );

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public Task<TextRange?> PrepareRename(DocumentParams call) => Answer(call, Needs.Current, Renaming.Prepare);

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public Task<WorkspaceEdit?> Rename(DocumentParams call) =>
        Answer(call, Needs.Current, at => Renaming.Edit(at, call.NewName));

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public Task<List<DocumentSymbol>?> Symbols(DocumentParams call) => Answer(call, Needs.Current, Outline.Of);

    [JsonRpcMethod("textDocument/semanticTokens/full", UseSingleObjectParameterDeserialization = true)]
    public Task<object?> Tokens(DocumentParams call) =>
        Answer<object>(call, Needs.Current, at => new { Data = Colours.Of(at) });

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public Task<List<CodeAction>?> Fixes(DocumentParams call) =>
        Answer(call, Needs.Current, at => QuickFixes.In(at, call.Range!, DiagnosticsIn(call.Context)));

    private static JsonElement Member(JsonElement owner, string name) =>
        owner.ValueKind == JsonValueKind.Object && owner.TryGetProperty(name, out JsonElement member)
            ? member
            : default;

    /// <summary>Other servers' diagnostics may be among them, in other shapes.</summary>
    private static IEnumerable<EditorDiagnostic> DiagnosticsIn(JsonElement context) =>
        Member(context, "diagnostics") is { ValueKind: JsonValueKind.Array } all
            ? all.EnumerateArray()
                .Where(each => $"{Member(each, "source")}" == EditorDiagnostic.Own)
                .Select(each => each.Deserialize<EditorDiagnostic>(JsonSerializerOptions.Web)!)
            : [];

    private async Task<T?> Answer<T>(DocumentParams call, Needs needs, Func<Cursor, T?> feature)
        where T : class =>
        await workspace.CursorAt(call.TextDocument.Uri, call.Position ?? new(0, 0), needs) is { } cursor
            ? await Task.Run(() => Generator.OnOwnThread(() => feature(cursor)))
            : null;
}

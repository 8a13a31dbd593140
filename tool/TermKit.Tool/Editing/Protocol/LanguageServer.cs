using System.Text.Json;
using StreamJsonRpc;
using TermKit.Compiler.Driving;
using TermKit.Tool.Editing.Features;
using TermKit.Tool.Editing.Projects;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>
/// The methods of the protocol. Each takes what it needs of the documents at once, and then works alone.
/// </summary>
internal sealed class LanguageServer(Workspace workspace, Publisher publisher)
{
    private const string FilesChanged = "workspace/didChangeWatchedFiles";

    private static readonly string[] Watched =
    [
        "**/*.{k,burg,jbg,jburg,cs,csproj,props,targets}",
        "**/*.phyla.{yaml,yml}",
        "**/project.assets.json",
    ];

    private readonly TaskCompletionSource<int> exit = new();
    private Client client = new(default);

    /// <summary>Serves until the client says exit, or goes away; and gives the exit code.</summary>
    public static async Task<int> ServeAsync(Stream input, Stream output, TextWriter log)
    {
        var lifecycle = new Lifecycle();
        await using var messages = new MessageStream(input, output, lifecycle);
        using var rpc = new JsonRpc(messages);
        var publisher = new Publisher(rpc);
        var server = new LanguageServer(new Workspace(publisher, TextWriter.Synchronized(log)), publisher);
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
    public object Initialize(JsonElement? call = null)
    {
        client = new Client(call?.Clone() ?? default);
        workspace.Neighbourhood = new Neighbourhood(client.Roots);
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
                RenameProvider = client.PreparesRenames ? new { PrepareProvider = true } : (object)true,
                DocumentSymbolProvider = true,
                CodeActionProvider = client.TakesCodeActions || client.FixesByCommand,
                ExecuteCommandProvider = client.FixesByCommand ? new { Commands = (string[])[FixCommand.Name] } : null,
                SemanticTokensProvider = new { Legend = Colours.Legend, Full = true },
            },
        };
    }

    [JsonRpcMethod("initialized", UseSingleObjectParameterDeserialization = true)]
    public void Initialized(JsonElement? _ = null)
    {
        if (client.WatchesOnRequest)
        {
            var options = new { Watchers = Watched.Select(pattern => new { GlobPattern = pattern }) };
            var watching = new { Id = FilesChanged, Method = FilesChanged, RegisterOptions = options };
            publisher.Ask("client/registerCapability", new { Registrations = (object[])[watching] });
        }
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

    [JsonRpcMethod(FilesChanged, UseSingleObjectParameterDeserialization = true)]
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
        Answer(call, Needs.Anything, at => new Completion(at, client.TakesSnippets).Items());

    [JsonRpcMethod("textDocument/signatureHelp", UseSingleObjectParameterDeserialization = true)]
    public Task<SignatureHelp?> Signature(DocumentParams call) =>
        Answer(call, Needs.Anything, at => Signatures.At(at, client.TakesLabelOffsets));

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public Task<Hover?> Hover(DocumentParams call) =>
        Answer(call, Needs.Current, at => Hovers.At(at, client.PrefersMarkdown));

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public Task<List<Location>?> Definition(DocumentParams call) => Answer(call, Needs.Current, Navigation.Definitions);

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public Task<List<Location>?> References(DocumentParams call) =>
        Answer(call, Needs.Disk, at =>
            Navigation.References(at, call.Context.At("includeDeclaration").ValueKind != JsonValueKind.False)
        );

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public Task<TextRange?> PrepareRename(DocumentParams call) => Answer(call, Needs.Current, Renaming.Prepare);

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public Task<WorkspaceEdit?> Rename(DocumentParams call) =>
        Answer(call, Needs.Disk, at => Renaming.Edit(at, call.NewName));

    [JsonRpcMethod("textDocument/documentSymbol", UseSingleObjectParameterDeserialization = true)]
    public Task<object?> Symbols(DocumentParams call) => Answer(call, Needs.Current, at => Outline.For(client, at));

    [JsonRpcMethod("textDocument/semanticTokens/full", UseSingleObjectParameterDeserialization = true)]
    public Task<object?> Tokens(DocumentParams call) =>
        Answer<object>(call, Needs.Current, at => new { Data = Colours.Of(at) });

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public Task<object?> Fixes(DocumentParams call) =>
        Answer<object>(call, Needs.Current, at =>
        {
            List<CodeAction> fixes = QuickFixes.In(at, call.Range!, DiagnosticsIn(call.Context));
            return client.TakesCodeActions ? fixes
                : client.FixesByCommand ? fixes.ConvertAll(fix => new FixCommand(fix.Title, [fix.Edit]))
                : [];
        });

    [JsonRpcMethod("workspace/executeCommand", UseSingleObjectParameterDeserialization = true)]
    public void Fix(FixCommand call) => publisher.Ask("workspace/applyEdit", new { Edit = call.Arguments[0] });

    /// <summary>Other servers' diagnostics may be among them, in other shapes.</summary>
    private static IEnumerable<EditorDiagnostic> DiagnosticsIn(JsonElement context) =>
        from each in context.At("diagnostics").Items()
        where $"{each.At("source")}" == EditorDiagnostic.Own
        select each.Deserialize<EditorDiagnostic>(JsonSerializerOptions.Web)!;

    private async Task<T?> Answer<T>(DocumentParams call, Needs needs, Func<Cursor, T?> feature)
        where T : class =>
        await workspace.CursorAt(call.TextDocument.Uri, call.Position ?? new(0, 0), needs) is { } cursor
            ? await Task.Run(() => Generator.OnOwnThread(() => feature(cursor)))
            : null;
}

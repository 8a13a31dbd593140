using StreamJsonRpc;
using TermKit.Compiler.Sources;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>What the server sends unasked. It takes back the diagnostics that no longer hold.</summary>
internal sealed class Publisher(JsonRpc rpc)
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, ILookup<string, EditorDiagnostic>> shown = [];

    public static EditorDiagnostic Describe(Diagnostic fault) =>
        new(
            fault.Span.ToRange(),
            fault.IsError ? EditorDiagnostic.Error : EditorDiagnostic.Warning,
            fault.Code,
            fault.Message
        );

    /// <param name="project">Whose diagnostics these replace.</param>
    /// <param name="found">The diagnostics, by URI.</param>
    /// <param name="open">Its open documents, which hear even if nothing has changed.</param>
    public void Show(string project, ILookup<string, EditorDiagnostic> found, List<Document> open)
    {
        lock (gate)
        {
            // What was shown comes first: a client may take the old spelling of a URI for the same as the new.
            ILookup<string, EditorDiagnostic>? before = shown.GetValueOrDefault(project);
            IEnumerable<string> uris = (before ?? found).Concat(found).Select(file => file.Key);
            foreach (string uri in uris.Union(open.Select(each => each.Uri)))
            {
                Document? document = open.Find(each => each.Uri == uri);
                if (document is not null || !found[uri].SequenceEqual(before?[uri] ?? []))
                {
                    Notify("textDocument/publishDiagnostics", new { uri, document?.Version, Diagnostics = found[uri] });
                }
            }

            shown[project] = found;
        }
    }

    public void Withdraw(string project) => Show(project, Array.Empty<EditorDiagnostic>().ToLookup(_ => ""), []);

    public void Warn(string message) =>
        Notify("window/showMessage", new { Type = EditorDiagnostic.Warning, Message = message });

    /// <summary>Sends a request whose answer is of no use.</summary>
    public void Ask(string method, object message) => Forget(rpc.InvokeWithParameterObjectAsync(method, message));

    // If the client has gone, the server is about to end.
    private static void Forget(Task sending) => _ = sending.ContinueWith(sent => sent.Exception, TaskScheduler.Default);

    private void Notify(string method, object message) => Forget(rpc.NotifyWithParameterObjectAsync(method, message));
}

using StreamJsonRpc;
using TermKit.Compiler.Sources;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>Sends a project's diagnostics to the client, and takes back those that no longer hold.</summary>
internal sealed class Publisher(JsonRpc rpc)
{
    private readonly Lock gate = new();
    private readonly Dictionary<string, Dictionary<string, List<EditorDiagnostic>>> shown = [];

    public static EditorDiagnostic Describe(Diagnostic fault) =>
        new(
            fault.Span.ToRange(),
            fault.IsError ? EditorDiagnostic.Error : EditorDiagnostic.Warning,
            fault.Code,
            fault.Message
        );

    /// <param name="project">Whose diagnostics these replace.</param>
    /// <param name="found">The diagnostics, by path.</param>
    /// <param name="open">Its open documents, which hear even if nothing has changed.</param>
    public void Show(
        string project,
        IEnumerable<(string Path, EditorDiagnostic Item)> found,
        Dictionary<string, Document> open
    )
    {
        var now = found
            .GroupBy(each => each.Path, each => each.Item)
            .ToDictionary(file => file.Key, file => file.ToList());
        lock (gate)
        {
            Dictionary<string, List<EditorDiagnostic>> before = shown.GetValueOrDefault(project, []);
            foreach (string path in now.Keys.Union(before.Keys).Union(open.Keys))
            {
                List<EditorDiagnostic> items = now.GetValueOrDefault(path, []);
                if (
                    open.TryGetValue(path, out Document? document)
                    || !items.SequenceEqual(before.GetValueOrDefault(path, []))
                )
                {
                    Notify(
                        "textDocument/publishDiagnostics",
                        new
                        {
                            Uri = document?.Uri ?? Places.UriOf(path),
                            document?.Version,
                            Diagnostics = items,
                        }
                    );
                }
            }

            shown[project] = now;
        }
    }

    public void Warn(string message) =>
        Notify("window/showMessage", new { Type = EditorDiagnostic.Warning, Message = message });

    // If the client has gone, the server is about to end.
    private void Notify(string method, object message) =>
        _ = rpc.NotifyWithParameterObjectAsync(method, message)
            .ContinueWith(sent => sent.Exception, TaskScheduler.Default);
}

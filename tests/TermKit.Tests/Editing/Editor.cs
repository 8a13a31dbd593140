using System.Collections.Concurrent;
using System.Globalization;
using System.IO.Pipelines;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using TermKit.Tool;

namespace TermKit.Tests.Editing;

/// <summary>
/// A client of <c>termkit lsp</c> that speaks in bytes. A <c>‸</c> in a text is where the cursor goes.
/// </summary>
internal sealed class Editor : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Scratch scratch = new();
    private readonly BlockingCollection<JsonNode> incoming = [];
    private readonly Dictionary<string, JsonNode> published = [];
    private readonly Dictionary<string, (int Version, string Text)> open = [];
    private readonly Dictionary<string, JsonNode> asked = [];
    private readonly StringWriter log = new();
    private readonly Stream toServer;
    private readonly string folder;
    private (string Name, object Position) cursor;
    private int count;

    public Editor(string folder = null, bool takesSnippets = false, string capabilities = null, string root = null)
    {
        this.folder = folder ?? scratch.PathOf("mes spécs #1");
        Directory.CreateDirectory(this.folder);
        (Pipe input, Pipe output) = (new(), new());
        toServer = input.Writer.AsStream();
        Server = OnThread(() =>
        {
            using var terminal = new Terminal(input.Reader.AsStream(), output.Writer.AsStream(), log, this.folder);
            return CommandLine.Run(["lsp"], terminal);
        });
        _ = OnThread(() => Listen(new BufferedStream(output.Reader.AsStream())));
        _ = Server.ContinueWith(_ => output.Writer.Complete(), TaskScheduler.Default);
        JsonNode announced = JsonNode.Parse(capabilities ?? Capabilities(takesSnippets));
        string rootUri = root is null ? null : UriOf(root);
        Welcome = Request("initialize", new { capabilities = announced, rootUri })["result"];
        Notify("initialized", new { });
    }

    /// <summary>Gives the exit code.</summary>
    public Task<int> Server { get; }

    public JsonNode Welcome { get; }

    public List<string> Warnings { get; } = [];

    /// <summary>Turns the usual spelling of a URI into this client's.</summary>
    public Func<string, string> Respell { get; init; } = uri => uri;

    public string UriOf(string name) =>
        Respell(
            "file:///" + string.Join('/', PathOf(name).Split('/', '\\').Select(Uri.EscapeDataString)).TrimStart('/')
        );

    public string TextOf(string name) => open.TryGetValue(name, out var it) ? it.Text : File.ReadAllText(PathOf(name));

    /// <summary>Writes a file, as another program would: the server is not told.</summary>
    public Editor Plant(string name, string text)
    {
        scratch.Write(PathOf(name), text);
        return this;
    }

    public Editor Save(string name, string text)
    {
        Plant(name, text);
        Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = UriOf(name), type = 1 } } });
        return this;
    }

    /// <summary>Opens or changes a document, and leaves the disk as it is.</summary>
    public Editor Type(string name, string marked)
    {
        string[] lines = marked.Split('‸')[0].ReplaceLineEndings("\n").Split('\n');
        cursor = (name, new { line = lines.Length - 1, character = lines[^1].Length });
        (bool isNew, string text, int version) = (!open.ContainsKey(name), marked.Replace("‸", ""), ++count);
        open[name] = (version, text);
        var textDocument = new
        {
            uri = UriOf(name),
            version,
            text,
        };
        Notify(
            $"textDocument/did{(isNew ? "Open" : "Change")}",
            new { textDocument, contentChanges = new[] { new { text } } }
        );
        return this;
    }

    public Editor Close(string name)
    {
        open.Remove(name);
        Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(name) } });
        return this;
    }

    /// <summary>The whole response to a request at the cursor.</summary>
    public JsonNode Try(string method, string newName = null, bool includeDeclaration = true) =>
        Request(
            $"textDocument/{method}",
            new
            {
                textDocument = new { uri = UriOf(cursor.Name) },
                position = cursor.Position,
                range = new { start = cursor.Position, end = cursor.Position },
                context = new
                {
                    includeDeclaration,
                    diagnostics = published.GetValueOrDefault(UriOf(cursor.Name))?["diagnostics"],
                },
                newName,
            }
        );

    public JsonNode Ask(string method, string newName = null, bool includeDeclaration = true)
    {
        JsonNode response = Try(method, newName, includeDeclaration);
        Assert.True(response.AsObject().ContainsKey("result"), response.ToJsonString());
        return response["result"];
    }

    /// <summary>Renames what is at the cursor, and gives the names of the files that it has changed.</summary>
    public string[] Rename(string newName)
    {
        JsonNode edit = Ask("rename", newName);
        Apply(edit);
        return [.. edit["changes"].AsObject().Select(file => NameOf(file.Key)).Order(StringComparer.Ordinal)];
    }

    /// <summary>Why a rename is refused.</summary>
    public string Refusal(string newName)
    {
        JsonNode response = Try("rename", newName);
        Assert.True((int?)response["error"]?["code"] == -32803, response.ToJsonString());
        return (string)response["error"]["message"];
    }

    /// <summary>Waits until a file's diagnostics are these, each as its code and the text that it marks.</summary>
    public Editor Shows(string name, params string[] expected)
    {
        string[] Now() =>
            published.GetValueOrDefault(UriOf(name)) is { } last
            && (int?)last["version"] == (open.TryGetValue(name, out var it) ? it.Version : null)
                ? [.. last["diagnostics"].AsArray().Select(each => $"{each["code"]} {Marked(name, each["range"])}")]
                : null;

        while (Now()?.SequenceEqual(expected) != true && Next() is not null) { }

        Assert.Equal(expected, Now());
        return this;
    }

    /// <summary>Each location as its file and its line, with the range in guillemets.</summary>
    public string[] Lines(JsonNode locations) =>
        [
            .. from place in locations.AsArray()
            let name = NameOf((string)place["uri"])
            let text = Replace(TextOf(name), place["range"], $"«{Marked(name, place["range"])}»")
            select $"{name}: {text.Split('\n').First(line => line.Contains('«')).Trim()}",
        ];

    public Editor Apply(JsonNode edit)
    {
        foreach ((string uri, JsonNode edits) in edit["changes"].AsObject())
        {
            string text = TextOf(NameOf(uri));
            IEnumerable<JsonNode> backwards = edits
                .AsArray()
                .OrderByDescending(each => OffsetOf(text, each["range"]["start"]));
            Type(
                NameOf(uri),
                backwards.Aggregate(text, (now, each) => Replace(now, each["range"], (string)each["newText"]))
            );
        }

        return this;
    }

    public string Marked(string name, JsonNode range) =>
        TextOf(name)[OffsetOf(TextOf(name), range["start"])..OffsetOf(TextOf(name), range["end"])];

    public JsonNode Request(string method, object call)
    {
        int id = ++count;
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", id, method, @params = call }));
        return Await(message => (int?)message["id"] == id && message["method"] is null);
    }

    /// <summary>Waits for a request from the server, and gives its parameters.</summary>
    public JsonNode Asked(string method) =>
        asked.GetValueOrDefault(method) ?? Await(message => (string)message["method"] == method)["params"];

    public void Notify(string method, object call) =>
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = call }));

    public void Send(string json) => Write($"Content-Length: {Encoding.UTF8.GetByteCount(json)}\r\n\r\n{json}");

    public void Write(string bytes) => toServer.Write(Encoding.UTF8.GetBytes(bytes));

    public JsonNode Await(Func<JsonNode, bool> isWanted)
    {
        JsonNode message;
        while (!isWanted(message = Next() ?? throw new TimeoutException($"No answer. {log}"))) { }

        return message;
    }

    public void Dispose()
    {
        toServer.Dispose();
        Assert.True(Server.Wait(Patience));
        scratch.Dispose();
    }

    private static string Capabilities(bool takesSnippets) =>
        $$"""
            { "textDocument": {
                "completion": { "completionItem": { "snippetSupport": {{(takesSnippets ? "true" : "false")}} } },
                "hover": { "contentFormat": ["markdown", "plaintext"] },
                "signatureHelp": { "signatureInformation": { "parameterInformation": { "labelOffsetSupport": true } } },
                "documentSymbol": { "hierarchicalDocumentSymbolSupport": true, "symbolKind": { "valueSet": [23] } },
                "codeAction": { "codeActionLiteralSupport": { "codeActionKind": { "valueSet": ["quickfix"] } } },
                "rename": { "prepareSupport": true }
            } }
            """;

    private static Task<T> OnThread<T>(Func<T> work) => Task.Factory.StartNew(work, TaskCreationOptions.LongRunning);

    private static string Replace(string text, JsonNode range, string with) =>
        text[..OffsetOf(text, range["start"])] + with + text[OffsetOf(text, range["end"])..];

    private static int OffsetOf(string text, JsonNode position)
    {
        int at = 0;
        for (int line = (int)position["line"]; line > 0 && at < text.Length; at++)
        {
            line -= text[at] == '\n' || (text[at] == '\r' && !text.AsSpan(at).StartsWith("\r\n")) ? 1 : 0;
        }

        return Math.Min(text.Length, at + (int)position["character"]);
    }

    private string PathOf(string name) => Path.GetFullPath(name, folder);

    private string NameOf(string uri) => Path.GetRelativePath(folder, new Uri(uri).LocalPath).Replace('\\', '/');

    private JsonNode Next()
    {
        if (incoming.TryTake(out JsonNode message, Patience) && (string)message["method"] is { } method)
        {
            if (method == "window/showMessage")
            {
                Warnings.Add((string)message["params"]["message"]);
            }
            else if (message["id"] is { } id)
            {
                asked[method] = message["params"];
                Send($$"""{"jsonrpc":"2.0","id":{{id.ToJsonString()}},"result":null}""");
            }
            else
            {
                published[(string)message["params"]["uri"]] = message["params"];
            }
        }

        Assert.Equal("", log.ToString());
        return message;
    }

    private bool Listen(Stream stream)
    {
        string header = "";
        for (int next; (next = stream.ReadByte()) >= 0;)
        {
            if ((header += (char)next).EndsWith("\r\n\r\n", StringComparison.Ordinal))
            {
                byte[] body = new byte[int.Parse(header["Content-Length:".Length..], CultureInfo.InvariantCulture)];
                stream.ReadExactly(body);
                incoming.Add(JsonNode.Parse(body));
                header = "";
            }
        }

        incoming.CompleteAdding();
        return true;
    }
}

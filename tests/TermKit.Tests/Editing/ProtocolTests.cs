using System.Text;
using TermKit.Compiler.Sources;
using TermKit.Tool;

namespace TermKit.Tests.Editing;

public sealed class ProtocolTests : IDisposable
{
    private static readonly string[] Requests =
    [
        "completion",
        "signatureHelp",
        "hover",
        "definition",
        "references",
        "documentSymbol",
        "codeAction",
        "semanticTokens/full",
    ];

    private readonly Editor editor = Folder.Open();

    public void Dispose() => editor.Dispose();

    [Theory]
    [InlineData(true, 0)]
    [InlineData(false, 1)]
    public async Task The_exit_code_says_whether_it_was_shut_down(bool shutsDown, int code)
    {
        if (shutsDown)
        {
            editor.Send("""{"jsonrpc":"2.0","id":900,"method":"shutdown"}""");
            Assert.True(editor.Await(message => (int?)message["id"] == 900).AsObject().ContainsKey("result"));
        }

        editor.Send("""{"jsonrpc":"2.0","method":"exit"}""");
        Assert.Equal(code, await editor.Server);
    }

    [Theory]
    [InlineData("", 1, "The client went away without a 'shutdown' request.")]
    [InlineData("Content-Length: 44\r\n\r\n{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"shutdown\"}", 0, "")]
    public void The_input_may_end_at_any_time(string input, int code, string message)
    {
        using var log = new StringWriter();
        using var terminal = new Terminal(new MemoryStream(Encoding.ASCII.GetBytes(input)), Stream.Null, log, ".");
        Assert.Equal((code, message), (CommandLine.Run(["lsp"], terminal), log.ToString().Trim()));
    }

    [Theory]
    [InlineData("textDocument/hover")]
    [InlineData("shutdown")]
    public void A_request_before_initialize_is_refused(string method)
    {
        string json = $$"""{"jsonrpc":"2.0","id":1,"method":"{{method}}"}""";
        using var input = new MemoryStream(Encoding.ASCII.GetBytes($"Content-Length: {json.Length}\r\n\r\n{json}"));
        using var output = new MemoryStream();
        using var terminal = new Terminal(input, output, TextWriter.Null, ".");
        CommandLine.Run(["lsp"], terminal);
        Assert.Contains("\"code\":-32002", Encoding.ASCII.GetString(output.ToArray()));
    }

    [Fact]
    public void A_second_initialize_is_refused()
    {
        Assert.Equal(-32600, (int)editor.Request("initialize", new { })["error"]["code"]);
        StillWorks();
    }

    [Theory]
    [InlineData("textDocument/hover")]
    [InlineData("initialize")]
    [InlineData("shutdown")]
    public void A_request_after_shutdown_is_refused(string method)
    {
        editor.Request("shutdown", new { });
        Assert.Equal(-32600, (int)editor.Request(method, new { })["error"]["code"]);
    }

    [Theory]
    [InlineData("{ not JSON")]
    [InlineData("")]
    [InlineData("[1, 2]")]
    [InlineData("""{"jsonrpc":"2.0"}""")]
    [InlineData("""{"jsonrpc":"2.0","id":900,"method":"no/such"}""")]
    [InlineData("""{"jsonrpc":"2.0","id":900,"method":"textDocument/hover","params":{"textDocument":7}}""")]
    [InlineData("""{"jsonrpc":"2.0","id":900,"method":"textDocument/hover","params":{}}""")]
    public void A_malformed_message_gets_an_error_and_the_next_an_answer(string json)
    {
        editor.Send(json);
        editor.Await(message => message["error"] is not null);
        StillWorks();
    }

    [Theory]
    [InlineData("Nonsense\r\n\r\n")]
    [InlineData("Content-Length: -5\r\n\r\n")]
    [InlineData("Content-Length: 2\r\n\r\n{ \"cut\": 1 }")]
    [InlineData("Content-Length: 999999999999\r\n\r\n{}")]
    [InlineData("Content-Length: 37\r\n\r\n{\"jsonrpc\":\"2.0\",\"id\":900,\"result\":1}")]
    [InlineData("Content-Length: 49\r\n\r\n{\"jsonrpc\":\"2.0\",\"method\":\"textDocument/didOpen\"}")]
    public void Stray_bytes_are_passed_over(string bytes)
    {
        editor.Write(bytes);
        StillWorks();
    }

    [Fact]
    public void A_huge_file_is_refused_as_in_a_build()
    {
        editor.Type("rules.k", new string(' ', Limits.FileBytes + 1)).Shows("rules.k", "TK1001 ");
        StillWorks();
    }

    [Fact]
    public void Every_request_is_answered_at_every_stage_of_typing()
    {
        const string Text =
            "%rewrite fold { Add(x ~ Call(\"f\", [_, ..r])) where n := size(x) provided (n > 1) -> { x }; }";
        for (int typed = 0; typed <= Text.Length; typed += 3)
        {
            editor.Type("rules.k", Text[..typed]);
            Assert.All(Requests, request => editor.Ask(request));
        }
    }

    [Fact]
    public void A_document_that_is_no_file_has_no_answers()
    {
        var call = new { textDocument = new { uri = "untitled:1" }, position = new { line = 0, character = 0 } };
        Assert.Equal("null", editor.Request("textDocument/hover", call).AsObject()["result"]?.ToString() ?? "null");
        StillWorks();
    }

    private void StillWorks() => editor.Type("rules.k", "Nun(0) -> <fold: Num(1)>;").Shows("rules.k", "TK3001 Nun");
}

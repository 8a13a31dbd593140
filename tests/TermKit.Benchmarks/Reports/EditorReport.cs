using System.Diagnostics;
using System.Text.Json;
using System.Threading.Channels;
using StreamJsonRpc;

namespace TermKit.Benchmarks.Reports;

/// <summary>How long an editor waits for the language server, on unsaved edits of the LLVM sample.</summary>
internal sealed class EditorReport(Bench bench)
{
    private const int Runs = 21;
    private const int Edits = 1_000;

    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    // A typist pauses, and the server's check of the C# ends.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(300);

    private readonly Channel<string> published = Channel.CreateUnbounded<string>();
    private int version;

    public async Task RunAsync()
    {
        bench.Run("dotnet", "restore", Path.Combine(Bench.Repository, "samples/Llvm"));
        Table.Start(
            "The language server",
            "File",
            "First errors",
            "Spec error",
            "C# error",
            "Completion",
            "Completion in C#",
            "Memory after 100 and 1,000 edits"
        );
        await MeasureAsync("LlvmIr/Optimizing/Fold.k", "Add(x, y)", " -> <fold: x>;");
        await MeasureAsync("Llvm/X86/X86.burg", "reg = Add(reg x, reg y)", ": 1 => x;");
    }

    private static async Task<double> TimeAsync(Func<Task> work)
    {
        long start = Stopwatch.GetTimestamp();
        await work();
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }

    private static async Task<string> MedianAsync(Func<int, Task> work)
    {
        List<double> times = [];
        for (int run = 0; run < Runs; run++)
        {
            await Task.Delay(Pause);
            times.Add(await TimeAsync(() => work(run)));
        }

        return Table.Ms(times.Order().ElementAt(Runs / 2));
    }

    private async Task MeasureAsync(string file, string pattern, string result)
    {
        string path = Path.Combine(Bench.Repository, "samples", file);
        (string uri, string text) = (new Uri(path).AbsoluteUri, await File.ReadAllTextAsync(path));
        using Process server = Process.Start(
            new ProcessStartInfo("dotnet", [Bench.ToolPath, "lsp"])
            {
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
            }
        )!;
        using JsonRpc rpc = await ConnectAsync(server);
        string[] times =
        [
            Table.Ms(await TimeAsync(() => BreakCodeAsync(0))),
            await MedianAsync(BreakSpecAsync),
            await MedianAsync(BreakCodeAsync),
            await MedianAsync(_ => CompleteAsync(pattern[..^2], "Const")),
            await MedianAsync(_ => CompleteAsync($"{pattern} provided (x.", "Rewrite")),
        ];
        List<long> megabytes = [];
        for (int edit = 1; edit <= Edits; edit++)
        {
            await (edit % 10 == 0 ? BreakCodeAsync(edit) : BreakSpecAsync(edit));
            server.Refresh();
            megabytes.Add(server.WorkingSet64 / 1_000_000);
        }

        Table.Row([Path.GetFileName(file), .. times, $"{megabytes[..100].Max()} MB, {megabytes[^100..].Max()} MB"]);
        await rpc.InvokeAsync("shutdown");
        server.StandardInput.Close();

        Task BreakSpecAsync(int run) => ExpectAsync(pattern.Replace("Add", $"Add{run}x") + result, $"Add{run}x");

        Task BreakCodeAsync(int run) => ExpectAsync($"{pattern} provided (x.Code{run}){result}", $"Code{run}");

        Task TypeAsync(string line) =>
            rpc.NotifyWithParameterObjectAsync(
                "textDocument/didChange",
                new
                {
                    textDocument = new { uri, version = ++version },
                    contentChanges = new[] { new { text = text + line } },
                }
            );

        async Task ExpectAsync(string line, string fault)
        {
            await TypeAsync(line);
            while (!(await published.Reader.ReadAsync().AsTask().WaitAsync(Patience)).Contains(fault)) { }
        }

        async Task CompleteAsync(string line, string expected)
        {
            await TypeAsync(line);
            var position = new { line = text.Count(c => c == '\n'), character = line.Length };
            JsonElement items = await rpc.InvokeWithParameterObjectAsync<JsonElement>(
                "textDocument/completion",
                new { textDocument = new { uri }, position }
            );
            if (!items.GetRawText().Contains($"\"{expected}\""))
            {
                throw new InvalidDataException($"Completion after '{line}' lacks {expected}.");
            }
        }
    }

    private async Task<JsonRpc> ConnectAsync(Process server)
    {
        var rpc = new JsonRpc(
            new HeaderDelimitedMessageHandler(
                server.StandardInput.BaseStream,
                server.StandardOutput.BaseStream,
                new SystemTextJsonFormatter()
            )
        );
        rpc.AddLocalRpcMethod(
            "textDocument/publishDiagnostics",
            (string uri, JsonElement diagnostics, int version = 0) =>
                published.Writer.TryWrite(diagnostics.GetRawText())
        );
        rpc.StartListening();
        await rpc.InvokeWithParameterObjectAsync<JsonElement>("initialize", new { capabilities = new { } });
        return rpc;
    }
}

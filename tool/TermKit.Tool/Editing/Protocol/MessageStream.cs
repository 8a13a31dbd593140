using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>
/// Frames messages with <c>Content-Length</c>. StreamJsonRpc's own handler ends the connection at a bad message; this
/// one answers with an error, and goes on at the next header.
/// </summary>
internal sealed partial class MessageStream(Stream input, Stream output) : MessageHandlerBase(NewFormatter())
{
    private const int LongestHeader = 4_096;
    private const int LongestMessage = 256 * 1024 * 1024;

    private readonly BufferedStream reader = new(input);

    /// <summary>It is noted here, since the input may end before the request is served.</summary>
    public bool HasSeenShutdown { get; private set; }

    public override bool CanRead => true;

    public override bool CanWrite => true;

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        while (await Task.Run(ReadContent, cancellationToken) is { } content)
        {
            try
            {
                // This server asks nothing, so a response is as malformed as any other stray text.
                JsonRpcRequest request = Formatter.Deserialize(new ReadOnlySequence<byte>(content)) as JsonRpcRequest
                    ?? throw new JsonException("Expected a request or a notification.");
                HasSeenShutdown |= request.Method == "shutdown";
                return request;
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                var detail = new JsonRpcError.ErrorDetail
                {
                    Code = JsonRpcErrorCode.ParseError,
                    Message = fault.Message,
                };
                await WriteAsync(new JsonRpcError { RequestId = RequestId.Null, Error = detail }, cancellationToken);
            }
        }

        return null;
    }

    protected override async ValueTask WriteCoreAsync(JsonRpcMessage content, CancellationToken cancellationToken)
    {
        var body = new ArrayBufferWriter<byte>();
        Formatter.Serialize(body, content);
        await output.WriteAsync(
            Encoding.ASCII.GetBytes($"Content-Length: {body.WrittenCount}\r\n\r\n"),
            cancellationToken
        );
        await output.WriteAsync(body.WrittenMemory, cancellationToken);
    }

    protected override async ValueTask FlushAsync(CancellationToken cancellationToken) =>
        await output.FlushAsync(cancellationToken);

    private static SystemTextJsonFormatter NewFormatter() =>
        new()
        {
            JsonSerializerOptions =
            {
                PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
                DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            },
        };

    // What a wrong length has left of the last message may stand before it.
    [GeneratedRegex(@"Content-Length: *([0-9]{1,18})\s*$", RegexOptions.IgnoreCase)]
    private static partial Regex LengthHeader();

    /// <summary>The next message; empty if it is too long to keep, and null at the end of the input.</summary>
    private byte[]? ReadContent()
    {
        long? length = null;
        for (string? line; (line = ReadLine()) is not "" || length is null;)
        {
            if (line is null)
            {
                return null;
            }

            Match header = LengthHeader().Match(line);
            length = header.Success ? long.Parse(header.Groups[1].Value, CultureInfo.InvariantCulture) : length;
        }

        byte[] content = new byte[length > LongestMessage ? 0 : length.Value];
        return reader.ReadAtLeast(content, content.Length, throwOnEndOfStream: false) < content.Length ? null : content;
    }

    private string? ReadLine()
    {
        var line = new StringBuilder();
        for (int next; (next = reader.ReadByte()) != '\n';)
        {
            if (next < 0)
            {
                return null;
            }

            line.Remove(0, line.Length > LongestHeader ? LongestHeader / 2 : 0).Append((char)next);
        }

        return line.ToString().TrimEnd('\r');
    }
}

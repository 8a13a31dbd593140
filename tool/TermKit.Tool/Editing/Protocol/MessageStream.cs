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
internal sealed partial class MessageStream(Stream input, Stream output, Lifecycle lifecycle)
    : MessageHandlerBase(NewFormatter())
{
    private const int LongestHeader = 4_096;
    private const int LongestMessage = 256 * 1024 * 1024;

    private readonly BufferedStream reader = new(input);

    public override bool CanRead => true;

    public override bool CanWrite => true;

    protected override async ValueTask<JsonRpcMessage?> ReadCoreAsync(CancellationToken cancellationToken)
    {
        while (await Task.Run(ReadContent, cancellationToken) is { } content)
        {
            try
            {
                // The server waits for no response, and a stray one would end the connection.
                if (Formatter.Deserialize(new ReadOnlySequence<byte>(content)) is not JsonRpcRequest request)
                {
                    continue;
                }

                if (lifecycle.Objection(request.Method) is not var (code, message))
                {
                    return request;
                }

                if (request.IsResponseExpected)
                {
                    await WriteAsync(Error(request.RequestId, code, message), cancellationToken);
                }
            }
            catch (Exception fault) when (fault is not OperationCanceledException)
            {
                await WriteAsync(Error(RequestId.Null, JsonRpcErrorCode.ParseError, fault.Message), cancellationToken);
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

    private static JsonRpcError Error(RequestId id, JsonRpcErrorCode code, string message) =>
        new() { RequestId = id, Error = new() { Code = code, Message = message } };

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

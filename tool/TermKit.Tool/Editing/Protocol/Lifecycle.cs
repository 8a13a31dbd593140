using StreamJsonRpc.Protocol;

namespace TermKit.Tool.Editing.Protocol;

/// <summary>
/// Lets messages through only between <c>initialize</c> and <c>shutdown</c>. It sees them as they are read, since the
/// input may end before they are served.
/// </summary>
internal sealed class Lifecycle
{
    private const JsonRpcErrorCode ServerNotInitialized = (JsonRpcErrorCode)(-32002);

    private bool isInitialized;
    private bool isShutDown;

    public bool HasSeenShutdown { get; private set; }

    /// <summary>Notes a message, and says why it is out of turn, if it is.</summary>
    public (JsonRpcErrorCode Code, string Message)? Objection(string? method)
    {
        HasSeenShutdown |= method == "shutdown";
        (JsonRpcErrorCode, string)? objection = method switch
        {
            "exit" => null,
            _ when isShutDown => (JsonRpcErrorCode.InvalidRequest, "The server has been shut down."),
            "initialize" when isInitialized => (JsonRpcErrorCode.InvalidRequest, "The server is already initialized."),
            not "initialize" when !isInitialized => (ServerNotInitialized, "The first request must be 'initialize'."),
            _ => null,
        };
        isShutDown |= isInitialized && method == "shutdown";
        isInitialized |= method == "initialize";
        return objection;
    }
}

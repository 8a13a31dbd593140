using Microsoft.Win32.SafeHandles;
using TermKit.Text;

namespace TermKit.Tool;

/// <summary>The tool's surroundings, which tests replace.</summary>
internal sealed class Terminal(Stream input, Stream output, TextWriter errors, string directory) : IDisposable
{
    public Stream Input => input;

    public Stream Output => output;

    /// <summary>Standard output as UTF-8 text.</summary>
    public StreamWriter Results { get; } = new(output, TextDecoding.Utf8, bufferSize: 16 * 1024) { NewLine = "\n" };

    /// <summary>For diagnostics, statistics and progress.</summary>
    public TextWriter Errors => errors;

    public string Directory => directory;

    public string? CacheDirectory { get; init; }

    /// <summary>Whether a person is watching standard error.</summary>
    public bool IsInteractive { get; init; }

    public bool HasColor { get; init; }

    public static Terminal OfProcess()
    {
        bool isInteractive = !Console.IsErrorRedirected;
        TextWriter errors = isInteractive
            ? Console.Error
            : new StreamWriter(Console.OpenStandardError(), TextDecoding.Utf8) { AutoFlush = true };
        return new Terminal(Console.OpenStandardInput(), OpenOutput(), errors, Environment.CurrentDirectory)
        {
            IsInteractive = isInteractive,
            HasColor = isInteractive && Variable("NO_COLOR") is null && Variable("TERM") != "dumb",
            CacheDirectory = Variable("TERMKIT_CACHE")
                ?? (UserCache() is [_, ..] cache ? Path.Combine(cache, "termkit") : null),
        };
    }

    /// <summary>Whether a write failed because the reader has gone, as <c>head</c> does.</summary>
    public static bool IsClosedPipe(Exception fault) =>
        fault is IOException { HResult: 32 } && !OperatingSystem.IsWindows();

    public void Dispose()
    {
        try
        {
            Results.Dispose();
        }
        catch (IOException)
        {
            // Only what an earlier write left behind can still be here, and that failure has been dealt with.
        }
    }

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is [_, ..] value ? value : null;

    private static string? UserCache() =>
        OperatingSystem.IsWindows()
            ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
            : Variable("XDG_CACHE_HOME") ?? (Variable("HOME") is { } home ? Path.Combine(home, ".cache") : null);

    // The console's own stream hides a closed pipe, so the tool would work on for nobody.
    private static Stream OpenOutput() =>
        !OperatingSystem.IsWindows()
        && Console.IsOutputRedirected
        && new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0)
            is { CanSeek: false } pipe
            ? pipe
            : Console.OpenStandardOutput();
}

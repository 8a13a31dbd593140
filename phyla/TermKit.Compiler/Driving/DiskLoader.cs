using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Driving;

/// <summary>
/// Loads specs from the disk, and notes what it was asked for, since the output depends on just that.
/// </summary>
/// <param name="directory">What relative paths start from.</param>
internal sealed class DiskLoader(string directory) : ISourceLoader
{
    public const string TooLarge = "The file is larger than 16 MB, which is the limit for a spec.";

    /// <summary>The content of each file by its full path; null where it could not be read.</summary>
    public Dictionary<string, byte[]?> Loaded { get; } = [];

    /// <summary>Why a file operation failed, for the user.</summary>
    public static string Reason(Exception fault) =>
        fault switch
        {
            FileNotFoundException or DirectoryNotFoundException => "The file does not exist.",
            UnauthorizedAccessException => "Access is denied, or this is a folder.",
            _ => fault.Message,
        };

    public static bool IsFileFault(Exception fault) =>
        fault is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    /// <summary>A file's bytes, within the limit for a spec. It need not know its length, as a pipe does not.</summary>
    private static byte[] ReadBytes(string path)
    {
        using var file = new FileStream(
            path,
            FileMode.Open,
            FileAccess.Read,
            FileShare.ReadWrite | FileShare.Delete,
            bufferSize: 0
        );
        using var content = new MemoryStream();
        byte[] buffer = new byte[64 * 1024];
        for (int count = file.Read(buffer); count > 0; count = file.Read(buffer))
        {
            content.Write(buffer, 0, count);
            if (content.Length > Limits.FileBytes)
            {
                throw new IOException(TooLarge);
            }
        }

        return content.ToArray();
    }

    /// <summary>A path as short as it can be for messages: relative if it is below the directory.</summary>
    public string Relative(string fullPath) =>
        Path.GetRelativePath(directory, fullPath) is var relative
        && !relative.StartsWith("..", StringComparison.Ordinal)
            ? relative
            : fullPath;

    public SourceText Load(string path)
    {
        (string fullPath, byte[] content) = Read(path);
        return SourceText.Decode(
            Path.IsPathRooted(path) ? fullPath : Path.GetRelativePath(directory, fullPath),
            fullPath,
            content
        );
    }

    /// <summary>Reads a file once, so that a run sees one version of it.</summary>
    /// <exception cref="IOException">It cannot be read; the message says why, for the user.</exception>
    public (string FullPath, byte[] Content) Read(string path)
    {
        try
        {
            string fullPath = Path.GetFullPath(path, directory);
            Loaded.TryAdd(fullPath, null);
            return (fullPath, Loaded[fullPath] ??= ReadBytes(fullPath));
        }
        catch (Exception fault) when (IsFileFault(fault))
        {
            throw new IOException(Reason(fault), fault);
        }
    }
}

using TermKit.Text;

namespace TermKit.Compiler.Driving;

/// <summary>
/// Brings a folder up to date: no file is ever half written, an unchanged one is left alone, and so is any of the
/// user's.
/// </summary>
internal static class OutputFolder
{
    /// <summary>Writes generated C#, and removes what TermKit generated there before and does no longer.</summary>
    /// <exception cref="IOException">A file is in the way, or cannot be written.</exception>
    public static void Update(string directory, IReadOnlyList<GeneratedFile> files) =>
        Write(directory, files, mayReplace: IsGenerated, [.. Others(directory, files).Where(IsGenerated)]);

    /// <summary>The same for a folder that is all TermKit's own, as the one under <c>obj</c> is.</summary>
    /// <exception cref="IOException">A file cannot be written.</exception>
    public static void Replace(string directory, IReadOnlyList<GeneratedFile> files) =>
        Write(directory, files, mayReplace: _ => true, [.. Others(directory, files)]);

    /// <summary>Writes files that then belong to the user, and so are never replaced.</summary>
    /// <exception cref="IOException">A file is in the way, or cannot be written.</exception>
    public static void Add(string directory, IReadOnlyList<GeneratedFile> files) =>
        Write(directory, files, mayReplace: _ => false, []);

    private static IEnumerable<string> Others(string directory, IReadOnlyList<GeneratedFile> files) =>
        Directory.Exists(directory)
            ? Directory.GetFiles(directory, "*.g.cs").ExceptBy(files.Select(file => file.Name), Path.GetFileName)
            : [];

    private static void Write(
        string directory,
        IReadOnlyList<GeneratedFile> files,
        Func<string, bool> mayReplace,
        string[] stale
    )
    {
        var changed = files
            .Select(file => (Path: Path.Combine(directory, file.Name), Bytes: TextDecoding.Utf8.GetBytes(file.Text)))
            .Where(file => !Holds(file.Path, file.Bytes) || stale.Contains(file.Path, StringComparer.OrdinalIgnoreCase))
            .Select(file => (file.Path, file.Bytes, Temporary: Path.Combine(directory, $".{Guid.NewGuid():N}.tmp")))
            .ToList();
        if (changed.Find(file => Path.Exists(file.Path) && !mayReplace(file.Path)).Path is { } obstacle)
        {
            throw new IOException($"'{obstacle}' is in the way, and TermKit does not replace a file of yours.");
        }

        Directory.CreateDirectory(directory);
        try
        {
            // All is written before anything is replaced, so that a full disk leaves the old output whole.
            changed.ForEach(file => File.WriteAllBytes(file.Temporary, file.Bytes));
            Array.ForEach(stale, File.Delete);
            changed.ForEach(file => File.Move(file.Temporary, file.Path, overwrite: true));
        }
        finally
        {
            changed.ForEach(file => File.Delete(file.Temporary));
        }
    }

    private static bool Holds(string path, byte[] bytes) =>
        new FileInfo(path) is { Exists: true } file
        && file.Length == bytes.Length
        && File.ReadAllBytes(path).AsSpan().SequenceEqual(bytes);

    public static bool IsGenerated(string path) =>
        File.Exists(path)
        && string.Equals(
            File.ReadLines(path).FirstOrDefault(),
            GeneratedFile.Banner(Path.GetFileName(path)),
            StringComparison.OrdinalIgnoreCase
        );
}

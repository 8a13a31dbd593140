using System.Security.Cryptography;
using System.Text;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Compiling;

/// <summary>
/// Keeps compiled specs between calls. An entry is one file, moved into place whole and checked by its own hash,
/// so runs that race, or a damaged entry, cost a compilation and nothing else. So does any failure to use the cache.
/// </summary>
internal sealed class CompileCache(string directory, DiskLoader loader)
{
    public const int MostEntries = 200;
    public const long MostBytes = 256 * 1024 * 1024;

    private const string Extension = ".spec";
    private const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    public BuiltSpec GetOrBuild(SpecPaths paths, Func<BuiltSpec> build)
    {
        string? entry = Quietly(() => IsPrivate() ? Path.Combine(directory, KeyOf(paths) + Extension) : null);
        if (entry is not null && File.Exists(entry) && Quietly(() => Read(entry)) is { } kept)
        {
            return kept;
        }

        BuiltSpec built = build();
        return entry is null ? built : Quietly(() => Write(entry, built)) ?? built;
    }

    private static T? Quietly<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception fault) when (DiskLoader.IsFileFault(fault))
        {
            return null;
        }
    }

    /// <summary>An entry is code that will run, so a folder that others could have written to is not used.</summary>
    private bool IsPrivate()
    {
        if (OperatingSystem.IsWindows())
        {
            return Directory.CreateDirectory(directory).Exists;
        }

        UnixFileMode mode = Directory.CreateDirectory(directory, Private).UnixFileMode;
        if ((mode & (UnixFileMode.GroupWrite | UnixFileMode.OtherWrite)) != 0)
        {
            return false;
        }

        // Only the owner may do this, so it also turns away someone else's folder.
        File.SetUnixFileMode(directory, Private);
        return true;
    }

    /// <summary>
    /// The tool, the runtime, and the named files. What they include is known only after reading, and is listed in the
    /// entry.
    /// </summary>
    private string KeyOf(SpecPaths paths)
    {
        var key = new StringBuilder().Append(Environment.Version);
        foreach (Type type in (Type[])[typeof(CompileCache), typeof(Generator), typeof(SpecFile), typeof(TermNode)])
        {
            key.Append('\0').Append(type.Module.ModuleVersionId);
        }

        paths.Specs.ForEach(spec => Add(spec.Namespace, spec.Path));
        paths.CSharp.ForEach(path => Add("named", path));
        paths.FoundCSharp.ForEach(path => Add("found", path));
        paths.References.ForEach(each => key.Append('\0').Append(Convert.ToHexString(SHA256.HashData(each.Image))));
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(key.ToString())));

        void Add(string role, string path) =>
            key.AppendJoin('\0', "", role, path, loader.Read(path).FullPath, HashOf(path));
    }

    private string HashOf(string path) => Convert.ToHexStringLower(SHA256.HashData(loader.Read(path).Content));

    private BuiltSpec? Read(string entry)
    {
        byte[] bytes = File.ReadAllBytes(entry);
        int length = bytes.Length - SHA256.HashSizeInBytes;
        if (length < 0 || !SHA256.HashData(bytes.AsSpan(0, length)).AsSpan().SequenceEqual(bytes.AsSpan(length)))
        {
            return null;
        }

        using var reader = new BinaryReader(new MemoryStream(bytes));
        bool isCurrent = reader.ReadString() == Path.GetFileName(entry);
        for (int files = reader.ReadInt32(); isCurrent && files > 0; files--)
        {
            isCurrent = HashOf(reader.ReadString()) == reader.ReadString();
        }

        if (!isCurrent)
        {
            return null;
        }

        var warnings = new List<Report>();
        for (int count = reader.ReadInt32(); count > 0; count--)
        {
            warnings.Add(
                new Report(
                    reader.ReadString(),
                    IsError: false,
                    reader.ReadString(),
                    reader.ReadString(),
                    reader.ReadString()
                )
            );
        }

        File.SetLastWriteTimeUtc(entry, DateTime.UtcNow);
        return new BuiltSpec(reader.ReadBytes(reader.ReadInt32()), warnings);
    }

    private BuiltSpec Write(string entry, BuiltSpec built)
    {
        using var content = new MemoryStream();
        using var writer = new BinaryWriter(content);
        string[] files = [.. loader.Loaded.Where(file => file.Value is not null).Select(file => file.Key)];
        writer.Write(Path.GetFileName(entry));
        writer.Write(files.Length);
        Array.ForEach([.. files.SelectMany(file => (string[])[file, HashOf(file)])], writer.Write);
        writer.Write(built.Warnings.Count);
        Array.ForEach(
            [.. built.Warnings.SelectMany(each => (string[])[each.Place, each.Code, each.Message, each.Excerpt])],
            writer.Write
        );
        writer.Write(built.Assembly.Length);
        writer.Write(built.Assembly);
        writer.Write(SHA256.HashData(content.ToArray()));

        string temporary = $"{entry}.{Guid.NewGuid():N}{Extension}";
        File.WriteAllBytes(temporary, content.ToArray());
        File.Move(temporary, entry, overwrite: true);
        Evict();
        return built;
    }

    /// <summary>
    /// Drops the entries that were used longest ago, and with them whatever a killed run left behind.
    /// </summary>
    private void Evict()
    {
        long bytes = 0;
        IEnumerable<FileInfo> entries = new DirectoryInfo(directory)
            .EnumerateFiles("*" + Extension)
            .Where(file => file.Name.TakeWhile(char.IsAsciiHexDigitLower).Count() == 2 * SHA256.HashSizeInBytes);
        foreach ((int rank, FileInfo file) in entries.OrderByDescending(file => file.LastWriteTimeUtc).Index())
        {
            bytes += file.Length;
            if (rank >= MostEntries || bytes > MostBytes)
            {
                file.Delete();
            }
        }
    }
}

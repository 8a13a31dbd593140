namespace TermKit.Tests.Harness;

/// <summary>A folder outside the checkout that lasts for one test.</summary>
internal sealed class Scratch : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("termkit-").FullName;

    public string PathOf(string relative) => Path.Combine(Root, relative);

    public string Read(string relative) => File.ReadAllText(PathOf(relative));

    public Scratch Write(string relative, string text) => Write(relative, System.Text.Encoding.UTF8.GetBytes(text));

    public Scratch Write(string relative, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(relative)));
        File.WriteAllBytes(PathOf(relative), content);
        return this;
    }

    /// <summary>The names of the files in a folder, sorted.</summary>
    public string[] List(string folder) =>
        [.. Directory.GetFiles(PathOf(folder)).Select(Path.GetFileName).Order(StringComparer.Ordinal)];

    public void Dispose()
    {
        // Git's objects are read-only, which stops Windows from deleting them.
        foreach (string file in Directory.EnumerateFiles(Root, "*", SearchOption.AllDirectories))
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(Root, recursive: true);
    }
}

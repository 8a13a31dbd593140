using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>Gives the compiler the editor's text of a file, and otherwise the disk's.</summary>
internal sealed class EditorLoader(Texts texts) : ISourceLoader
{
    private readonly DiskLoader disk = new(Environment.CurrentDirectory);

    public Dictionary<string, SourceText> Loaded { get; } = [];

    public SourceText Load(string path)
    {
        string full = Places.Normal(path);
        return Loaded.GetValueOrDefault(full) ?? (Loaded[full] = Read(full));
    }

    private SourceText Read(string path) =>
        texts.Open.GetValueOrDefault(path)?.Text switch
        {
            null => disk.Load(path),
            { Length: > Limits.FileBytes } => throw new IOException(DiskLoader.TooLarge),
            string text => new SourceText(path, path, text),
        };
}

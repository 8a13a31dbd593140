using TermKit.Text;

namespace TermKit.Compiler.Sources;

/// <summary>The text of one input, with every line end made <c>\n</c>.</summary>
/// <param name="path">The path as the user knows it, for messages.</param>
/// <param name="fullPath">The absolute path, which identifies the file.</param>
/// <param name="text">The content.</param>
internal sealed class SourceText(string path, string fullPath, string text)
{
    public string Path => path;

    /// <summary>Always with forward slashes, so that written order is the same on every system.</summary>
    public string FullPath { get; } = fullPath.Replace(System.IO.Path.DirectorySeparatorChar, '/');

    public string Text { get; } = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

    /// <summary>Where the text starts in its file, if it is only a part, such as an attribute in a project.</summary>
    public (int Line, int Column) Origin { get; init; } = (1, 1);

    /// <summary>Where its parts were written, if a <see cref="Splicer"/> made it.</summary>
    public Splice[] Splices { get; init; } = [];

    /// <summary>For declarations from an assembly, which nobody can open: the import that messages point at.</summary>
    public Span? StandIn { get; set; }

    /// <summary>Is there if the text ends with <see cref="Hole.Word"/>, and not with the file.</summary>
    public Hole? Hole { get; init; }

    public Span Start => new(this, 0, 0);

    public BlockComments Comments => field ??= new BlockComments(Text);

    private int[] LineStarts => field ??= [0, .. Enumerable.Range(1, Text.Length).Where(i => Text[i - 1] == '\n')];

    /// <summary>Whether the file is in a code page that cannot be read; see <see cref="CodePages"/>.</summary>
    public bool IsForeign { get; private init; }

    public static SourceText Decode(string path, string fullPath, byte[] bytes)
    {
        (string text, bool isForeign) = TextDecoding.Decode(bytes);
        return new SourceText(path, fullPath, text) { IsForeign = isForeign };
    }

    public (int Line, int Column) PositionOf(int offset)
    {
        int line = LineIndexOf(offset);
        return (line + Origin.Line, offset - LineStarts[line] + (line == 0 ? Origin.Column : 1));
    }

    /// <summary>The offset of a position, or of the end of its line if that is shorter.</summary>
    public int OffsetOf(int line, int column)
    {
        int start = LineStarts[Math.Min(line, LineStarts.Length) - 1];
        return start + Math.Min(column - 1, LineAt(start).Length);
    }

    public string LineAt(int offset)
    {
        int line = LineIndexOf(offset);
        int end = Text.IndexOf('\n', offset);
        return Text[LineStarts[line]..(end < 0 ? Text.Length : end)];
    }

    private int LineIndexOf(int offset)
    {
        int found = Array.BinarySearch(LineStarts, offset);
        return found >= 0 ? found : ~found - 1;
    }
}

using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Writes a directed graph for Graphviz, in one style for terms and covers.</summary>
internal sealed class DotGraph
{
    private const int LongestLine = 200;

    private readonly TextWriter writer;

    public DotGraph(TextWriter writer, string name)
    {
        this.writer = writer;
        writer.Write(
            $$"""
            digraph {{name}} {
              ordering=out;
              node [shape=box, style="rounded,filled", fillcolor=white, fontname="Helvetica", fontsize=12];
              edge [fontname="Helvetica", fontsize=10, color=gray40, fontcolor=gray40];

            """.ReplaceLineEndings("\n")
        );
    }

    public void Node(int number, IEnumerable<string> lines, bool isMarked) =>
        writer.Write(
            $"  n{number} [label=\"{string.Join(@"\n", lines.Select(Escape))}\""
                + $"{(isMarked ? ", fillcolor=\"#ffe9a8\"" : "")}];\n"
        );

    public void Edge(int from, int to, string? label) =>
        writer.Write($"  n{from} -> n{to}{(label is null ? "" : $" [label=\" {Escape(label)}\"]")};\n");

    public void End() => writer.Write("}\n");

    // Graphviz reads backslashes and HTML entities in any label, and refuses very long ones.
    private static string Escape(string text)
    {
        string line = Characters.Excerpt(text, LongestLine);
        return line.Replace(@"\", @"\\", StringComparison.Ordinal)
            .Replace("\"", "\\\"", StringComparison.Ordinal)
            .Replace("&", "&amp;", StringComparison.Ordinal);
    }
}

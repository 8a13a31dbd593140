using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Writes a directed graph for Graphviz, in one style for terms and covers.</summary>
internal sealed class DotGraph
{
    private const int LongestLine = 200;

    private readonly TextWriter writer;

    public DotGraph(TextWriter writer, string name, bool hasClusters = false)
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
        writer.Write(hasClusters ? "  compound=true;\n" : "");
    }

    public void Node(int number, IEnumerable<string> lines, bool isMarked) =>
        writer.Write(
            $"  n{number} [label=\"{string.Join(@"\n", lines.Select(Escape))}\""
                + $"{(isMarked ? ", fillcolor=\"#ffe9a8\"" : "")}];\n"
        );

    public void Edge(int from, int to, string? label, int? toCluster = null) =>
        writer.Write(
            $"  n{from} -> n{to}"
                + (
                    label is null
                        ? ""
                        : $" [label=\" {Escape(label)}\"{(toCluster is null ? "" : $", lhead=cluster{toCluster}")}]"
                )
                + ";\n"
        );

    public void Cluster(int number, Action writeNodes)
    {
        writer.Write($"  subgraph cluster{number} {{\n  style=\"dashed,rounded\"; color=gray40;\n");
        writeNodes();
        writer.Write("  }\n");
    }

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

namespace TermKit.Formats;

/// <summary>Draws a term with a box for each distinct node. Nodes that occur more than once are marked.</summary>
internal static class DotTermWriter
{
    public static void Write(TermNode root, TextWriter writer)
    {
        var nodes = new Dictionary<TermNode, (int Number, int Uses)>(NodeIdentity.Comparer);
        List<TermNode> order = [.. root.Descendants()];
        foreach (TermNode node in order)
        {
            nodes[node] = (nodes.Count, 0);
            foreach (TermNode child in new Children(node))
            {
                nodes[child] = (nodes[child].Number, nodes[child].Uses + 1);
            }
        }

        var graph = new DotGraph(writer, "term");
        foreach (TermNode node in Enumerable.Reverse(order))
        {
            OperatorInfo op = node.GetOperator();
            IEnumerable<string> values = op
                .Fields.Where(field => field.Phylum is null)
                .Select(field => TermText.Format(node.FieldAt(field.Index), field));
            graph.Node(nodes[node].Number, [op.Name, .. values], isMarked: nodes[node].Uses > 1);
            foreach ((TermNode child, string label) in op.TermFields.SelectMany(field => EdgesOf(node, field)))
            {
                graph.Edge(nodes[node].Number, nodes[child].Number, label);
            }
        }

        graph.End();
    }

    private static IEnumerable<(TermNode, string)> EdgesOf(TermNode node, TermField field) =>
        node.FieldAt(field.Index) switch
        {
            TermNode[] elements => elements.Select((element, i) => (element, $"{field.Name}[{i}]")),
            TermNode child => [(child, field.Name)],
            _ => [],
        };
}

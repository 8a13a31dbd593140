using TermKit.Formats;

namespace TermKit.Saturation;

/// <summary>
/// Draws an e-graph: a cluster for each class, and an arrow from each node to the class of each subterm.
/// </summary>
internal sealed class GraphPicture(TermGraph terms, Snapshot snapshot)
{
    public void Write(int root, TextWriter writer)
    {
        var picture = new DotGraph(writer, "egraph", hasClusters: true);
        List<int> nodes = [.. snapshot.Nodes.ToArray().Where(node => terms.Graph.KindOf(node) != Graph.Array).Order()];
        ILookup<int, int> members = nodes.ToLookup(snapshot.ClassOf);
        foreach (IGrouping<int, int> @class in members)
        {
            picture.Cluster(@class.Key, () =>
            {
                foreach (int node in @class)
                {
                    picture.Node(node, LinesOf(node), isMarked: @class.Key == root);
                }
            });
        }

        foreach (int node in nodes)
        {
            foreach ((int child, string label) in FieldsOf(node).SelectMany(EdgesOf))
            {
                // Graphviz cannot end an arrow at the cluster that it starts in.
                picture.Edge(node, members[child].First(), label, child == snapshot.ClassOf(node) ? null : child);
            }
        }

        picture.End();
    }

    private IEnumerable<(int Id, TermField Field)> FieldsOf(int node) =>
        snapshot.FieldsOf(node).ToArray().Zip(terms.OperatorOf(node).Fields);

    private IEnumerable<string> LinesOf(int node) =>
        FieldsOf(node).Where(each => each.Field.Phylum is null).Select(TextOf).Prepend(terms.OperatorOf(node).Name);

    private string TextOf((int Id, TermField Field) value)
    {
        return value.Field.IsArray
            ? $"[{string.Join(", ", snapshot.ElementsOf(value.Id).ToArray().Select(Literal))}]"
            : Literal(value.Id);

        string Literal(int id) => TermText.Literal(terms.ValueOf(id), value.Field.Type.Atom);
    }

    private IEnumerable<(int, string)> EdgesOf((int Id, TermField Field) child) =>
        child.Field.Phylum is null || child.Id == TermGraph.Null ? []
        : child.Field.IsArray
            ? snapshot.ElementsOf(child.Id).ToArray().Select((id, i) => (id, $"{child.Field.Name}[{i}]"))
        : [(child.Id, child.Field.Name)];
}

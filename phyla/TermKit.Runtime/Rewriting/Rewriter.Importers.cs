using System.Runtime.InteropServices;

namespace TermKit.CompilerServices;

// A view goes down through the nodes of specifications that import its own. Its compiled code does not know them, and
// its bit may mean another view there, so they are walked here and keep their results under the view itself.
public sealed partial class Rewriter
{
    private TermNode Descend(TermNode root)
    {
        var results = new Dictionary<TermNode, TermNode>(NodeIdentity.Comparer);
        var path = new List<Children> { new(root) };
        var children = new List<TermNode>();
        Func<TermNode, bool> mustEnter = child => !results.ContainsKey(child) && !TrySettle(child, results);
        while (Traversal.NextFinished(path, mustEnter) is { } node)
        {
            ThrowIfCancelled();
            children.Clear();
            foreach (TermNode child in new Children(node))
            {
                children.Add(results[child]);
            }

            TermNode result = results[node] = Children.Replace(node, CollectionsMarshal.AsSpan(children));
            if (node.PhylumInfo.IsShared && !isTainted)
            {
                Memory.Keep(node, view, result);
            }
        }

        return results[root];
    }

    private bool TrySettle(TermNode term, Dictionary<TermNode, TermNode> results) =>
        (view.Knows(term) ? Intern(NormalizeAfresh(term)) : view.Recall(term)) is { } result
        && results.TryAdd(term, result);

    private TermNode NormalizeAfresh(TermNode term)
    {
        EndUnwinding();
        return Normalize(term);
    }
}

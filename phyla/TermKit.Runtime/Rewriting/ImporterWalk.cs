using System.Runtime.InteropServices;
using TermKit.CompilerServices;

namespace TermKit.Rewriting;

/// <summary>
/// Takes a view down through the nodes of specifications that import its own. Its compiled code does not know them, and
/// its bit may mean another view there, so they keep their results under the view itself.
/// </summary>
internal sealed class ImporterWalk(Rewriter rules)
{
    private readonly RewriteView view = rules.CalledView;
    private readonly Dictionary<TermNode, TermNode> results = new(NodeIdentity.Comparer);

    public TermNode Run(TermNode root)
    {
        List<TermNode> children = [];
        foreach (TermNode node in Traversal.LeavesFirst(root, child => !TrySettle(child)))
        {
            rules.ThrowIfCancelled();
            children.Clear();
            foreach (TermNode child in new Children(node))
            {
                children.Add(results[child]);
            }

            TermNode result = results[node] = Children.Replace(node, CollectionsMarshal.AsSpan(children));
            if (node.PhylumInfo.IsShared && !rules.HasSeenFailure)
            {
                Memory.Keep(node, view, result);
            }
        }

        return results[root];
    }

    private bool TrySettle(TermNode term) =>
        results.ContainsKey(term) || (ResultOf(term) is { } result && results.TryAdd(term, result));

    private TermNode? ResultOf(TermNode term) => view.Knows(term) ? rules.Normalize(term) : view.Recall(term);
}

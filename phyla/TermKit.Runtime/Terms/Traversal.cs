using System.Runtime.InteropServices;

namespace TermKit;

/// <summary>Walks over the distinct nodes of a term, on a stack in the heap so that depth does not matter.</summary>
internal static class Traversal
{
    public static IEnumerable<TermNode> PostOrder(TermNode root)
    {
        var seen = new HashSet<TermNode>(NodeIdentity.Comparer);
        var path = new List<Children> { new(root) };
        while (NextFinished(path, seen.Add) is { } node)
        {
            yield return node;
        }
    }

    /// <summary>
    /// Advances a depth-first walk to the next node that has no more children to enter, or gives null at the end.
    /// <paramref name="enter"/> says whether a child is still to be walked.
    /// </summary>
    public static TermNode? NextFinished(List<Children> path, Func<TermNode, bool> enter)
    {
        while (path.Count > 0)
        {
            ref Children top = ref CollectionsMarshal.AsSpan(path)[^1];
            if (!top.MoveNext())
            {
                TermNode finished = top.Parent;
                path.RemoveAt(path.Count - 1);
                return finished;
            }

            if (enter(top.Current))
            {
                path.Add(new Children(top.Current));
            }
        }

        return null;
    }

    /// <summary>Replaces each node by what a function makes of it and of its copy with replaced children.</summary>
    public static TermNode Rebuild(TermNode root, Func<TermNode, TermNode, TermNode> replace)
    {
        var results = new Dictionary<TermNode, TermNode>(NodeIdentity.Comparer);
        var path = new List<Children> { new(root) };
        var children = new List<TermNode>();
        Func<TermNode, bool> isNew = child => !results.ContainsKey(child);
        while (NextFinished(path, isNew) is { } node)
        {
            children.Clear();
            foreach (TermNode child in new Children(node))
            {
                children.Add(results[child]);
            }

            TermNode? result = replace(node, Children.Replace(node, CollectionsMarshal.AsSpan(children)));
            results[node] =
                result is not null && result.PhylumInfo == node.PhylumInfo
                    ? result
                    : throw new InvalidOperationException(
                        $"{node.DebuggerText} is of phylum {node.PhylumInfo}, and cannot be replaced by "
                            + (result is null ? "null." : $"{result.DebuggerText}, of phylum {result.PhylumInfo}.")
                    );
        }

        return results[root];
    }
}

using System.Runtime.InteropServices;

namespace TermKit;

/// <summary>Walks over the distinct nodes of a term, on a stack in the heap so that depth does not matter.</summary>
internal static class Traversal
{
    public static IEnumerable<TermNode> Descendants(TermNode root)
    {
        for (var walk = new PostOrder(root); walk.MoveNext();)
        {
            yield return walk.Current;
        }
    }

    /// <summary>
    /// The root and the nodes below it, each after its children, for a caller with a table of its own.
    /// <paramref name="enters"/> says whether a child is still to be walked.
    /// </summary>
    public static IEnumerable<TermNode> LeavesFirst(TermNode root, Func<TermNode, bool> enters)
    {
        for (List<Children> path = [new(root)]; path.Count > 0;)
        {
            ref Children top = ref CollectionsMarshal.AsSpan(path)[^1];
            if (!top.MoveNext())
            {
                TermNode finished = top.Parent;
                path.RemoveAt(path.Count - 1);
                yield return finished;
            }
            else if (enters(top.Current))
            {
                path.Add(new Children(top.Current));
            }
        }
    }

    /// <summary>Replaces each node by what a function makes of it and of its copy with replaced children.</summary>
    public static TermNode Rebuild(TermNode root, Func<TermNode, TermNode, TermNode> replace)
    {
        List<TermNode> results = [];
        List<TermNode> children = [];
        for (var walk = new PostOrder(root); walk.MoveNext(); children.Clear())
        {
            foreach (int child in walk.Children)
            {
                children.Add(results[child]);
            }

            TermNode node = walk.Current;
            TermNode? result = replace(
                node,
                children is [] ? node : Children.Replace(node, CollectionsMarshal.AsSpan(children))
            );
            results.Add(
                result is not null && result.PhylumInfo == node.PhylumInfo ? result : throw Misfit(node, result)
            );
        }

        return results[^1];
    }

    private static InvalidOperationException Misfit(TermNode node, TermNode? result) =>
        new(
            $"{node.DebuggerText} is of phylum {node.PhylumInfo}, and cannot be replaced by "
                + (result is null ? "null." : $"{result.DebuggerText}, of phylum {result.PhylumInfo}.")
        );
}

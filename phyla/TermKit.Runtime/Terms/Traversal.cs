using System.Runtime.InteropServices;

namespace TermKit;

/// <summary>Walks over terms, trees and graphs, on a stack in the heap so that depth does not matter.</summary>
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

    /// <summary>All that some roots lead to, once each: after what it leads to, unless that leads back.</summary>
    public static IEnumerable<T> Reach<T>(IEnumerable<T> roots, Func<T, IEnumerable<T>> next)
    {
        HashSet<T> entered = [];
        var path = new Stack<(T? Item, IEnumerator<T> Next)>([(default, roots.GetEnumerator())]);
        while (path.TryPeek(out (T? Item, IEnumerator<T> Next) top))
        {
            if (top.Next.MoveNext())
            {
                if (entered.Add(top.Next.Current))
                {
                    path.Push((top.Next.Current, next(top.Next.Current).GetEnumerator()));
                }
            }
            else if (path.Pop() is var done && path.Count > 0)
            {
                yield return done.Item!;
            }
        }
    }

    /// <summary>A tree of anything in preorder, but the last of each node's parts first.</summary>
    public static IEnumerable<T> Tree<T>(T root, Func<T, IEnumerable<T>> parts)
    {
        for (var work = new Stack<T>([root]); work.TryPop(out T? node);)
        {
            yield return node;
            foreach (T part in parts(node))
            {
                work.Push(part);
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

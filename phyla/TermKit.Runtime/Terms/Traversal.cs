using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit;

/// <summary>Walks over terms, trees and graphs, on a stack in the heap so that depth does not matter.</summary>
internal static class Traversal
{
    public static IEnumerable<TermNode> Descendants(TermNode root)
    {
        var walk = PostOrder.Of(root);
        while (walk.MoveNext())
        {
            yield return walk.Current;
        }

        walk.End();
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
    /// <remarks>It does not go below a node that cannot have a <typeparamref name="T"/> in it.</remarks>
    public static TermNode Rebuild<T>(TermNode root, Func<TermNode, TermNode, TermNode> replace)
    {
        var walk = PostOrder.Of(root, typeof(T) == typeof(TermNode) ? null : Inside<T>.Test);
        while (walk.MoveNext())
        {
            TermNode node = walk.Current;
            TermNode? result = replace(node, WithResults(walk));
            walk.Results.Add(
                result is not null && (ReferenceEquals(result, node) || result.PhylumInfo == node.PhylumInfo)
                    ? result
                    : throw Misfit(node, result)
            );
        }

        TermNode whole = walk.Results[^1];
        walk.End();
        return whole;
    }

    private static TermNode WithResults(PostOrder walk)
    {
        ReadOnlySpan<int> numbers = walk.Children;
        var few = default(InlineArray4<TermNode>);
        Span<TermNode> children = numbers.Length <= 4 ? few[..numbers.Length] : new TermNode[numbers.Length];
        for (int i = 0; i < numbers.Length; i++)
        {
            children[i] = walk.Results[numbers[i]];
        }

        return numbers is [] ? walk.Current : Children.Replace(walk.Current, children);
    }

    private static InvalidOperationException Misfit(TermNode node, TermNode? result) =>
        new(
            $"{node.DebuggerText} is of phylum {node.PhylumInfo}, and cannot be replaced by "
                + (result is null ? "null." : $"{result.DebuggerText}, of phylum {result.PhylumInfo}.")
        );

    private static class Inside<T>
    {
        /// <summary>By numbers, so that it keeps no specification from being unloaded.</summary>
        private static readonly ConcurrentDictionary<int, bool> Known = [];

        public static readonly Func<TermNode, bool> Test = node =>
            Known.GetOrAdd(node.PhylumInfo.Serial, static (_, outer) => outer.Reached.Any(MayBe), node.PhylumInfo);

        private static bool MayBe(PhylumInfo phylum) =>
            phylum.Class.IsAssignableTo(typeof(T)) || typeof(T).IsAssignableTo(phylum.Class);
    }
}

using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit;

/// <summary>
/// Goes through the distinct nodes of a term, children first, and numbers them from 0. It looks up each edge once, in a
/// table without references, so that whoever needs a result for each node can keep those in a list.
/// </summary>
internal sealed class PostOrder
{
    private readonly bool isAllShared;
    private readonly List<Frame> path = [];

    /// <summary>The numbers of the finished children of the nodes on the path.</summary>
    private readonly List<int> children = [];

    /// <summary>The nodes in the order in which they were entered, each with its number once it has one.</summary>
    private readonly List<(TermNode Node, int Number)> entered = [];

    /// <summary>Each is a hash and a position in <see cref="entered"/> from 1.</summary>
    private (int Hash, int Position)[] table = new (int, int)[16];
    private int firstChild = -1;

    public PostOrder(TermNode root)
    {
        (Current, isAllShared) = (root, root.PhylumInfo.IsShared);
        Visit(root);
    }

    public TermNode Current { get; private set; }

    public int Number { get; private set; } = -1;

    /// <summary>The numbers of the current node's children, in the order of <see cref="TermKit.Children"/>.</summary>
    public ReadOnlySpan<int> Children => CollectionsMarshal.AsSpan(children)[firstChild..];

    public bool MoveNext()
    {
        if (firstChild >= 0)
        {
            CollectionsMarshal.SetCount(children, firstChild);
            children.Add(Number);
        }

        while (path.Count > 0)
        {
            ref Frame top = ref CollectionsMarshal.AsSpan(path)[^1];
            if (!top.Rest.MoveNext())
            {
                (Current, firstChild) = (top.Rest.Parent, top.FirstChild);
                CollectionsMarshal.AsSpan(entered)[top.Position].Number = ++Number;
                path.RemoveAt(path.Count - 1);
                return true;
            }

            Visit(top.Rest.Current);
        }

        return false;
    }

    private void Visit(TermNode node)
    {
        int hash = isAllShared ? node.Hash : RuntimeHelpers.GetHashCode(node);
        int at = hash;
        for (; table[at &= table.Length - 1] is { Position: > 0 } entry; at++)
        {
            if (entry.Hash == hash && ReferenceEquals(entered[entry.Position - 1].Node, node))
            {
                children.Add(entered[entry.Position - 1].Number);
                return;
            }
        }

        path.Add(new Frame { Rest = new Children(node), Position = entered.Count, FirstChild = children.Count });
        entered.Add((node, -1));
        table[at] = (hash, entered.Count);
        if (3L * entered.Count > 2L * table.Length)
        {
            Grow();
        }
    }

    private void Grow()
    {
        (int Hash, int Position)[] old = table;
        table = new (int, int)[2 * old.Length];
        foreach ((int Hash, int Position) entry in old)
        {
            int at = entry.Hash;
            while (entry.Position > 0 && table[at &= table.Length - 1].Position > 0)
            {
                at++;
            }

            if (entry.Position > 0)
            {
                table[at] = entry;
            }
        }
    }

    private struct Frame
    {
        public Children Rest;
        public int Position;
        public int FirstChild;
    }
}

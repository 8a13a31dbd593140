using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit;

/// <summary>
/// Goes through the distinct nodes of a term, children first, and numbers them from 0. It looks up each edge once, in a
/// table without references, so that whoever needs a result for each node can keep those in a list.
/// </summary>
internal sealed class PostOrder
{
    private const int MostKeptNodes = 128;

    /// <summary>Most walks are over a few nodes, and would spend their time in making these lists.</summary>
    [ThreadStatic]
    private static PostOrder? spare;

    private readonly List<Frame> path = [];

    /// <summary>The numbers of the finished children of the nodes on the path.</summary>
    private readonly List<int> children = [];

    /// <summary>The nodes in the order in which they were entered, each with its number once it has one.</summary>
    private readonly List<(TermNode Node, int Number)> entered = [];

    /// <summary>Each is a hash and a position in <see cref="entered"/> from 1.</summary>
    private (int Hash, int Position)[] table = new (int, int)[16];
    private int firstChild;
    private bool isAllShared;
    private Func<TermNode, bool>? opens;

    private PostOrder() { }

    public TermNode Current { get; private set; } = null!;

    public int Number { get; private set; }

    /// <summary>For the caller: something for each node, by its number.</summary>
    public List<TermNode> Results { get; } = [];

    /// <summary>The numbers of the current node's children, in the order of <see cref="TermKit.Children"/>.</summary>
    public ReadOnlySpan<int> Children => CollectionsMarshal.AsSpan(children)[firstChild..];

    /// <param name="root">The term.</param>
    /// <param name="opens">Whether to go below a node; by default, always.</param>
    public static PostOrder Of(TermNode root, Func<TermNode, bool>? opens = null)
    {
        (PostOrder walk, spare) = (spare ?? new PostOrder(), null);
        (walk.Number, walk.firstChild, walk.isAllShared, walk.opens) = (-1, -1, root.PhylumInfo.IsShared, opens);
        walk.Visit(root);
        return walk;
    }

    /// <summary>Lets the next walk on this thread use this one's room.</summary>
    public void End()
    {
        if (entered.Count <= MostKeptNodes && children.Capacity <= MostKeptNodes)
        {
            children.Clear();
            entered.Clear();
            Results.Clear();
            Array.Clear(table);
            (Current, opens, spare) = (null!, null, this);
        }
    }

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

        var rest = new Children(node, isOpen: opens?.Invoke(node) != false);
        path.Add(new Frame { Rest = rest, Position = entered.Count, FirstChild = children.Count });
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

using System.Collections.Concurrent;

namespace TermKit.Benchmarks.Workloads;

/// <summary>
/// The workloads build and rebuild as plain C# would do them: records, interned in a concurrent dictionary.
/// </summary>
internal static class RecordWorkloads
{
    private static readonly ConcurrentDictionary<Node, Node> Table = [];

    public static void Run()
    {
        Clock.WarmUp(seed =>
        {
            Forest(new Xorshift(seed), 50);
            Table.Clear();
        });
        foreach (string name in (string[])["build", "rebuild"])
        {
            var random = new Xorshift();
            Clock.Report(name, Clock.Milliseconds(() => Forest(random, TermWorkloads.Trees)), random.State);
        }
    }

    private static void Forest(Xorshift random, int trees)
    {
        for (int i = 0; i < trees; i++)
        {
            Tree(random, TermWorkloads.Size);
        }
    }

    private static Node Tree(Xorshift random, int size)
    {
        uint r = random.Next();
        if (size <= 2 || r % 8 == 0)
        {
            return size == 1
                ? Intern(r % 2 == 1 ? 'n' : 'v', (int)((r >> 8) % (r % 2 == 1 ? 8u : 64u)))
                : Intern('~', 0, Tree(random, size - 1));
        }

        int left = 1 + (int)(random.Next() % (uint)(size - 2));
        return Intern(
            r % 8 < 4 ? '+'
                : r % 8 < 6 ? '-'
                : '*',
            0,
            Tree(random, left),
            Tree(random, size - 1 - left)
        );
    }

    private static Node Intern(char op, int value, Node? left = null, Node? right = null)
    {
        var node = new Node(op, value, left, right, HashCode.Combine(op, value, left?.Hash, right?.Hash));
        return Table.GetOrAdd(node, node);
    }

    /// <summary>At its best: it keeps its hash, and compares its children by reference.</summary>
    private sealed record Node(char Op, int Value, Node? Left, Node? Right, int Hash)
    {
        public bool Equals(Node? other) =>
            other is not null
            && (Op, Value) == (other.Op, other.Value)
            && ReferenceEquals(Left, other.Left)
            && ReferenceEquals(Right, other.Right);

        public override int GetHashCode() => Hash;
    }
}

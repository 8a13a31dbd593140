using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: reads someone else's tree through the adapter directives, each node once.
/// </summary>
/// <param name="opcodes">The opcodes that the grammar names; any other has no cover, and is not looked into.</param>
/// <param name="opcodeOf">A node's opcode.</param>
/// <param name="arityOf">A node's number of children.</param>
/// <param name="childOf">A node's child.</param>
/// <param name="getAnnotation"><c>@GetAnnotation</c>, if the grammar has it.</param>
/// <param name="setAnnotation"><c>@SetAnnotation</c>, if the grammar has it.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ForeignTree<TNode, TOpcode>(
    (TOpcode Opcode, string Name)[] opcodes,
    Func<TNode, TOpcode> opcodeOf,
    Func<TNode, int> arityOf,
    Func<TNode, int, TNode?> childOf,
    Func<TNode, object?>? getAnnotation,
    Action<TNode, object>? setAnnotation
)
    where TNode : notnull
    where TOpcode : notnull
{
    private const int WidestArity = ushort.MaxValue;

    private readonly Dictionary<TOpcode, int> numbers = Number(opcodes);

    /// <summary>The stand-in for a tree. A node that occurs twice gets one stand-in.</summary>
    /// <param name="root">The tree.</param>
    /// <param name="grammar">Identifies the selector to which annotations belong.</param>
    public ForeignNode Mirror(TNode root, Grammar grammar)
    {
        Values.Require(root, "node");

        // Null while a node's children are being read.
        var mirrors = new Dictionary<TNode, ForeignNode?>(
            typeof(TNode).IsValueType ? null : (IEqualityComparer<TNode>)(object)ReferenceEqualityComparer.Instance
        );
        var path = new Stack<Visit>();
        ForeignNode? done = Enter(root, grammar, mirrors, path);
        while (path.TryPeek(out Visit? top))
        {
            if (done is not null)
            {
                top.Children[top.Next++] = done;
            }

            done =
                top.Next < top.Children.Length
                    ? Enter(childOf(top.Node, top.Next), grammar, mirrors, path)
                    : mirrors[top.Node] = Leave(path.Pop(), grammar);
        }

        return done!;
    }

    private static Dictionary<TOpcode, int> Number((TOpcode Opcode, string Name)[] opcodes)
    {
        var numbers = new Dictionary<TOpcode, int>();
        for (int i = 0; i < opcodes.Length; i++)
        {
            if (!numbers.TryAdd(opcodes[i].Opcode, i))
            {
                throw new InvalidOperationException(
                    $"The operators {opcodes[numbers[opcodes[i].Opcode]].Name} and {opcodes[i].Name} "
                        + "have the same opcode."
                );
            }
        }

        return numbers;
    }

    private ForeignNode? Enter(TNode? node, Grammar grammar, Dictionary<TNode, ForeignNode?> mirrors, Stack<Visit> path)
    {
        if (node is null)
        {
            return new ForeignNode(null, grammar, opcodes.Length << 16, "null", []);
        }

        if (getAnnotation?.Invoke(node) is ForeignNode kept && kept.Owner == grammar)
        {
            return kept;
        }

        if (mirrors.TryGetValue(node, out ForeignNode? known))
        {
            return known ?? throw new ArgumentException("The tree contains itself.", nameof(node));
        }

        mirrors[node] = null;
        TOpcode opcode = opcodeOf(node);
        bool isKnown = numbers.TryGetValue(opcode, out int number);
        path.Push(
            isKnown
                ? new Visit(node, number, opcodes[number].Name, new ForeignNode[arityOf(node)])
                : new Visit(node, opcodes.Length, Values.Text(opcode), [])
        );
        return null;
    }

    private ForeignNode Leave(Visit visit, Grammar grammar)
    {
        int op = (visit.Number << 16) | Math.Min(visit.Children.Length, WidestArity);
        var mirror = new ForeignNode(visit.Node, grammar, op, visit.Name, visit.Children);
        setAnnotation?.Invoke(visit.Node, mirror);
        return mirror;
    }

    private sealed record Visit(TNode Node, int Number, string Name, ForeignNode[] Children)
    {
        public int Next { get; set; }
    }
}

using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;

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
    private ForeignNode? absent;

    /// <summary>What release 0.1.0 calls. Labels now belong to a selector's instance, which costs may read.</summary>
    [SuppressMessage("Style", "IDE0060", Justification = "The signature has shipped.")]
    public ForeignNode Mirror(TNode root, Grammar grammar) => Mirror(root);

    /// <summary>The stand-in for a tree. A node that occurs twice gets one stand-in.</summary>
    public ForeignNode Mirror(TNode root)
    {
        Values.Require(root, "node");

        // Null while a node's children are being read.
        var mirrors = new Dictionary<TNode, ForeignNode?>(
            typeof(TNode).IsValueType ? null : (IEqualityComparer<TNode>)(object)ReferenceEqualityComparer.Instance
        );
        var path = new Stack<Visit>();
        ForeignNode? done = Enter(root, mirrors, path);
        while (path.TryPeek(out Visit? top))
        {
            if (done is not null)
            {
                top.Children[top.Next++] = done;
            }

            done =
                top.Next < top.Children.Length
                    ? Enter(childOf(top.Node, top.Next), mirrors, path)
                    : mirrors[top.Node] = Leave(path.Pop());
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

    private ForeignNode? Enter(TNode? node, Dictionary<TNode, ForeignNode?> mirrors, Stack<Visit> path)
    {
        if (node is null)
        {
            return absent ??= new ForeignNode(null, this, opcodes.Length << 16, "null", []);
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

    private ForeignNode Leave(Visit visit)
    {
        int op = (visit.Number << 16) | Math.Min(visit.Children.Length, WidestArity);
        object? annotation = getAnnotation?.Invoke(visit.Node);
        if (annotation is ForeignNode kept && kept.Owner == this && kept.Operator == op && IsCurrent(kept, visit))
        {
            return kept;
        }

        var mirror = new ForeignNode(visit.Node, this, op, visit.Name, visit.Children);
        setAnnotation?.Invoke(visit.Node, mirror);
        return mirror;
    }

    /// <summary>
    /// The tree may have changed since a node was annotated, and a copy of a node has its annotation.
    /// </summary>
    private static bool IsCurrent(ForeignNode kept, Visit visit) =>
        (typeof(TNode).IsValueType ? visit.Node.Equals(kept.Source) : ReferenceEquals(visit.Node, kept.Source))
        && kept.Name == visit.Name
        && kept.Children.AsSpan().SequenceEqual(visit.Children, NodeIdentity.Comparer);

    private sealed record Visit(TNode Node, int Number, string Name, ForeignNode[] Children)
    {
        public int Next { get; set; }
    }
}

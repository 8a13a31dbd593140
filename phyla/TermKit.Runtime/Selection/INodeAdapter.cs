namespace TermKit;

/// <summary>
/// Tells a selector how to read someone else's tree. <c>@INodeAdapter</c> names a class that implements this.
/// </summary>
/// <typeparam name="TNode">The <c>@INodeType</c>.</typeparam>
/// <typeparam name="TOpcode">The <c>@OpcodeType</c>.</typeparam>
public interface INodeAdapter<TNode, out TOpcode>
{
    /// <summary>A node's opcode.</summary>
    TOpcode GetOperator(TNode node);

    /// <summary>A node's number of children.</summary>
    int GetArity(TNode node);

    /// <summary>A node's child, counting from 0.</summary>
    TNode? GetNthChild(TNode node, int index);
}

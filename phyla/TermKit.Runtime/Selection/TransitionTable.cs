using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: the transitions that need nothing but an operator and the labels of up to two children.
/// One thread writes at a time; any may read.
/// </summary>
/// <remarks>
/// Factories ask it for the label of each new node. The children are in the cache then and the operator is a constant,
/// so this costs a fraction of a later walk. It runs none of the user's code, and is empty until a selector has run.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TransitionTable
{
    /// <summary>By the two halves of an operator's number.</summary>
    private OperatorTable?[]?[] operators = [];

    /// <summary>The label of a leaf, or zero if it is not known yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Label(int op) => Follow(op, 0, 0);

    /// <summary>The label of a node over one child, or zero if either is not known yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Label(int op, long only) => only == 0 ? 0 : Follow(op, only, 0);

    /// <summary>The label of a node over two children, or zero if any of them is not known yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Label(int op, long first, long second) => first == 0 || second == 0 ? 0 : Follow(op, first, second);

    /// <summary>A label, or zero if it is not known yet. An absent child has the label zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long Follow(int op, long first, long second) => Find(op)?.Follow(first, second) ?? 0;

    internal bool HasSeen(int op, long first, long second) => Find(op)?.HasSeen(first, second) == true;

    internal OperatorTable For(int op, Production[] productions)
    {
        ref OperatorTable?[]? phylum = ref Growing.Place(ref operators, op >> 16);
        phylum ??= [];
        return Growing.Place(ref phylum, (ushort)op) ??= new OperatorTable(productions);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal OperatorTable? Find(int op) => Growing.Read(Growing.Read(operators, op >> 16), (ushort)op);
}

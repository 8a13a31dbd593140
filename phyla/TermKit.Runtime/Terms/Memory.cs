using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>
/// What passes remember in a node, each under its own key. <see cref="TermNode.Memo"/> holds a chain of cells,
/// which may end in a bare term: the normal form under the specification's first view, which thus needs no cell.
/// Nothing here is atomic. When threads race, an entry may be lost, and is then worked out again.
/// </summary>
internal static class Memory
{
    /// <summary>What was kept under a key; the null key stands for the first view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static object? Find(TermNode node, object? key)
    {
        object? memo = node.Memo;
        while (memo is Cell cell)
        {
            if (cell.Key == key)
            {
                return cell.Value;
            }

            memo = cell.Next;
        }

        return key is null ? memo : null;
    }

    public static void Keep(TermNode node, object? key, object value)
    {
        object? memo = node.Memo;
        node.Memo = key is null && memo is null ? value : new Cell(key, value, memo);
    }

    private sealed class Cell(object? key, object value, object? next)
    {
        public object? Key => key;

        public object Value => value;

        public object? Next => next;
    }
}

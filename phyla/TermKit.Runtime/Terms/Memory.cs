using System.Diagnostics;
using System.Runtime.CompilerServices;
using TermKit.Calling;

namespace TermKit;

/// <summary>
/// What passes remember in a node, each under its own key. <see cref="TermNode.Memo"/> holds a chain of cells,
/// which may end in a bare term: the normal form under the specification's first view, which thus needs no cell.
/// Nothing here is atomic. When threads race, an entry may be lost, and is then worked out again.
/// </summary>
internal static class Memory
{
    /// <summary>Only once a second view has kept a result can one result lead to another.</summary>
    private static bool mayHaveChains;

    /// <summary>What was kept under a key; the null key stands for the first view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static object? Find(TermNode node, object? key)
    {
        object? memo = node.Memo;
        while (memo is Cell cell)
        {
            if (cell.Key == key)
            {
                return cell.Value is WeakReference<object> weak ? TargetOf(weak) : cell.Value;
            }

            memo = cell.Next;
        }

        return key is null && memo is not CallMarks ? memo : null;
    }

    public static void Keep(TermNode node, object? key, object value)
    {
        Debug.Assert(!node.IsDraft, "A draft uses this place for its result or its term.");
        object? memo = node.Memo;
        node.Memo = key is null && memo is null ? value : new Cell(key, value, memo);
        if (key is RewriteView && !mayHaveChains)
        {
            mayHaveChains = true;
        }
    }

    /// <summary>
    /// A term holds its normal forms, and those may hold theirs under other views, without end. So a term that can be
    /// part of a result keeps its own results only weakly, from the first full collection on.
    /// </summary>
    public static void LoosenChains(IEnumerable<TermNode> terms)
    {
        foreach (TermNode term in mayHaveChains ? terms : [])
        {
            if (term.Memo is { } memo && (term.NormalBits != 0 || Holds(memo, term)))
            {
                Interlocked.CompareExchange(ref term.Memo, Loosened(memo, term), memo);
            }
        }
    }

    private static object? TargetOf(WeakReference<object> weak) => weak.TryGetTarget(out object? value) ? value : null;

    private static bool Holds(object? memo, TermNode term) =>
        memo is Cell cell && (ReferenceEquals(cell.Value, term) || Holds(cell.Next, term));

    private static object? Loosened(object? memo, TermNode owner)
    {
        if (memo is not Cell cell)
        {
            return memo is TermNode ? new Cell(null, new WeakReference<object>(memo), null) : memo;
        }

        object? rest = Loosened(cell.Next, owner);
        return cell.Value switch
        {
            WeakReference<object> weak when TargetOf(weak) is null => rest,
            TermNode result when !ReferenceEquals(result, owner) => new Cell(
                cell.Key,
                new WeakReference<object>(result),
                rest
            ),
            _ => rest == cell.Next ? cell : new Cell(cell.Key, cell.Value, rest) { Number = cell.Number },
        };
    }

    /// <summary>
    /// A key under which nodes keep numbers. Few numbers occur, so nodes that keep nothing else share their cells, and
    /// keeping one seldom allocates.
    /// </summary>
    public sealed class Numbers
    {
        private const int RecentBits = 13;

        private Recent[]? recent;

        /// <summary>The number of a node, or zero.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public long Find(TermNode node)
        {
            for (object? memo = node.Memo; memo is Cell cell; memo = cell.Next)
            {
                if (cell.Key == this)
                {
                    return cell.Number;
                }
            }

            return 0;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Keep(TermNode node, long number)
        {
            recent ??= new Recent[1 << RecentBits];
            ref Recent place = ref recent[(ulong)number * 0x9E3779B97F4A7C15 >> (64 - RecentBits)];
            if (node.Memo is { } others)
            {
                node.Memo = new Cell(this, this, others) { Number = number };
            }
            else
            {
                node.Memo = place.Cell is { } cell && cell.Number == number ? cell : Renew(ref place, number);
            }
        }

        private Cell Renew(ref Recent place, long number) => place.Cell = new(this, this, null) { Number = number };

        // An array of structs needs no check of its type at each store.
        private struct Recent
        {
            public Cell? Cell;
        }
    }

    private sealed class Cell(object? key, object value, object? next)
    {
        public object? Key => key;

        public object Value => value;

        public object? Next => next;

        public long Number { get; init; }
    }
}

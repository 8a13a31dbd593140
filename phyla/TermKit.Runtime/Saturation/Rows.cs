using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Saturation;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: runs through some nodes of one class and kind, the newest first.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct Rows
{
    private readonly int[] cells;
    private readonly int start;
    private readonly int stride;
    private readonly int since;
    private readonly int floor;
    private int row;

    internal Rows(int[] cells, in Snapshot.Run run, int since, bool onlyNew)
    {
        (this.cells, this.since, start, row, stride) = (cells, since, run.Start, run.End, run.Stride);
        floor = onlyNew ? since : 0;
    }

    /// <summary>The node.</summary>
    public readonly Row Current
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => new(cells, row, cells[row] > since);
    }

    /// <summary>This, for <c>foreach</c>.</summary>
    public readonly Rows GetEnumerator() => this;

    /// <summary>Goes to the next node.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool MoveNext() => (row -= stride) >= start && cells[row] > floor;
}

/// <summary>For generated code only: a node of an e-graph.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Row
{
    private readonly int[] cells;
    private readonly int row;

    internal Row(int[] cells, int row, bool isNew) => (this.cells, this.row, IsNew) = (cells, row, isNew);

    /// <summary>Whether it has changed since the rule last ran.</summary>
    public bool IsNew { get; }

    /// <summary>A field: a class, an array or a value.</summary>
    public int this[int field] => cells[row + Snapshot.Header + field];
}

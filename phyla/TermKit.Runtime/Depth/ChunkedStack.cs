namespace TermKit;

/// <summary>
/// A stack for a million frames. One array for them all would be a large object, and each time that it grew would
/// bring on a full collection.
/// </summary>
internal sealed class ChunkedStack<T>
{
    private const int ChunkLength = 2_048;

    private readonly Stack<Stack<T>> full = [];
    private Stack<T> top = [];

    /// <summary>Is kept, so that going up and down at a border does not allocate.</summary>
    private Stack<T>? empty;

    public void Push(T item)
    {
        if (top.Count == ChunkLength)
        {
            full.Push(top);
            (top, empty) = (empty ?? new(ChunkLength), null);
        }

        top.Push(item);
    }

    public bool TryPop(out T item)
    {
        if (top.Count == 0 && full.Count > 0)
        {
            (empty, top) = (top, full.Pop());
        }

        return top.TryPop(out item!);
    }
}

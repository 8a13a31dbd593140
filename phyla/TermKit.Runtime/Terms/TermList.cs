using System.Collections;
using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TermKit.CompilerServices;

namespace TermKit;

/// <summary>A list phylum: a chain of cons cells. Every function gives a new list, and works at any length.</summary>
/// <typeparam name="TList">The phylum's class.</typeparam>
/// <typeparam name="TElement">The type of the elements.</typeparam>
public abstract class TermList<TList, TElement> : TermNode<TList>, IReadOnlyList<TElement>
    where TList : TermList<TList, TElement>, IListPhylum<TList, TElement>
{
    private const int LongestWalk = 16;

    // Indexing far into a list copies it once, so that a loop by index is linear. The collector may drop the copy.
    private static readonly ConditionalWeakTable<TermNode, WeakReference<TElement[]>> Copies = [];

    /// <summary>For generated code only: the empty list.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TermList(Stamp stamp)
        : base(0, stamp)
    {
        __Head = default!;
        __Tail = null!;
    }

    /// <summary>For generated code only: a cons cell.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TermList(TElement head, TList tail, Stamp stamp)
        : base(1, stamp)
    {
        __Head = head;
        __Tail = tail;
        Count = tail.Count + 1;
    }

    /// <summary>The number of elements, which each cell keeps.</summary>
    public int Count { get; }

    /// <summary>Whether the list has no elements.</summary>
    public bool IsEmpty => Count == 0;

    /// <summary>For generated code only: the first element of a cons cell.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected TElement __Head { get; }

    /// <summary>For generated code only: the rest of a cons cell.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected TList __Tail { get; }

    /// <summary>The element at a position.</summary>
    [IndexerName("__Item")]
    public TElement this[int index]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfNegative(index);
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(index, Count);
            return index < LongestWalk ? Drop(index).__Head : CachedCopy()[index];
        }
    }

    /// <summary>For generated code only: the list of these elements.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static TList __Build(ReadOnlySpan<TElement> elements) => Chain(elements, TList.Nil());

    /// <summary>The last element.</summary>
    /// <exception cref="InvalidOperationException">The list is empty.</exception>
    public TElement Last() =>
        IsEmpty ? throw new InvalidOperationException("The list is empty.") : Drop(Count - 1).__Head;

    /// <summary>This list with an element in front.</summary>
    public TList Prepend(TElement element) => TList.Cons(element, (TList)this);

    /// <summary>This list with an element at the end.</summary>
    public TList Append(TElement element) => Concat(TList.Cons(element, TList.Nil()));

    /// <summary>This list followed by another.</summary>
    public TList Concat(TList other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Chain(Copy(), other);
    }

    /// <summary>The elements in reverse order.</summary>
    public TList Reverse() => this.Aggregate(TList.Nil(), (reversed, element) => TList.Cons(element, reversed));

    /// <summary>The results of a function for each element, called from left to right.</summary>
    public TList Map(Func<TElement, TElement> map) => Build(this.Select(map));

    /// <summary>The elements that pass a test.</summary>
    public TList Filter(Func<TElement, bool> keep) => Build(this.Where(keep));

    /// <summary>Combines the elements of two lists in pairs, as far as the shorter goes.</summary>
    public TList Merge(TList other, Func<TElement, TElement, TElement> combine) => Build(this.Zip(other, combine));

    /// <summary>Folds from the right, as Kimwitu++ does: <c>combine(a, combine(b, neutral))</c>.</summary>
    public TResult Reduce<TResult>(TResult neutral, Func<TElement, TResult, TResult> combine)
    {
        ArgumentNullException.ThrowIfNull(combine);
        return Enumerable.Reverse(this).Aggregate(neutral, (rest, element) => combine(element, rest));
    }

    /// <summary>A part of the list. This is what ranges and <c>..</c> patterns call; a suffix is not copied.</summary>
    public TList Slice(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Count - start);
        TList suffix = Drop(start);
        return suffix.Count == length ? suffix : Build(suffix.Take(length));
    }

    /// <inheritdoc/>
    public IEnumerator<TElement> GetEnumerator()
    {
        for (TermList<TList, TElement> cell = this; !cell.IsEmpty; cell = cell.__Tail)
        {
            yield return cell.__Head;
        }
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    private static TList Build(IEnumerable<TElement> elements) => __Build(CollectionsMarshal.AsSpan(elements.ToList()));

    private static TList Chain(ReadOnlySpan<TElement> elements, TList tail)
    {
        for (int i = elements.Length - 1; i >= 0; i--)
        {
            tail = TList.Cons(elements[i], tail);
        }

        return tail;
    }

    private TList Drop(int count)
    {
        var cell = (TList)this;
        for (int i = 0; i < count; i++)
        {
            cell = cell.__Tail;
        }

        return cell;
    }

    private TElement[] Copy()
    {
        var elements = new TElement[Count];
        TermList<TList, TElement> cell = this;
        for (int i = 0; i < elements.Length; i++, cell = cell.__Tail)
        {
            elements[i] = cell.__Head;
        }

        return elements;
    }

    private TElement[] CachedCopy()
    {
        if (!Copies.TryGetValue(this, out WeakReference<TElement[]>? weak) || !weak.TryGetTarget(out TElement[]? copy))
        {
            copy = Copy();
            Copies.AddOrUpdate(this, new WeakReference<TElement[]>(copy));
        }

        return copy;
    }
}

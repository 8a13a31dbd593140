using System.Collections;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using TermKit.CompilerServices;

namespace TermKit;

/// <summary>Makes the arrays that <c>T*</c> fields hold.</summary>
public static class TermArray
{
    /// <summary>An array with a copy of these elements. Collection expressions call this.</summary>
    public static TermArray<T> Create<T>(ReadOnlySpan<T> elements) => new(elements.ToArray());
}

/// <summary>The flat, immutable array of a <c>T*</c> field. The default value is empty.</summary>
/// <example><code>Call("f", [a, b]); Call("f", [.. arguments]);</code></example>
/// <typeparam name="T">The type of the elements.</typeparam>
[CollectionBuilder(typeof(TermArray), nameof(TermArray.Create))]
[DebuggerDisplay("Count = {Count}")]
public readonly struct TermArray<T> : IReadOnlyList<T>, IEquatable<TermArray<T>>, ITermArray
{
    /// <summary>An array or an <see cref="ArrayPart"/>. One field keeps the nodes small.</summary>
    private readonly object? items;

    internal TermArray(T[] items) => this.items = items;

    private TermArray(ArrayPart part) => items = part;

    /// <inheritdoc/>
    public int Count => items is ArrayPart part ? part.Count : Unsafe.As<T[]>(items)?.Length ?? 0;

    internal T[] Items => items is ArrayPart part ? part.Detach<T>() : Unsafe.As<T[]>(items) ?? [];

    /// <inheritdoc/>
    public T this[int index] => AsSpan()[index];

    /// <summary>Whether two arrays have equal elements in the same order.</summary>
    public static bool operator ==(TermArray<T> left, TermArray<T> right) => left.Equals(right);

    /// <summary>Whether two arrays differ.</summary>
    public static bool operator !=(TermArray<T> left, TermArray<T> right) => !left.Equals(right);

    /// <summary>The elements, without a copy.</summary>
    public ReadOnlySpan<T> AsSpan() => items is ArrayPart part ? part.AsSpan<T>() : Unsafe.As<T[]>(items);

    /// <summary>A part of the array, in constant time. This is what ranges and <c>..</c> patterns call.</summary>
    public TermArray<T> Slice(int start, int length) =>
        AsSpan().Slice(start, length) is { Length: < ArrayPart.Shortest } few ? TermArray.Create(few)
        : items is ArrayPart part ? new(part.Slice(start, length))
        : new(ArrayPart.Of(Items, start, length));

    /// <summary>Whether two arrays have equal elements in the same order.</summary>
    public bool Equals(TermArray<T> other)
    {
        ReadOnlySpan<T> mine = AsSpan();
        ReadOnlySpan<T> theirs = other.AsSpan();
        if (mine.Length != theirs.Length)
        {
            return false;
        }

        for (int i = 0; i < mine.Length && items != other.items; i++)
        {
            if (!Values.Same(mine[i], theirs[i]))
            {
                return false;
            }
        }

        return true;
    }

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is TermArray<T> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode()
    {
        var hasher = new Hasher(Count);
        foreach (T item in Items)
        {
            hasher = hasher.Add(Values.HashOf(item));
        }

        return hasher.ToStamp().Value;
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() =>
        items is ArrayPart part && part.Locate() is var (whole, start)
            ? new ArraySegment<T>((T[])whole, start, part.Count).AsEnumerable().GetEnumerator()
            : ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    (Array Whole, int Start) ITermArray.Locate() => items is ArrayPart part ? part.Locate() : (Items, 0);

    /// <summary>Where a few elements join many, more are likely to follow, and so get room.</summary>
    internal TermArray<T> Concat(TermArray<T> other)
    {
        ReadOnlySpan<T> first = AsSpan();
        ReadOnlySpan<T> second = other.AsSpan();
        (int few, int many) = (Math.Min(first.Length, second.Length), Math.Max(first.Length, second.Length));
        if (few == 0 || many < ArrayPart.Shortest || few > many / 4)
        {
            return first.IsEmpty ? other : second.IsEmpty ? this : new([.. first, .. second]);
        }

        ArrayPart? grown = first.Length == few
            ? (other.items as ArrayPart)?.TryPrepend(first)
            : (items as ArrayPart)?.TryAppend(second);
        return new(grown ?? ArrayPart.WithRoom(first, second));
    }
}

/// <summary>A boxed <see cref="TermArray{T}"/> of any element type.</summary>
internal interface ITermArray : IEnumerable
{
    int Count { get; }

    /// <summary>The array that has the elements, and where they start in it.</summary>
    (Array Whole, int Start) Locate();
}

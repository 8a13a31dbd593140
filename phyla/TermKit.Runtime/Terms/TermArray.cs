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
    private readonly T[]? items;

    internal TermArray(T[] items) => this.items = items;

    /// <inheritdoc/>
    public int Count => items?.Length ?? 0;

    internal T[] Items => items ?? [];

    /// <inheritdoc/>
    public T this[int index] => Items[index];

    /// <summary>Whether two arrays have equal elements in the same order.</summary>
    public static bool operator ==(TermArray<T> left, TermArray<T> right) => left.Equals(right);

    /// <summary>Whether two arrays differ.</summary>
    public static bool operator !=(TermArray<T> left, TermArray<T> right) => !left.Equals(right);

    /// <summary>The elements, without a copy.</summary>
    public ReadOnlySpan<T> AsSpan() => items;

    /// <summary>A copy of a part of the array. This is what ranges and <c>..</c> patterns call.</summary>
    public TermArray<T> Slice(int start, int length) => TermArray.Create(AsSpan().Slice(start, length));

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
        foreach (T item in AsSpan())
        {
            hasher = hasher.Add(Values.HashOf(item));
        }

        return hasher.ToStamp().Value;
    }

    /// <inheritdoc/>
    public IEnumerator<T> GetEnumerator() => ((IEnumerable<T>)Items).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Marks a boxed <see cref="TermArray{T}"/> of any element type.</summary>
internal interface ITermArray;

using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>
/// The elements of a long <see cref="TermArray{T}"/> that lie within a larger array. So taking the rest of an array
/// copies nothing, and adding to either end takes constant time on average.
/// </summary>
internal sealed class ArrayPart
{
    /// <summary>Anything shorter is quicker to copy.</summary>
    public const int Shortest = 32;

    private Store? store;
    private Array? exact;

    private ArrayPart(Store store, int start, int count) => (this.store, Start, Count) = (store, start, count);

    public int Count { get; }

    private int Start { get; }

    public static ArrayPart Of(Array whole, int start, int count) =>
        new(new Store(whole, 0, whole.Length), start, count);

    /// <summary>Two runs in a new array, which has as much room again before them or after.</summary>
    public static ArrayPart WithRoom<T>(ReadOnlySpan<T> first, ReadOnlySpan<T> second)
    {
        int count = checked(first.Length + second.Length);
        var whole = new T[Math.Max(count, Math.Min(2L * count, Array.MaxLength))];
        int start = first.Length < second.Length ? whole.Length - count : 0;
        first.CopyTo(whole.AsSpan(start));
        second.CopyTo(whole.AsSpan(start + first.Length));
        return new ArrayPart(new Store(whole, start, start + count), start, count);
    }

    /// <summary>The array that has the elements, and where they start in it.</summary>
    public (Array Whole, int Start) Locate() => Volatile.Read(ref store) is { } at ? (at.Whole, Start) : (exact!, 0);

    public ReadOnlySpan<T> AsSpan<T>()
    {
        (Array whole, int start) = Locate();
        return new ReadOnlySpan<T>(Unsafe.As<T[]>(whole), start, Count);
    }

    /// <summary>Moves the elements to an array of their own, so that they no longer keep the others alive.</summary>
    public T[] Detach<T>()
    {
        if (Volatile.Read(ref exact) is null)
        {
            Interlocked.CompareExchange(ref exact, AsSpan<T>().ToArray(), null);
            Volatile.Write(ref store, null);
        }

        return Unsafe.As<T[]>(exact!);
    }

    public ArrayPart Slice(int start, int count)
    {
        Debug.Assert(start >= 0 && start + count <= Count, "The caller has checked the range.");
        return Volatile.Read(ref store) is { } at ? new ArrayPart(at, Start + start, count) : Of(exact!, start, count);
    }

    /// <summary>This with more elements in front; null unless the room there is still free.</summary>
    public ArrayPart? TryPrepend<T>(ReadOnlySpan<T> more) =>
        Volatile.Read(ref store) is { } at
        && Start >= more.Length
        && Interlocked.CompareExchange(ref at.Low, Start - more.Length, Start) == Start
            ? Fill(at, Start - more.Length, more)
            : null;

    /// <summary>The same at the end.</summary>
    public ArrayPart? TryAppend<T>(ReadOnlySpan<T> more) =>
        Volatile.Read(ref store) is { } at
        && Start + Count is int end
        && at.Whole.Length - end >= more.Length
        && Interlocked.CompareExchange(ref at.High, end + more.Length, end) == end
            ? Fill(at, end, more)
            : null;

    private ArrayPart Fill<T>(Store at, int position, ReadOnlySpan<T> more)
    {
        more.CopyTo(Unsafe.As<T[]>(at.Whole).AsSpan(position));
        return new ArrayPart(at, Math.Min(Start, position), Count + more.Length);
    }

    /// <summary>An array in which the elements from low to high are taken, and never change.</summary>
    private sealed class Store(Array whole, int low, int high)
    {
        public int Low = low;
        public int High = high;

        public Array Whole => whole;
    }
}

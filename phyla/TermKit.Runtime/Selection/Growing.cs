using System.Runtime.CompilerServices;

namespace TermKit.Selecting;

/// <summary>
/// Arrays that one thread fills in and replaces by larger ones, while others read them without a lock.
/// </summary>
internal static class Growing
{
    /// <summary>An element, or the default where there is none yet.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static T? Read<T>(T?[]? array, int index)
        where T : class => array is not null && (uint)index < (uint)array.Length ? array[index] : null;

    /// <inheritdoc cref="Read{T}"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Read(long[]? array, int index) =>
        array is not null && (uint)index < (uint)array.Length ? Volatile.Read(ref array[index]) : 0;

    /// <summary>The place of an element, after making room for it.</summary>
    public static ref T Place<T>(ref T[] array, int index)
    {
        if (index >= array.Length)
        {
            var larger = new T[Math.Max(index + 1, 2 * array.Length)];
            array.CopyTo(larger, 0);
            Volatile.Write(ref array, larger);
        }

        return ref array[index];
    }
}

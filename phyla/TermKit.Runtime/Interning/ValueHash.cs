using System.Runtime.CompilerServices;
using TermKit.CompilerServices;

namespace TermKit.Interning;

/// <summary>
/// Hashes that agree with a value's own equality, and that use all of it. The framework folds the halves of a wide
/// number together, so that all pairs packed as (n, n) collide, and hashes a plain struct by its first field alone.
/// </summary>
internal static class ValueHash
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Of<T>(T value) =>
        value switch
        {
            null => 0,
            int or bool or char or string or byte or sbyte or short or ushort or uint or float => value.GetHashCode(),
            long number => Mix(number),
            double number => Mix(number == 0 || double.IsNaN(number) ? 0 : BitConverter.DoubleToInt64Bits(number)),
            _ => OfRarer(value),
        };

    public static long Combine(long first, long second) => new Hasher(0).AddBits(first).AddBits(second).Value;

    private static long OfRarer<T>(T value) =>
        value switch
        {
            ulong number => Mix((long)number),
            nint number => Mix(number),
            nuint number => Mix((long)number),
            Int128 number => Mix((UInt128)number),
            UInt128 number => Mix(number),
            decimal number => Combine(Mix((UInt128)(Int128)number), number.GetHashCode()),
            System.Numerics.Complex number => Combine(Of(number.Real), Of(number.Imaginary)),
            Guid id => Mix(Unsafe.BitCast<Guid, UInt128>(id)),
            DateTime time => Mix(time.Ticks),
            DateTimeOffset time => Mix(time.UtcTicks),
            TimeOnly time => Mix(time.Ticks),
            TimeSpan time => Mix(time.Ticks),
            Version v => Combine(Combine(v.Major, v.Minor), Combine(v.Build, v.Revision)),
            TermNode term => term.WideHash,
            _ when typeof(T).IsEnum && Unsafe.SizeOf<T>() == sizeof(long) => Mix(Unsafe.As<T, long>(ref value)),
            _ => FieldwiseHash.Of(value),
        };

    private static long Mix(long bits) => new Hasher(0).AddBits(bits).Value;

    private static long Mix(UInt128 bits) => Combine((long)bits, (long)(bits >> 64));
}

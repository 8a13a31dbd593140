using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace TermKit.Interning;

/// <summary>
/// Tells apart the values that <c>Equals</c> does not, though a program can: zeros of two signs, decimals of two
/// scales, and times in two zones. Otherwise a term would come back with the value of whichever twin was made first.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "A field that is trimmed takes no part.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The same for those of a base class.")]
internal static class Likeness
{
    private static readonly ConditionalWeakTable<Type, Parts> Known = [];

    private static readonly Type[] Fractions = [typeof(double), typeof(float), typeof(Half), typeof(Complex)];
    private static readonly Type[] Others = [typeof(decimal), typeof(DateTime), typeof(DateTimeOffset)];

    /// <summary>Whether two equal values are alike in that too.</summary>
    public static bool Holds<T>(T left, T right) =>
        !Of<T>.MayDiffer
        || BytesOf(ref left).SequenceEqual(BytesOf(ref right))
        || AreAlike(left, right, onlyZeros: false);

    private static ReadOnlySpan<byte> BytesOf<T>(ref T value) =>
        MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<T, byte>(ref value), Unsafe.SizeOf<T>());

    /// <remarks>A type with an equality of its own may mean to ignore a scale or a zone, but hardly a sign.</remarks>
    private static bool AreAlike(object? left, object? right, bool onlyZeros) =>
        (left, right) switch
        {
            (double a, double b) => a != b || double.IsNegative(a) == double.IsNegative(b),
            (float a, float b) => a != b || float.IsNegative(a) == float.IsNegative(b),
            (Half a, Half b) => a != b || Half.IsNegative(a) == Half.IsNegative(b),
            (Complex a, Complex b) => AreAlike(a.Real, b.Real, true) && AreAlike(a.Imaginary, b.Imaginary, true),
            (decimal a, decimal b) => onlyZeros || Numbers.Bits(a) == Numbers.Bits(b),
            (DateTime a, DateTime b) => onlyZeros || a.Kind == b.Kind,
            (DateTimeOffset a, DateTimeOffset b) => onlyZeros || a.Offset == b.Offset,
            _ => left is null || left.GetType() != right?.GetType() || HaveAlikeFields(left, right, onlyZeros),
        };

    private static bool HaveAlikeFields(object left, object right, bool onlyZeros)
    {
        Parts parts = PartsOf(left.GetType());
        onlyZeros |= parts.HasOwnEquality;
        foreach (FieldInfo field in parts.Fields)
        {
            // What such a type refers to may be anything, even a cycle.
            bool counts = !onlyZeros || field.FieldType.IsValueType;
            if (counts && !AreAlike(field.GetValue(left), field.GetValue(right), onlyZeros))
            {
                return false;
            }
        }

        return true;
    }

    private static Parts PartsOf(Type type) => Known.GetValue(type, FindParts);

    private static Parts FindParts(Type type)
    {
        var fields = new List<FieldInfo>();
        bool isOpaque = type.IsPrimitive || type.IsAssignableTo(typeof(TermNode));
        for (Type? owner = type; owner is not null && !isOpaque; owner = owner.BaseType)
        {
            fields.AddRange(owner.GetFields(FieldwiseHash.Declared).Where(field => MayDiffer(field.FieldType)));
        }

        return new Parts([.. fields], HasOwnEquality: FieldwiseHash.FieldsOf(type) is []);
    }

    private static bool MayDiffer(Type type) =>
        Fractions.Contains(type)
        || Others.Contains(type)
        || (type.IsValueType && PartsOf(type).Fields is not [])
        || (!type.IsValueType && !type.IsPointer && !type.IsFunctionPointer && type != typeof(string));

    private sealed record Parts(FieldInfo[] Fields, bool HasOwnEquality);

    private static class Of<T>
    {
        public static readonly bool MayDiffer = Likeness.MayDiffer(typeof(T));
    }
}

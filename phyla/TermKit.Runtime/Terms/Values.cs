using System.Collections.Immutable;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using System.Runtime.CompilerServices;
using TermKit.Interning;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: what factories and rules do with the values of fields.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Values
{
    /// <summary>
    /// Whether two fields are the same: by bits for fractions, else by their own equality and <see cref="Likeness"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Same<T>(T left, T right) =>
        (left, right) switch
        {
            (double a, double b) => BitConverter.DoubleToInt64Bits(a) == BitConverter.DoubleToInt64Bits(b),
            (float a, float b) => BitConverter.SingleToInt32Bits(a) == BitConverter.SingleToInt32Bits(b),
            (decimal a, decimal b) => Numbers.Bits(a) == Numbers.Bits(b),
            (int or long or bool or char or string or TermNode, _) => EqualityComparer<T>.Default.Equals(left, right),
            _ => EqualityComparer<T>.Default.Equals(left, right) && Likeness.Holds(left, right),
        };

    /// <summary>A hash that agrees with <see cref="Same"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int HashOf<T>(T value) => (int)ValueHash.Of(value);

    /// <summary>Rejects null for a required field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [return: NotNull]
    public static T Require<T>(T value, string field)
    {
        if (value is null)
        {
            ThrowNull(field);
        }

        return value!;
    }

    /// <summary>Rejects null elements.</summary>
    public static TermArray<T> RequireAll<T>(TermArray<T> values, string field)
    {
        foreach (T value in values.AsSpan())
        {
            Require(value, field);
        }

        return values;
    }

    /// <summary>A <c>nocasestring</c> as it is stored.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static string? Lower(string? text) => text?.ToLowerInvariant();

    /// <summary>An array of <c>nocasestring</c>s as it is stored.</summary>
    public static TermArray<string> Lower(TermArray<string> texts) =>
        new(Array.ConvertAll(texts.Items, text => text.ToLowerInvariant()));

    /// <summary>The array inside a field, which must not be changed.</summary>
    public static object Unwrap<T>(TermArray<T> array) => array.Items;

    /// <summary>A field over an array, which must not be changed afterwards.</summary>
    public static TermArray<T> Wrap<T>(object? array) => new((T[])array!);

    /// <summary>What C# has given to a list pattern, with a <c>Count</c> and a <c>Slice</c>.</summary>
    public static T Counted<T>(T sequence) => sequence;

    /// <inheritdoc cref="Counted{T}(T)"/>
    public static TermArray<T> Counted<T>(T[] sequence) => TermArray.Create<T>(sequence);

    /// <inheritdoc cref="Counted{T}(T)"/>
    public static TermArray<T> Counted<T>(ImmutableArray<T> sequence) => TermArray.Create(sequence.AsSpan());

    /// <summary>Whether two arrays hold the very same objects, as opposed to equal ones.</summary>
    public static bool Identical<T>(TermArray<T> left, TermArray<T> right)
        where T : TermNode =>
        left.AsSpan() == right.AsSpan() || left.AsSpan().SequenceEqual(right.AsSpan(), NodeIdentity.Comparer);

    /// <summary>A value as unparsing prints it, whatever the culture.</summary>
    internal static string Text<T>(T value) =>
        value switch
        {
            bool flag => flag ? "true" : "false",
            IFormattable formattable => formattable.ToString(null, CultureInfo.InvariantCulture),
            _ => value?.ToString() ?? "",
        };

    private static void ThrowNull(string field) => throw new ArgumentNullException(field);
}

using System.Globalization;
using System.Numerics;
using TermKit.CompilerServices;

namespace TermKit;

/// <summary>The kinds of value. The numbers are part of the binary format, where 0 stands for a term.</summary>
internal enum AtomKind : byte
{
    Int = 1,
    Long = 2,
    Bool = 3,
    Char = 4,
    Double = 5,
    Decimal = 6,
    String = 7,
    BigInt = 8,
    Custom = 9,
    Byte = 10,
    SByte = 11,
    Short = 12,
    UShort = 13,
    UInt = 14,
    ULong = 15,
    Int128 = 16,
    UInt128 = 17,
    Float = 18,
}

/// <summary>A type of value in a term, seen through boxes: how to order it, write it and read it.</summary>
internal abstract class AtomType(string name, AtomKind kind)
{
    public static readonly AtomType Int = Integer<int>("int", AtomKind.Int);
    public static readonly AtomType Long = Integer<long>("long", AtomKind.Long);
    public static readonly AtomType BigInt = Integer<BigInteger>("bigint", AtomKind.BigInt);
    public static readonly AtomType Pointer = Integer<nint>("voidptr", AtomKind.Custom);

    public static readonly AtomType Bool = new AtomType<bool>(
        "bool",
        AtomKind.Bool,
        value => value ? "true" : "false",
        text =>
            text switch
            {
                "true" => true,
                "false" => false,
                _ => null,
            }
    );

    public static readonly AtomType Char = new AtomType<char>(
        "char",
        AtomKind.Char,
        value => value.ToString(),
        text => text is [char only] ? only : null
    );

    public static readonly AtomType Double = Numbers.Floating<double, long>("double", AtomKind.Double);

    public static readonly AtomType Decimal = new AtomType<decimal>(
        "decimal",
        AtomKind.Decimal,
        Numbers.Format,
        text => Numbers.ParseDecimal(text),
        Numbers.Compare
    );

    /// <summary>The numbers of other widths.</summary>
    public static readonly AtomType[] Sized =
    [
        Integer<byte>("byte", AtomKind.Byte),
        Integer<sbyte>("sbyte", AtomKind.SByte),
        Integer<short>("short", AtomKind.Short),
        Integer<ushort>("ushort", AtomKind.UShort),
        Integer<uint>("uint", AtomKind.UInt),
        Integer<ulong>("ulong", AtomKind.ULong),
        Integer<Int128>("Int128", AtomKind.Int128),
        Integer<UInt128>("UInt128", AtomKind.UInt128),
        Numbers.Floating<float, int>("float", AtomKind.Float),
    ];

    public static readonly AtomType String = Text("string");
    public static readonly AtomType NoCaseString = Text("nocasestring");

    public string Name => name;

    public AtomKind Kind => kind;

    public bool IsInteger =>
        kind is AtomKind.Int or AtomKind.Long or AtomKind.BigInt or (>= AtomKind.Byte and <= AtomKind.UInt128);

    public bool IsFloating => kind is AtomKind.Double or AtomKind.Float;

    public bool IsNumber => IsInteger || IsFloating || kind == AtomKind.Decimal;

    /// <summary>Whether text can be read back: a <c>%type</c> need not be parsable.</summary>
    public bool CanParse { get; init; } = true;

    public bool IsEnum { get; init; }

    public static AtomType Custom<T>(string name, Func<string, object?>? parse)
        where T : notnull =>
        new AtomType<T>(name, AtomKind.Custom, Values.Text, parse ?? (_ => null), CompareCustom)
        {
            CanParse = parse is not null,
            IsEnum = typeof(T).IsEnum,
        };

    /// <summary>The value's text, without quotes, which <see cref="Parse"/> reads back exactly.</summary>
    public abstract string Format(object value);

    /// <summary>The value of a text, or null if it is none of this type.</summary>
    public abstract object? Parse(string text);

    public abstract int Compare(object left, object right);

    public abstract bool Same(object left, object right);

    public abstract Array NewArray(int length);

    private static AtomType<T> Integer<T>(string name, AtomKind kind)
        where T : struct, IBinaryInteger<T> =>
        new(
            name,
            kind,
            value => value.ToString(null, CultureInfo.InvariantCulture),
            text =>
                T.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out T value)
                    ? value
                    : null
        );

    private static AtomType<string> Text(string name) =>
        new(name, AtomKind.String, value => value, text => text, string.CompareOrdinal);

    private static int CompareCustom<T>(T left, T right)
        where T : notnull
    {
        if (Values.Same(left, right))
        {
            return 0;
        }

        // A string's own order depends on the culture, and so would differ between processes.
        int order =
            left is not string && left is IComparable<T> or IComparable ? Comparer<T>.Default.Compare(left, right) : 0;
        return order != 0 ? order : string.CompareOrdinal(Values.Text(left), Values.Text(right));
    }
}

/// <inheritdoc/>
internal sealed class AtomType<T>(
    string name,
    AtomKind kind,
    Func<T, string> format,
    Func<string, object?> parse,
    Comparison<T>? compare = null
) : AtomType(name, kind)
    where T : notnull
{
    public override string Format(object value) => format((T)value);

    public override object? Parse(string text) => parse(text);

    public override int Compare(object left, object right) =>
        compare?.Invoke((T)left, (T)right) ?? Comparer<T>.Default.Compare((T)left, (T)right);

    public override bool Same(object left, object right) => Values.Same((T)left, (T)right);

    public override Array NewArray(int length) => new T[length];
}

using System.ComponentModel;
using System.Globalization;
using System.Numerics;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: calls an operator's factory with boxed fields.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate TermNode TermFactory(ReadOnlySpan<object?> fields);

/// <summary>For generated code only: how many values a field holds.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Multiplicity
{
    /// <summary><c>T</c></summary>
    One,

    /// <summary><c>T?</c></summary>
    Optional,

    /// <summary><c>T*</c></summary>
    Many,
}

/// <summary>For generated code only: the description of one specification's phyla, and the means to write it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Schema
{
    private readonly List<PhylumInfo> phyla = [];
    private Dictionary<string, OperatorInfo>? operators;
    private bool? hasCustomFields;

    internal IReadOnlyList<PhylumInfo> Phyla => phyla;

    internal Dictionary<string, OperatorInfo> Operators =>
        operators ??= phyla.SelectMany(phylum => phylum.Operators).ToDictionary(op => op.Name, StringComparer.Ordinal);

    internal bool HasCustomFields =>
        hasCustomFields ??= Operators.Values.Any(op => op.Fields.Any(Formats.CustomValues.IsCustom));

    /// <summary>The position of a term's phylum in its specification.</summary>
    public static int PhylumOf(TermNode term) => term.PhylumInfo.Index;

    /// <summary>Describes an operator.</summary>
    public static OperatorInfo Operator(string name, TermFactory create, params TermField[] fields) =>
        new(name, create, fields);

    /// <summary>Describes a field that holds terms.</summary>
    public static TermField Field(string name, PhylumInfo phylum, Multiplicity multiplicity = Multiplicity.One) =>
        Field(name, phylum.Type, multiplicity);

    /// <summary>Describes a field of a built-in type.</summary>
    public static TermField Field<T>(string name, Multiplicity multiplicity = Multiplicity.One)
    {
        AtomType atom = default(T) switch
        {
            int => AtomType.Int,
            long => AtomType.Long,
            bool => AtomType.Bool,
            char => AtomType.Char,
            double => AtomType.Double,
            decimal => AtomType.Decimal,
            BigInteger => AtomType.BigInt,
            nint => AtomType.Pointer,
            _ => Array.Find(AtomType.Sized, type => type.NewArray(0).GetType() == typeof(T[])) ?? AtomType.String,
        };
        return Field(name, new FieldType(atom), multiplicity);
    }

    /// <summary>Describes a <c>nocasestring</c> field.</summary>
    public static TermField NoCaseField(string name, Multiplicity multiplicity = Multiplicity.One) =>
        Field(name, new FieldType(AtomType.NoCaseString), multiplicity);

    /// <summary>
    /// Describes a field of a <c>%type</c> that is parsable. C# prefers this overload where it applies.
    /// </summary>
    public static TermField CustomField<T>(string name, string type, Multiplicity multiplicity)
        where T : IParsable<T>
    {
        AtomType atom = AtomType.Custom<T>(type, text =>
            T.TryParse(text, CultureInfo.InvariantCulture, out T? value) ? value : null
        );
        return Field(name, new FieldType(atom), multiplicity);
    }

    /// <summary>Describes a field of any other <c>%type</c>.</summary>
    public static TermField CustomField<T>(string name, string type, Multiplicity? multiplicity)
        where T : notnull
    {
        Func<string, object?>? parse = typeof(T).IsEnum
            ? text => Enum.TryParse(typeof(T), text, out object? value) ? value : null
            : null;
        return Field(name, new FieldType(AtomType.Custom<T>(type, parse)), multiplicity.GetValueOrDefault());
    }

    /// <summary>Adds a phylum, whose operators are described on first use.</summary>
    public PhylumInfo Phylum<T>(string name, bool isShared, bool isList, Func<OperatorInfo[]> operators)
    {
        var phylum = new PhylumInfo(name, isShared, isList, length => new T[length], operators)
        {
            Schema = this,
            Index = phyla.Count,
            Class = typeof(T),
        };
        phyla.Add(phylum);
        return phylum;
    }

    /// <summary>Refuses a term of another specification, whose node a pass of this one would misread.</summary>
    internal void RequireOwn(TermNode term, string user)
    {
        ArgumentNullException.ThrowIfNull(term);
        if (term.PhylumInfo.Schema != this)
        {
            throw new ArgumentException(
                $"{term.GetType()} belongs to another specification than {user}.",
                nameof(term)
            );
        }
    }

    private static TermField Field(string name, FieldType type, Multiplicity multiplicity) =>
        new(name, type, multiplicity == Multiplicity.Optional, multiplicity == Multiplicity.Many);
}

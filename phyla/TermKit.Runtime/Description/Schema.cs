using System.ComponentModel;
using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using TermKit.Selecting;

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
    private readonly List<PhylumInfo> imported = [];
    private readonly List<Schema> importedSchemas = [];
    private Dictionary<string, OperatorInfo[]>? operators;
    private bool? hasCustomFields;

    /// <summary>By a phylum's serial: its number here, plus one. Only a specification with imports has any.</summary>
    private int[] numbers = [];

    internal IReadOnlyList<PhylumInfo> Phyla => phyla;

    /// <summary>Its own phyla, and then those that it imports at any remove. A position here is a number.</summary>
    internal IEnumerable<PhylumInfo> AllPhyla => phyla.Concat(imported);

    /// <summary>This, and those whose phyla it imports.</summary>
    internal IEnumerable<Schema> Reached => importedSchemas.Prepend(this);

    internal Dictionary<string, OperatorInfo[]> Operators =>
        operators ??= AllPhyla
            .SelectMany(phylum => phylum.Operators)
            .GroupBy(op => op.Name, StringComparer.Ordinal)
            .ToDictionary(same => same.Key, same => same.ToArray(), StringComparer.Ordinal);

    internal bool HasCustomFields =>
        hasCustomFields ??= AllPhyla
            .SelectMany(phylum => phylum.Operators)
            .Any(op => op.Fields.Any(Formats.CustomValues.IsCustom));

    /// <summary>The bits of <see cref="TermNode.NormalBits"/> that some view uses in these phyla's nodes.</summary>
    internal int TakenBits { get; set; }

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
    public PhylumInfo Phylum<T>(string name, bool isShared, bool isList, Func<OperatorInfo[]> operators) =>
        Phylum<T>(name, isShared, isList, fingerprint: 0, operators);

    /// <summary>Adds a phylum that others may import. The fingerprint stands for its operators and fields.</summary>
    public PhylumInfo Phylum<T>(
        string name,
        bool isShared,
        bool isList,
        uint fingerprint,
        Func<OperatorInfo[]> operators
    )
    {
        var phylum = new PhylumInfo(name, isShared, isList, length => new T[length], operators)
        {
            Schema = this,
            Index = phyla.Count,
            Class = typeof(T),
            Fingerprint = fingerprint,
        };
        phyla.Add(phylum);
        return phylum;
    }

    /// <summary>Adds a phylum of another specification, after all of this one's own.</summary>
    /// <exception cref="InvalidOperationException">It has changed since the importer was built.</exception>
    public PhylumInfo Import<T>(uint fingerprint, string importer)
        where T : IPhylum
    {
        PhylumInfo phylum = T.Phylum;
        if (phylum.Fingerprint != fingerprint)
        {
            throw new InvalidOperationException(
                $"The phylum {phylum.Class} has changed since '{importer}' was built, which must be built again."
            );
        }

        imported.Add(phylum);
        importedSchemas.AddRange(importedSchemas.Contains(phylum.Schema) ? [] : [phylum.Schema]);
        Growing.Place(ref numbers, phylum.Serial) = phyla.Count + imported.Count;
        return phylum;
    }

    /// <summary>The number of a term's phylum among those that this has or imports.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int NumberOf(TermNode term) =>
        term.PhylumInfo is var phylum && phylum.Schema == this ? phylum.Index : numbers[phylum.Serial] - 1;

    /// <summary>Whether the code of this specification was compiled for a term's phylum.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal bool Knows(TermNode term) =>
        term.PhylumInfo is var phylum
        && (phylum.Schema == this || (phylum.Serial < numbers.Length && numbers[phylum.Serial] > 0));

    /// <summary>Refuses a term of another specification, whose node a pass of this one would misread.</summary>
    internal void RequireKnown(TermNode term, string user)
    {
        ArgumentNullException.ThrowIfNull(term);
        if (!Knows(term))
        {
            throw Unrelated(term, user);
        }
    }

    /// <summary>Refuses a term in which no node can be one that this knows.</summary>
    internal void RequireRelated(TermNode term, string user)
    {
        ArgumentNullException.ThrowIfNull(term);
        if (!Knows(term) && !term.PhylumInfo.Schema.importedSchemas.Exists(Reaches))
        {
            throw Unrelated(term, user);
        }
    }

    internal bool Reaches(Schema other) => other == this || importedSchemas.Contains(other);

    private static ArgumentException Unrelated(TermNode term, string user) =>
        new($"{term.GetType()} belongs to another specification than {user}.", nameof(term));

    private static TermField Field(string name, FieldType type, Multiplicity multiplicity) =>
        new(name, type, multiplicity == Multiplicity.Optional, multiplicity == Multiplicity.Many);
}

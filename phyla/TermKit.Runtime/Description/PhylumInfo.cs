namespace TermKit;

/// <summary>Describes a phylum, without reflection.</summary>
public sealed class PhylumInfo
{
    private static int count;

    private readonly Func<OperatorInfo[]> describe;
    private OperatorInfo[]? operators;

    internal PhylumInfo(
        string name,
        bool isShared,
        bool isList,
        Func<int, Array> newArray,
        Func<OperatorInfo[]> describe
    )
    {
        Name = name;
        IsShared = isShared;
        IsList = isList;
        Type = new FieldType(this, newArray);
        this.describe = describe;
    }

    /// <summary>The name as the specification spells it.</summary>
    public string Name { get; }

    /// <summary>Whether equal terms of this phylum are one object.</summary>
    public bool IsShared { get; }

    /// <summary>Whether this is a list phylum, whose operators are its nil and its cons.</summary>
    public bool IsList { get; }

    /// <summary>The operators, as declared.</summary>
    public IReadOnlyList<OperatorInfo> Operators => (operators ?? Describe()).AsReadOnly();

    internal FieldType Type { get; }

    internal CompilerServices.Schema Schema { get; init; } = null!;

    /// <summary>The position among the phyla of its specification.</summary>
    internal int Index { get; init; }

    internal Type Class { get; init; } = null!;

    /// <summary>A small number that no other phylum in this process has.</summary>
    internal int Serial { get; } = Interlocked.Increment(ref count);

    internal uint Fingerprint { get; init; }

    internal string FullName => $"{Class.Namespace}.{Name}";

    internal TermField ElementField => OperatorAt(1).FieldAt(0);

    /// <summary>The phyla of all that its terms can have in them.</summary>
    internal HashSet<PhylumInfo> Reached => field ??= [.. Traversal.Reach(Inner(), each => each.Inner())];

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>Orders by class name. Only an assembly that is loaded twice has two phyla of one name.</summary>
    internal int CompareTo(PhylumInfo other) =>
        string.CompareOrdinal(Class.AssemblyQualifiedName, other.Class.AssemblyQualifiedName) is not 0 and int order
            ? order
            : Serial - other.Serial;

    internal OperatorInfo OperatorAt(int index) => (operators ?? Describe())[index];

    /// <summary>The list of these elements, for a list phylum.</summary>
    internal TermNode CreateList(ReadOnlySpan<object?> elements)
    {
        TermNode list = OperatorAt(0).Create([]);
        for (int i = elements.Length - 1; i >= 0; i--)
        {
            list = OperatorAt(1).Create([elements[i], list]);
        }

        return list;
    }

    private IEnumerable<PhylumInfo> Inner() => Operators.SelectMany(op => op.TermFields, (_, each) => each.Phylum!);

    // Described on first use: phyla refer to each other, and many programs never ask.
    private OperatorInfo[] Describe()
    {
        OperatorInfo[] described = describe();
        for (int i = 0; i < described.Length; i++)
        {
            described[i].Join(this, i);
        }

        return Interlocked.CompareExchange(ref operators, described, null) ?? described;
    }
}

namespace TermKit;

/// <summary>What a field or an element holds: terms of a phylum, or values.</summary>
internal sealed class FieldType
{
    private readonly Func<int, Array> newArray;

    public FieldType(PhylumInfo phylum, Func<int, Array> newArray) => (Phylum, this.newArray) = (phylum, newArray);

    public FieldType(AtomType atom) => (Atom, newArray) = (atom, atom.NewArray);

    public PhylumInfo? Phylum { get; }

    public AtomType? Atom { get; }

    public Array NewArray(int length) => newArray(length);

    public Array ToArray(ReadOnlySpan<object?> elements)
    {
        Array array = newArray(elements.Length);
        for (int i = 0; i < elements.Length; i++)
        {
            array.SetValue(elements[i], i);
        }

        return array;
    }

    public override string ToString() => Phylum?.Name ?? Atom!.Name;
}

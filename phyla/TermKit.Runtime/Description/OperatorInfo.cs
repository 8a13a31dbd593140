using TermKit.CompilerServices;

namespace TermKit;

/// <summary>Describes an operator, without reflection.</summary>
public sealed class OperatorInfo
{
    private readonly TermField[] fields;
    private readonly TermFactory create;

    internal OperatorInfo(string name, TermFactory create, TermField[] fields)
    {
        Name = name;
        this.create = create;
        this.fields = fields;
        TermFields = Array.FindAll(fields, field => field.Phylum is not null);
        for (int i = 0; i < fields.Length; i++)
        {
            fields[i].Join(this, i);
        }
    }

    /// <summary>The name as the specification spells it.</summary>
    public string Name { get; }

    /// <summary>The phylum that has this operator.</summary>
    public PhylumInfo Phylum { get; private set; } = null!;

    /// <summary>The fields, as declared.</summary>
    public IReadOnlyList<TermField> Fields => fields.AsReadOnly();

    internal int Index { get; private set; }

    internal int Arity => fields.Length;

    /// <summary>The fields that hold subterms.</summary>
    internal TermField[] TermFields { get; }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal TermField FieldAt(int index) => fields[index];

    /// <summary>Calls the factory. The term takes over any array among the values.</summary>
    internal TermNode Create(ReadOnlySpan<object?> values) => create(values);

    /// <summary>A term with other values for the fields that are not null here, and with its attributes.</summary>
    internal TermNode Change(TermNode term, Span<object?> values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] ??= term.FieldAt(i);
        }

        TermNode changed = create(values);
        return Phylum.IsShared ? changed : Attributes.Copy(changed, term);
    }

    internal void Join(PhylumInfo phylum, int index) => (Phylum, Index) = (phylum, index);
}

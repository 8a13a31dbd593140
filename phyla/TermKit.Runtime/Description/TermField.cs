namespace TermKit;

/// <summary>Describes a field of an operator, without reflection.</summary>
public sealed class TermField
{
    internal TermField(string name, FieldType type, bool isOptional, bool isArray)
    {
        Name = name;
        Type = type;
        IsOptional = isOptional;
        IsArray = isArray;
    }

    /// <summary>The name as the specification spells it; for an unnamed field, its factory parameter's.</summary>
    public string Name { get; }

    /// <summary>The phylum of the field or its elements, or null if they are values.</summary>
    public PhylumInfo? Phylum => Type.Phylum;

    /// <summary>Whether the field may be null: <c>T?</c>.</summary>
    public bool IsOptional { get; }

    /// <summary>Whether the field is an array: <c>T*</c>.</summary>
    public bool IsArray { get; }

    internal FieldType Type { get; }

    internal OperatorInfo Operator { get; private set; } = null!;

    internal int Index { get; private set; }

    /// <summary>This field of a term: a subterm, a boxed value, null, or a copy of an array.</summary>
    /// <exception cref="ArgumentException">The term has another operator.</exception>
    public object? GetValue(TermNode term)
    {
        ArgumentNullException.ThrowIfNull(term);
        if (term.GetOperator() != Operator)
        {
            throw new ArgumentException($"This is a field of {Operator}, not of {term.GetOperator()}.", nameof(term));
        }

        object? value = term.FieldAt(Index);
        return IsArray ? ((Array)value!).Clone() : value;
    }

    /// <summary>The field as it would be declared, such as <c>args: Expr*</c>.</summary>
    public override string ToString() => $"{Name}: {Type}{(IsArray ? "*" : IsOptional ? "?" : "")}";

    internal void Join(OperatorInfo op, int index) => (Operator, Index) = (op, index);
}

namespace TermKit;

/// <summary>
/// What <c>With</c> takes for an optional field, where <see langword="null"/> is a value like any other:
/// pass the new value, or leave the argument out to keep the old one.
/// </summary>
/// <typeparam name="T">The field's type.</typeparam>
public readonly struct FieldChange<T>
{
    private readonly T value;
    private readonly bool isGiven;

    private FieldChange(T value)
    {
        this.value = value;
        isGiven = true;
    }

    /// <summary>A change to this value.</summary>
    public static implicit operator FieldChange<T>(T value) => new(value);

    /// <summary>The new value if one was given, else <paramref name="old"/>.</summary>
    public T Or(T old) => isGiven ? value : old;
}

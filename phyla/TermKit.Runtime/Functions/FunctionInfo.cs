using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: describes a function, so that the tool can call it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class FunctionInfo(
    Schema schema,
    string name,
    Func<object?[], object?> invoke,
    TermField result,
    params TermField[] parameters
)
{
    internal Schema Schema => schema;

    /// <summary>A stand-in operator with the parameters as its fields, by which messages name them.</summary>
    internal OperatorInfo Signature { get; } = new(name, _ => throw new NotSupportedException(), parameters);

    internal TermField Result => result;

    internal object? Invoke(object?[] arguments) => invoke(arguments);
}

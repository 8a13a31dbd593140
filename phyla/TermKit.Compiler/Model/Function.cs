using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>A <c>%function</c>, or a helper that takes one with <c>{traverse}</c> through another phylum.</summary>
/// <param name="home">The specification that declares it.</param>
/// <param name="syntax">Its declaration.</param>
/// <param name="signature">A stand-in operator whose fields are the parameters, for the root of its patterns.</param>
/// <param name="result">The type of its result.</param>
internal sealed class Function(Specification home, FunctionSyntax syntax, Operator signature, Slot result)
{
    public Specification Home => home;

    public FunctionSyntax Syntax => syntax;

    public string Name => signature.Name;

    public Operator Signature => signature;

    public IReadOnlyList<Field> Parameters => signature.Fields;

    public Slot Result => result;

    public bool IsVolatile => syntax.Marks.HasFlag(Marks.Volatile);

    public bool Traverses => syntax.Marks.HasFlag(Marks.Traverse);

    /// <summary>In the order in which they are tried.</summary>
    public List<Case> Cases { get; } = [];

    public List<Function> Helpers { get; } = [];

    /// <summary>A stand-in operator, in a phylum of its own.</summary>
    public static Operator SignatureOf(FunctionSyntax syntax, IReadOnlyList<Field> parameters)
    {
        var phylum = new Phylum(syntax.Heading.Name, -1);
        phylum.Operators.Add(new Operator(syntax.Heading.Name, phylum, 0, parameters) { Doc = syntax.Heading.Doc });
        return phylum.Operators[0];
    }

    /// <summary>
    /// Whether C# may call it by this name: its own without underscores, whatever the case after a capital.
    /// </summary>
    public bool IsSpelt(string name) =>
        char.IsUpper(name[0])
        && Name.Replace("_", "", StringComparison.Ordinal).Equals(name, StringComparison.OrdinalIgnoreCase);
}

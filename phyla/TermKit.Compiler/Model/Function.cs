using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>A <c>%function</c>, or the helper that takes one with <c>{traverse}</c> through other phyla.</summary>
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

    /// <summary>With <c>{traverse}</c>: what takes the children of other phyla. It is this if there are none.</summary>
    public Function? Walker { get; set; }

    /// <summary>The declared function, of which this may be the helper.</summary>
    public Function Owner { get => field ?? this; private init; }

    /// <summary>It, and its helper if it has one.</summary>
    public IEnumerable<Function> WithWalker => Walker is null || Walker == this ? [this] : [this, Walker];

    /// <summary>A stand-in operator, in a phylum of its own.</summary>
    public static Operator SignatureOf(FunctionSyntax syntax, IReadOnlyList<Field> parameters)
    {
        var phylum = new Phylum(syntax.Heading.Name, -1);
        phylum.Operators.Add(new Operator(syntax.Heading.Name, phylum, 0, parameters) { Doc = syntax.Heading.Doc });
        return phylum.Operators[0];
    }

    /// <summary>A function without rules that takes a term of any phylum, and this one's other arguments.</summary>
    public Function WalkerOfOthers()
    {
        var any = new Slot(Atom.AnyTerm);
        List<Field> parameters = [.. Parameters.Select((each, i) => each.Holding(i == 0 ? any : each.Slot))];
        return new Function(home, syntax, SignatureOf(syntax, parameters), any) { Owner = this };
    }

    /// <summary>
    /// Whether C# may call it by this name: its own without underscores, whatever the case after a capital.
    /// </summary>
    public bool IsSpelt(string name) =>
        char.IsUpper(name[0])
        && Name.Replace("_", "", StringComparison.Ordinal).Equals(name, StringComparison.OrdinalIgnoreCase);
}

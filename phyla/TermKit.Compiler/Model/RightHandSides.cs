using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Model;

/// <summary>A checked right-hand side of a rewrite rule, or a part of one.</summary>
/// <param name="Slot">Its type, or null where only the C# compiler can know.</param>
internal abstract record Term(Slot? Slot)
{
    public sealed record Use(Variable Variable) : Term(Variable.Slot);

    public sealed record Construct(Operator Operator, IReadOnlyList<Term> Fields) : Term(new Slot(Operator.Phylum));

    /// <summary>A literal or null.</summary>
    public sealed record Constant(Head Value, Slot Type) : Term(Type);

    /// <summary>An array. Lists become <see cref="Construct"/> and <see cref="Concat"/>.</summary>
    public sealed record Array(IReadOnlyList<(Term Term, bool IsSpread)> Elements, Slot? Slot) : Term(Slot);

    // The rest are worked out by C#, from arguments that are not rewritten first.
    public sealed record Host(Code Code, Slot? Slot) : Term(Slot);

    /// <summary>A member of a target or, without one, a static member. It is a call if it has arguments.</summary>
    public sealed record Call(Term? Target, Name Member, bool IsArrow, IReadOnlyList<Term>? Arguments, Slot? Slot)
        : Term(Slot);

    public sealed record Concat(Term First, Term Second, Slot? Slot) : Term(Slot);

    /// <summary><c>x->rewrite(view)</c>; a null view is the current one.</summary>
    public sealed record Rewrite(Term Target, View? View, Slot? Slot) : Term(Slot);
}

/// <summary>What an unparse item prints, and under which view.</summary>
/// <param name="Code">The operand as written.</param>
/// <param name="Variable">The pattern variable, if the operand is just that.</param>
/// <param name="View">The view; null for the current one.</param>
/// <param name="ViewVariable">The variable that holds the view, if it has state.</param>
internal sealed record Operand(Code Code, Variable? Variable, View? View, string? ViewVariable);

/// <summary>A checked unparse item.</summary>
internal abstract record Item
{
    /// <summary>What the item prints under a view: an operand, or the elements of a list.</summary>
    public Operand? Printed => (this as Print)?.Operand ?? (this as Join)?.List;

    /// <summary>Whether this prints just what a pattern matched.</summary>
    public bool Prints(Pattern pattern) =>
        this is Print { Operand.Variable.Name: var printed } && pattern.Names.Any(name => name.Text == printed);

    public sealed record Text(string Value) : Item;

    public sealed record Print(Operand Operand) : Item;

    public sealed record Statements(Code Code) : Item;

    public sealed record Expression(Code Code) : Item;

    public sealed record Line(bool IsSoft) : Item;

    public sealed record Wrapped(Wrapper Kind, IReadOnlyList<Item> Items) : Item;

    public sealed record Join(Operand List, IReadOnlyList<Item> Between) : Item;

    public sealed record InLanguage(IReadOnlyList<string> Languages, Item Item) : Item;

    public sealed record ViewVariable(View View, string Name, Code? Arguments, Code? Value) : Item;
}

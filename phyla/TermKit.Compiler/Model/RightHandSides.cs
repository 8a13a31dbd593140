using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>A checked right-hand side of a rewrite rule, or a part of one.</summary>
/// <param name="Slot">Its type, or null where only the C# compiler can know.</param>
internal abstract record Term(Slot? Slot)
{
    public IEnumerable<Term> Parts =>
        this switch
        {
            Construct construct => construct.Fields,
            Array array => array.Elements.Select(each => each.Term),
            Call call => (call.Arguments ?? []).Prepend(call.Target).OfType<Term>(),
            Concat concat => [concat.First, concat.Second],
            Rewrite rewrite => [rewrite.Target],
            Copy copy => [copy.Source],
            Apply apply => apply.Arguments,
            Map map => map.Arguments,
            _ => [],
        };

    /// <summary>The positions of its parts in the order in which they are written, and so are worked out.</summary>
    public IReadOnlyList<int> Order { get => field ?? [.. Enumerable.Range(0, Parts.Count())]; init; }

    /// <summary>Whether its value may be null, as far as the spec shows.</summary>
    public bool MayBeNull => this is Map { MayFail: true } || Slot is null or { IsOptional: true };

    /// <summary>The function that it calls, if it is such a call.</summary>
    public Function? Callee => (this as Apply)?.Function ?? (this as Map)?.Function;

    public static IEnumerable<Code> CodeIn(IEnumerable<Term> terms) => terms.OfType<Host>().Select(host => host.Code);

    /// <summary>A value for each part, by position, made in the <see cref="Order"/>.</summary>
    public List<T> InOrder<T>(Func<Term, int, T> make)
    {
        List<Term> parts = [.. Parts];
        return [.. Order.Select(i => (i, Value: make(parts[i], i))).OrderBy(each => each.i).Select(each => each.Value)];
    }

    /// <summary>This and all its parts.</summary>
    public IEnumerable<Term> All() => Traversal.Tree(this, each => each.Parts);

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
        : Term(Slot)
    {
        /// <summary>The names of the last arguments.</summary>
        public IReadOnlyList<Name> Labels { get; init; } = [];
    }

    public sealed record Concat(Term First, Term Second, Slot? Slot) : Term(Slot);

    /// <summary>The elements of an array as a list, or the other way round.</summary>
    public sealed record Copy(Term Source, Slot Type) : Term(Type);

    /// <summary><c>x->rewrite(view)</c>; a null view is the current one.</summary>
    public sealed record Rewrite(Term Target, View? View, Slot? Slot) : Term(Slot);

    public sealed record Apply(Function Function, IReadOnlyList<Term> Arguments) : Term(Function.Result);

    /// <summary>
    /// A call for each element of the argument at one position: an array, a list or an optional value.
    /// </summary>
    public sealed record Map(Function Function, IReadOnlyList<Term> Arguments, int Position, Slot Type) : Term(Type)
    {
        /// <summary>Whether an element may give null, and with it the whole.</summary>
        public bool MayFail => Function.Result.IsOptional;
    }
}

/// <summary>What an unparse item prints, and under which view.</summary>
/// <param name="Code">The operand as written.</param>
/// <param name="Variable">The pattern variable, if the operand is just that.</param>
/// <param name="View">The view; null for the current one.</param>
/// <param name="ViewVariable">The variable that holds the view, if it has state.</param>
internal sealed record Operand(Code Code, Variable? Variable, View? View, string? ViewVariable)
{
    /// <summary>The call, if the operand is one of a function.</summary>
    public Term? Call { get; init; }

    /// <summary>Where the view is named.</summary>
    public Span ViewSpan { get; init; }

    /// <summary>Its type, if the spec shows it.</summary>
    public Slot? Slot => Variable?.Slot is { } slot && slot.Type != Atom.Host ? slot : Call?.Slot;
}

/// <summary>A checked unparse item.</summary>
internal abstract record Item
{
    /// <summary>What the item prints under a view: an operand, or the elements of a list.</summary>
    public Operand? Printed => (this as Print)?.Operand ?? (this as Join)?.List;

    /// <summary>The C# in it, at any depth.</summary>
    public IEnumerable<Code> AllCode =>
        this switch
        {
            Print print => [print.Operand.Code],
            Statements statements => [statements.Code],
            Expression expression => [expression.Code],
            Wrapped wrapped => wrapped.Items.SelectMany(item => item.AllCode),
            Join join => join.Between.SelectMany(item => item.AllCode).Prepend(join.List.Code),
            InLanguage only => only.Item.AllCode,
            ViewVariable variable when (variable.Arguments ?? variable.Value) is { } code => [code],
            _ => [],
        };

    /// <summary>Whether this prints just what a pattern matched.</summary>
    public bool Prints(Pattern pattern) =>
        this is Print { Operand.Variable.Name: var printed } && pattern.Names.Any(name => name.Text == printed);

    public sealed record Text(string Value) : Item;

    public sealed record Print(Operand Operand) : Item;

    public sealed record Statements(Code Code) : Item;

    public sealed record Expression(Code Code) : Item;

    public sealed record Line(bool IsSoft) : Item;

    public sealed record Wrapped(Wrapper Kind, IReadOnlyList<Item> Items, int? Blanks = null) : Item;

    public sealed record Join(Operand List, IReadOnlyList<Item> Between) : Item;

    public sealed record InLanguage(IReadOnlyList<string> Languages, Item Item) : Item;

    public sealed record ViewVariable(View View, string Name, Code? Arguments, Code? Value) : Item;
}

using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>A link in a chain such as <c>x->left->value</c>, with its type as far as the spec shows it.</summary>
/// <param name="Name">The C# property; empty where Kimwitu++ unwraps a value, which C# need not.</param>
/// <param name="Slot">Its type, if known.</param>
/// <param name="Operator">Its operator, if known.</param>
internal sealed record Member(string Name, Slot? Slot = null, Operator? Operator = null)
{
    public static readonly Member Unknown = new("");

    private Operator? KnownOperator => Operator ?? (Slot?.Phylum?.Operators is [Operator only] ? only : null);

    public static Member Of(Variable? variable) => new("", variable?.Slot, variable?.Operator);

    /// <summary>What Kimwitu++ calls a field: its type, numbered among the fields of that type.</summary>
    public static string KimwituName(Operator op, Field field)
    {
        TermType type = field.Slot.Type;
        string name =
            type == Atom.Int ? "integer"
            : type == Atom.Double ? "real"
            : type == Atom.String ? "casestring"
            : type.Name;
        return $"{name}_{1 + op.Fields.TakeWhile(other => other != field).Count(other => other.Slot.Type == type)}";
    }

    /// <summary>The link after a dot, as far as it is a field or a count.</summary>
    public Member ThenInCSharp(string name, Names names) =>
        KnownOperator?.Fields.FirstOrDefault(each => names.Of(each) == name) is { } field ? new(name, field.Slot)
        : (name == "Count" && Slot?.Element is not null) || (name == "Length" && Slot?.Atom?.IsString == true)
            ? new(name, new Slot(Atom.Int))
        : new(name);

    /// <summary>
    /// The next link. Where the type is unknown, any field or attribute of that spelling gives the name.
    /// </summary>
    public Member Then(string spelling, Names names)
    {
        Operator? op = KnownOperator;
        if (op?.Fields.FirstOrDefault(each => (each.Name ?? KimwituName(op, each)) == spelling) is { } field)
        {
            return new Member(names.Of(field), field.Slot);
        }

        if (
            Slot?.Phylum is { } phylum
            && (op?.Attributes ?? []).Concat(phylum.Attributes).FirstOrDefault(each => each.Name == spelling)
                is { } attribute
        )
        {
            return new Member(names.Of(phylum, attribute), attribute.Slot);
        }

        string? guess = names.MemberSpelt(spelling);
        return spelling is "value" or "name" && (Slot is null ? guess is null : Slot.Atom is not null)
            ? new Member("", Slot)
            : new Member(guess ?? Identifiers.Escape(spelling));
    }
}

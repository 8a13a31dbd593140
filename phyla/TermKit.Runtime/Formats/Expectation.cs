using TermKit.CompilerServices;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>
/// What a reader may find: the operators it knows, and the phylum of the whole term if that is given.
/// </summary>
internal sealed record Expectation(IReadOnlyList<Schema> Schemas, PhylumInfo? Phylum)
{
    public static Expectation Of(PhylumInfo phylum) => new([phylum.Schema], phylum);

    public OperatorInfo? Find(string name)
    {
        for (int i = 0; i < Schemas.Count; i++)
        {
            if (Schemas[i].Operators.TryGetValue(name, out OperatorInfo? op))
            {
                return op;
            }
        }

        return null;
    }

    public OperatorInfo Operator(string name, Place place) =>
        Find(name)
        ?? throw place.Fault(
            $"Unknown operator '{Characters.Excerpt(name)}'."
                + Spelling.Hint(name, Schemas.SelectMany(schema => schema.Operators.Keys))
        );

    public TermNode Whole(TermNode term, Place place) =>
        Phylum is null || term.PhylumInfo == Phylum
            ? term
            : throw Mismatch(term.GetOperator(), Phylum.Type, null, place);

    public static TermFormatException Mismatch(OperatorInfo found, FieldType wanted, TermField? field, Place place) =>
        Mismatch($"'{found}', of phylum {found.Phylum}", wanted, field, place);

    public static TermFormatException Mismatch(string found, FieldType wanted, TermField? field, Place place) =>
        place.Fault(
            $"Expected {wanted}{(field is null ? "" : $" for field '{field.Name}' of {field.Operator}")}"
                + $", but found {found}."
        );

    public static object ParseAtom(string text, TermField field, Place place)
    {
        AtomType atom = field.Type.Atom!;
        return atom.Parse(text)
            ?? throw (
                atom.CanParse
                    ? Mismatch($"'{Characters.Excerpt(text)}'", field.Type, field, place)
                    : place.Fault(
                        $"A value of type {atom.Name} cannot be read, since the type does not implement IParsable."
                    )
            );
    }
}

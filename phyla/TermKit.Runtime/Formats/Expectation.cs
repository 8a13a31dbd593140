using TermKit.CompilerServices;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>
/// What a reader may find: the operators it knows, and the phylum of the whole term if that is given.
/// </summary>
internal sealed record Expectation(IReadOnlyList<Schema> Schemas, PhylumInfo? Phylum)
{
    public static Expectation Of(PhylumInfo phylum) => new([phylum.Schema], phylum);

    /// <summary>
    /// The operators of a name. There are several only where specifications meet; there is at least one.
    /// </summary>
    public OperatorInfo[] Operators(string name, Place place)
    {
        OperatorInfo[] found = Schemas is [var only]
            ? only.Operators.GetValueOrDefault(name, [])
            : [.. Schemas.SelectMany(schema => schema.Operators.GetValueOrDefault(name, [])).Distinct()];
        return found is not [] ? found
            : Qualified(name) is [_, ..] qualified ? qualified
            : throw place.Fault(
                $"Unknown operator '{Characters.Excerpt(name)}'."
                    + Spelling.Hint(name, Schemas.SelectMany(schema => schema.Operators.Keys))
            );
    }

    /// <summary>The one of the phylum that is expected; else the first, which will be found not to fit.</summary>
    public static OperatorInfo Choose(OperatorInfo[] candidates, PhylumInfo? expected) =>
        candidates.Length == 1 ? candidates[0] : Array.Find(candidates, op => op.Phylum == expected) ?? candidates[0];

    /// <summary>The phylum of the whole term. Unless that is given, an importer's own operator wins.</summary>
    public PhylumInfo PhylumOfWhole(OperatorInfo[] candidates, Place place)
    {
        List<PhylumInfo> phyla = Phylum is null ? [.. candidates.Select(op => op.Phylum)] : [Phylum];
        phyla = phyla.FindAll(each => !phyla.Exists(other => other != each && other.Schema.Reaches(each.Schema)));
        return
            phyla is [var first, var second, ..]
            && Schemas.Any(all => all.Reaches(first.Schema) && all.Reaches(second.Schema))
            ? throw place.Fault(
                $"'{candidates[0]}' may be of phylum {first.FullName} or {second.FullName}. "
                    + $"Write '{first.Class.Namespace}.{candidates[0]}', or name the phylum with --phylum."
            )
            : phyla[0];
    }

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

    private OperatorInfo[] Qualified(string name) =>
        name.LastIndexOf('.') is > 0 and int dot
            ?
            [
                .. Schemas
                    .SelectMany(schema => schema.Operators.GetValueOrDefault(name[(dot + 1)..], []))
                    .Where(op => op.Phylum.Class.Namespace == name[..dot])
                    .Distinct(),
            ]
            : [];
}

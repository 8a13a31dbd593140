using System.Runtime.InteropServices;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>A piece of input that has been read but not yet given a type.</summary>
/// <param name="Content">
/// A term, a bare <see cref="string"/>, a <see cref="Quoted"/> one, an array of pieces, or null.
/// </param>
/// <param name="Place">Where it starts.</param>
internal readonly record struct Piece(object? Content, Place Place);

/// <summary>Text that stood in quotes.</summary>
internal sealed record Quoted(string Text);

/// <summary>
/// Builds terms bottom-up from the pieces that the readers of text, JSON and YAML find, and checks them against the
/// phyla. Its stack is in the heap, so depth does not matter.
/// </summary>
/// <param name="expectation">The phyla.</param>
/// <param name="respell">
/// For YAML, where a string needs no quotes: gives a number or a truth value as term text spells it.
/// </param>
internal sealed class TermAssembler(Expectation expectation, Func<string, string>? respell = null)
{
    public const string OperatorKey = "$op";

    private readonly List<Piece> pieces = [];
    private readonly Stack<Opening> open = new();

    /// <summary>The kinds of bracket that a piece can be made of.</summary>
    public enum Bracket
    {
        None,

        /// <summary>An operator's name, and then its fields in order.</summary>
        Application,

        /// <summary>Keys and values in turn, one of them <see cref="OperatorKey"/>.</summary>
        Object,

        List,
    }

    public int Depth => open.Count;

    public Bracket Innermost => open.TryPeek(out Opening top) ? top.Bracket : Bracket.None;

    public Piece Last => pieces[^1];

    public void Add(object? content, Place place) => pieces.Add(new Piece(content, place));

    public void Open(Bracket bracket, Place place) => open.Push(new Opening(bracket, pieces.Count, place));

    public void Close()
    {
        (Bracket bracket, int first, Place place) = open.Pop();
        ReadOnlySpan<Piece> inside = CollectionsMarshal.AsSpan(pieces)[first..];
        object content =
            bracket == Bracket.List ? inside.ToArray()
            : OperatorsNamed(NameIn(inside, bracket, place)) is var candidates && candidates is [var only]
                ? Build(only, bracket, inside, place)
            : Postpone(candidates, bracket, inside.ToArray(), place);
        pieces.RemoveRange(first, inside.Length);
        Add(content, place);
    }

    /// <summary>Takes the finished outermost piece as a term.</summary>
    public TermNode Finish()
    {
        Piece whole = pieces[0];
        pieces.Clear();
        PhylumInfo phylum = expectation.Phylum
            ?? whole.Content switch
            {
                TermNode term => term.PhylumInfo,
                UndecidedTerm term => expectation.PhylumOfWhole(term.Candidates, whole.Place),
                string name when IsOperatorName(name) => expectation.PhylumOfWhole(OperatorsNamed(whole), whole.Place),
                Piece[] => throw whole.Place.Fault("A list does not show its phylum; name it with --phylum."),
                _ => throw whole.Place.Fault($"Expected a term, but found {Describe(whole)}."),
            };
        return (TermNode)Single(whole, phylum.Type, null);
    }

    /// <summary>Takes the finished outermost piece as the value of a field.</summary>
    public object? Finish(TermField field)
    {
        Piece whole = pieces[0];
        pieces.Clear();
        return Convert(whole, field);
    }

    private static string? TextOf(Piece piece) => piece.Content as string ?? (piece.Content as Quoted)?.Text;

    private static string Describe(Piece piece) =>
        piece.Content switch
        {
            TermNode term => $"'{term.GetOperator()}', of phylum {term.PhylumInfo}",
            UndecidedTerm term => $"'{term.Candidates[0]}'",
            Quoted quoted => $"the string \"{Characters.Excerpt(quoted.Text)}\"",
            string bare => $"'{Characters.Excerpt(bare)}'",
            null => "null",
            _ => "a list",
        };

    private static bool IsOperatorName(string word) =>
        Characters.IsName(word)
        || (word.Contains('.', StringComparison.Ordinal) && word.Split('.').All(part => Characters.IsName(part)));

    private static Piece NameIn(ReadOnlySpan<Piece> inside, Bracket bracket, Place place)
    {
        for (int i = 0; bracket == Bracket.Object && i < inside.Length; i += 2)
        {
            if (KeyOf(inside[i]) == OperatorKey)
            {
                return inside[i + 1];
            }
        }

        return bracket == Bracket.Application
            ? inside[0]
            : throw place.Fault($"This object has no '{OperatorKey}' to name its operator.");
    }

    private static string KeyOf(Piece key) =>
        TextOf(key) ?? throw key.Place.Fault($"Expected a key, but found {Describe(key)}.");

    private UndecidedTerm Postpone(OperatorInfo[] candidates, Bracket bracket, Piece[] inside, Place place) =>
        new(candidates, op => Build(op, bracket, inside, place));

    private TermNode Build(OperatorInfo op, Bracket bracket, ReadOnlySpan<Piece> inside, Place place) =>
        bracket == Bracket.Application
            ? Apply(op, inside[1..], place)
            : FromOrderedObject(op, inside, place) ?? FromObject(op, inside, place);

    private OperatorInfo[] OperatorsNamed(Piece name) =>
        expectation.Operators(
            TextOf(name) ?? throw name.Place.Fault($"Expected an operator's name, but found {Describe(name)}."),
            name.Place
        );

    private TermNode Apply(OperatorInfo op, ReadOnlySpan<Piece> fields, Place place)
    {
        if (fields.Length != op.Arity)
        {
            throw place.Fault(
                $"{op}({string.Join(", ", op.Fields)}) "
                    + $"has {op.Arity} field{(op.Arity == 1 ? "" : "s")}, not {fields.Length}."
            );
        }

        object?[] values = new object?[fields.Length];
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = Convert(fields[i], op.FieldAt(i));
        }

        return op.Create(values);
    }

    /// <summary>The quick way, for members in the order in which TermKit writes them; otherwise null.</summary>
    private TermNode? FromOrderedObject(OperatorInfo op, ReadOnlySpan<Piece> members, Place place)
    {
        if (members is not [{ Content: OperatorKey }, _, .. var rest] || rest.Length != 2 * op.Arity)
        {
            return null;
        }

        var fields = new Piece[op.Arity];
        for (int i = 0; i < fields.Length; i++)
        {
            if (TextOf(rest[2 * i]) != op.FieldAt(i).Name)
            {
                return null;
            }

            fields[i] = rest[(2 * i) + 1];
        }

        return Apply(op, fields, place);
    }

    private TermNode FromObject(OperatorInfo op, ReadOnlySpan<Piece> members, Place place)
    {
        var byKey = new Dictionary<string, (Piece Key, Piece Value)>(StringComparer.Ordinal);
        for (int i = 0; i < members.Length; i += 2)
        {
            string key = KeyOf(members[i]);
            if (!byKey.TryAdd(key, (members[i], members[i + 1])))
            {
                throw members[i].Place.Fault($"The key '{Characters.Excerpt(key)}' is given twice.");
            }
        }

        byKey.Remove(OperatorKey);
        Piece?[] fields =
        [
            .. op.Fields.Select(field =>
                byKey.Remove(field.Name, out (Piece, Piece Value) member) ? member.Value : (Piece?)null
            ),
        ];
        if (byKey.FirstOrDefault() is { Key: { } unknown } extra)
        {
            throw extra.Value.Key.Place.Fault(
                $"{op} has no field '{Characters.Excerpt(unknown)}'."
                    + $"{Spelling.Hint(unknown, op.Fields.Select(field => field.Name))}"
            );
        }

        return Apply(op, [.. op.Fields.Select(field => fields[field.Index] ?? Absent(field, place))], place);

        static Piece Absent(TermField field, Place place) =>
            field.IsOptional
                ? new Piece(null, place)
                : throw place.Fault($"{field.Operator} lacks its field '{field.Name}'.");
    }

    private object? Convert(Piece piece, TermField field)
    {
        if (field.IsOptional && piece.Content is null)
        {
            return null;
        }

        if (!field.IsArray)
        {
            return Single(piece, field.Type, field);
        }

        return piece.Content is Piece[] elements
            ? field.Type.ToArray(Array.ConvertAll(elements, element => Single(element, field.Type, field)))
            : throw piece.Place.Fault(
                $"Expected [...] for field '{field.Name}' of {field.Operator}, but found {Describe(piece)}."
            );
    }

    private object Single(Piece piece, FieldType type, TermField? field) =>
        (piece.Content, type) switch
        {
            (TermNode term, _) when term.PhylumInfo == type.Phylum => term,
            (Piece[] elements, { Phylum.IsList: true }) => List(elements, type.Phylum),
            (UndecidedTerm term, { Phylum: { } phylum }) => Single(
                piece with
                {
                    Content = term.In(phylum),
                },
                type,
                field
            ),
            (string name, { Phylum: { } phylum }) when IsOperatorName(name) => Single(
                piece with
                {
                    Content = Apply(Expectation.Choose(OperatorsNamed(piece), phylum), [], piece.Place),
                },
                type,
                field
            ),
            (string bare, { Atom: { IsNumber: true } or { Kind: AtomKind.Bool } }) when respell is not null =>
                type.Atom.Parse(respell(bare)) ?? Expectation.ParseAtom(bare, field!, piece.Place),
            (string bare, { Atom: { } atom })
                when respell is not null || atom.Kind is not (AtomKind.String or AtomKind.Char) =>
                Expectation.ParseAtom(bare, field!, piece.Place),
            (Quoted quoted, { Atom: { } atom }) when TakesQuotes(atom, quoted.Text) => Expectation.ParseAtom(
                quoted.Text,
                field!,
                piece.Place
            ),
            _ => throw Expectation.Mismatch(Describe(piece), type, field, piece.Place),
        };

    // JSON has no numbers for NaN and the infinities, so they come as strings.
    private static bool TakesQuotes(AtomType atom, string text) =>
        atom.Kind is AtomKind.String or AtomKind.Char or AtomKind.Custom
        || (atom.IsFloating && Numbers.IsNotFinite(atom.Parse(text)));

    private TermNode List(Piece[] elements, PhylumInfo list)
    {
        // A list phylum may be its own element, and then nests as deep as the input does.
        if (CompilerServices.DeepRecursion.IsNeeded)
        {
            return CompilerServices.DeepRecursion.Run(() => List(elements, list));
        }

        return list.CreateList(Array.ConvertAll(elements, element => Convert(element, list.ElementField)));
    }

    private readonly record struct Opening(Bracket Bracket, int First, Place Place);
}

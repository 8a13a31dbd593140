using System.Collections.Immutable;

namespace TermKit.Tests.Rewriting;

/// <summary>
/// A term or a pattern in the naive model. A sequence is a chain of ":" that ends in "[]", a variable starts with a
/// lower-case letter, and a literal is a leaf. In a pattern or a result, ".." in a chain stands for a segment.
/// </summary>
internal sealed record Tree(string Head, params Tree[] Parts)
{
    /// <summary>In a right-hand side, a nested rewriting of its one part.</summary>
    public const string Rewritten = "->rewrite(kc_current_view)";

    public static readonly Tree Empty = new("[]");

    public bool IsVariable => Head == "_" || (char.IsLower(Head[0]) && Head != "null");

    private bool HasSegment => Head == ".." || (Head == ":" && Parts[1].HasSegment);

    public int Size => 1 + Parts.Sum(part => part.Size);

    /// <summary>What is left of an allowance after a node for each occurrence; it stops counting below zero.</summary>
    public int Spend(int allowance) =>
        Parts.Aggregate(allowance - 1, (left, part) => left < 0 ? left : part.Spend(left));

    public static Tree Of(object value) =>
        value switch
        {
            null => new("null"),
            int number => new($"{number}"),
            IEnumerable<TermNode> elements => elements.Reverse().Aggregate(Empty, (rest, e) => new(":", Of(e), rest)),
            _ => new(
                ((TermNode)value).GetOperator().Name,
                [
                    .. Enumerable
                        .Range(0, ((TermNode)value).GetOperator().Arity)
                        .Select(i => Of(((TermNode)value).FieldAt(i))),
                ]
            ),
        };

    /// <summary>Matches a term; or a pattern, whose variables then count as constants.</summary>
    public bool Matches(Tree term, Dictionary<string, Tree> bindings) =>
        Head == "_"
        || (
            IsVariable
                ? bindings.TryAdd(Head, term) || (bindings[Head] == term && !term.Leaves().Contains("_"))
                : Head == term.Head && Parts.Zip(term.Parts).All(pair => pair.First.Matches(pair.Second, bindings))
        );

    /// <summary>A pattern as it counts for the order of rules: a sequence with a segment in it is a wildcard.</summary>
    public Tree Rigid() => HasSegment ? new("_") : this with { Parts = [.. Parts.Select(part => part.Rigid())] };

    /// <summary>Each way to match a term, with the first segment shortest.</summary>
    public IEnumerable<ImmutableDictionary<string, Tree>> Ways(Tree term, ImmutableDictionary<string, Tree> bound) =>
        Head == "_" ? [bound]
        : IsVariable ? (bound.GetValueOrDefault(Head, term) == term ? [bound.SetItem(Head, term)] : [])
        : Head == ".."
            ? term.Splits()
                .SelectMany(split =>
                    Parts[0].Ways(split.Front, bound).SelectMany(more => Parts[1].Ways(split.Back, more))
                )
        : Head != term.Head ? []
        : Parts
            .Zip(term.Parts)
            .Aggregate<(Tree First, Tree Second), IEnumerable<ImmutableDictionary<string, Tree>>>(
                [bound],
                (ways, pair) => ways.SelectMany(more => pair.First.Ways(pair.Second, more))
            );

    public Tree Then(Tree rest) => Parts is [var first, var others] ? new(":", first, others.Then(rest)) : rest;

    private IEnumerable<(Tree Front, Tree Back)> Splits() =>
        (
            Parts is [var first, var rest]
                ? rest.Splits().Select(split => (new Tree(":", first, split.Front), split.Back))
                : []
        ).Prepend((Empty, this));

    public IEnumerable<string> Leaves() => Parts is [] ? [Head] : Parts.SelectMany(part => part.Leaves());

    public bool Equals(Tree other) => Head == other?.Head && Parts.SequenceEqual(other.Parts);

    public override int GetHashCode() => Head.GetHashCode(StringComparison.Ordinal);

    public override string ToString() =>
        Head is ":" or ".." ? $"[{Elements()}]"
        : Head == Rewritten ? $"{Parts[0]}{Rewritten}"
        : char.IsUpper(Head[0]) ? $"{Head}({string.Join(", ", Parts.AsEnumerable())})"
        : Head;

    private string Elements() =>
        (Head == ".." ? ".." : "")
        + Parts[1].Head switch
        {
            ":" or ".." => $"{Parts[0]}, {Parts[1].Elements()}",
            "[]" => $"{Parts[0]}",
            _ => $"{Parts[0]}, ..{Parts[1]}",
        };
}

namespace TermKit.Tests.Rewriting;

/// <summary>
/// A term or a pattern in the naive model. A sequence is a chain of ":" that ends in "[]", a variable starts with a
/// lower-case letter, and a literal is a leaf.
/// </summary>
internal sealed record Tree(string Head, params Tree[] Parts)
{
    /// <summary>In a right-hand side, a nested rewriting of its one part.</summary>
    public const string Rewritten = "->rewrite(kc_current_view)";

    public static readonly Tree Empty = new("[]");

    public bool IsVariable => Head == "_" || (char.IsLower(Head[0]) && Head != "null");

    public int Size => 1 + Parts.Sum(part => part.Size);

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

    public IEnumerable<string> Leaves() => Parts is [] ? [Head] : Parts.SelectMany(part => part.Leaves());

    public bool Equals(Tree other) => Head == other?.Head && Parts.SequenceEqual(other.Parts);

    public override int GetHashCode() => Head.GetHashCode(StringComparison.Ordinal);

    public override string ToString() =>
        Head == ":" ? $"[{Elements()}]"
        : Head == Rewritten ? $"{Parts[0]}{Rewritten}"
        : char.IsUpper(Head[0]) ? $"{Head}({string.Join(", ", Parts.AsEnumerable())})"
        : Head;

    private string Elements() =>
        Parts[1].Head switch
        {
            ":" => $"{Parts[0]}, {Parts[1].Elements()}",
            "[]" => $"{Parts[0]}",
            _ => $"{Parts[0]}, ..{Parts[1]}",
        };
}

namespace TermKit.Compiler.Sources;

/// <summary>What may be written at a place.</summary>
internal enum Region
{
    Keyword,
    Rule,
    Pattern,
    Term,
    Item,
    Type,
    RewriteView,
    UnparseView,
    Operator,
    Entry,
    Nonterminal,
    SelectorPattern,
    Import,
    Expression,
    Statements,
}

/// <summary>
/// The word that is being typed in an editor. The readers get the text up to it. They take whatever is open there as
/// closed, and note what they would have expected.
/// </summary>
internal sealed class Hole
{
    /// <summary>What stands for the word.</summary>
    public const string Word = "__here";

    /// <summary>Null where nothing is to be offered, as in a comment.</summary>
    public Region? Region { get; private set; }

    /// <summary>Where the C#, or the qualifiers before the word, start.</summary>
    public int Start { get; private set; }

    public IEnumerable<string> Keywords { get; private set; } = [];

    /// <summary>The calls and lists around the word, the innermost first.</summary>
    public List<Bracket> Around { get; } = [];

    /// <summary>The outermost reader knows best, and so the first note counts.</summary>
    public void Note(Region region, int start, IEnumerable<string>? keywords = null)
    {
        if (Region is null)
        {
            (Region, Start, Keywords) = (region, start, keywords ?? []);
        }
    }

    /// <summary>An open bracket.</summary>
    /// <param name="Head">The name before it; null for a list.</param>
    /// <param name="Labels">The label, if any, of each field so far. The word is in the last.</param>
    public sealed record Bracket(Name? Head, List<Name?> Labels);
}

using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>
/// Finds what a right-hand side only spells again, as <c>Link(b, ys)</c> in
/// <c>Merge(Link(a, xs), Link(b, ys)) -> Link(a, Merge(xs, Link(b, ys)))</c>. The matched subterm is normal already,
/// and so stands for it without being built or rewritten.
/// </summary>
internal static class MatchedParts
{
    /// <summary>The place, below that of a pattern, at which it has matched a term; null if there is none.</summary>
    public static Position? Find(Term term, Pattern pattern, Position at) =>
        term is Term.Construct { Fields: [_, ..], Operator.Phylum.IsShared: true } && pattern.Head is { } head
            ? pattern
                .Parts.Zip(at.PartsUnder(head), (part, place) => Spells(term, part) ? place : Find(term, part, place))
                .FirstOrDefault(place => place is not null)
            : null;

    private static bool Spells(Term term, Pattern pattern) =>
        term switch
        {
            Term.Use { Variable.IsMade: false } use => pattern.Names.Any(name => name.Text == use.Variable.Name),
            Term.Construct construct => construct.Operator == pattern.Operator
                && construct.Fields.Zip(pattern.Parts).All(pair => Spells(pair.First, pair.Second)),
            _ => false,
        };
}

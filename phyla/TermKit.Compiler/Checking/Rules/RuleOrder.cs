using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>
/// Decides which rule wins: sorts the cases of one group into the order in which they are tried.
/// </summary>
internal static class RuleOrder
{
    public static List<Case> Sort(IEnumerable<Case> written, Marks marks, RuleScope scope) =>
        scope.Spec.IsOrdered(marks)
            ? [.. written]
            : [
                .. written
                    .GroupBy(each => each.Phylum)
                    .SelectMany(cases => SortPhylum(cases, scope.Shapes, scope.Spec.IsLeftmost)),
            ];

    private static List<Case> SortPhylum(IEnumerable<Case> written, CaseShapes shapes, bool isLeftmost)
    {
        var ordered = new List<Case>();
        foreach (Case next in written)
        {
            Operator? op = next.Pattern.Operator;
            int general = ordered.FindIndex(earlier =>
                (earlier.Pattern.Operator ?? op) == op && shapes.IsMoreSpecific(next, earlier)
            );
            ordered.Insert(general < 0 ? ordered.Count : general, next);
        }

        return isLeftmost
            ? [.. ordered.OrderBy(each => each.Pattern, Comparer<Pattern>.Create(Compare))]
            : ordered;
    }

    /// <summary>At the first place in preorder where only one has a head, that one comes first.</summary>
    private static int Compare(Pattern? left, Pattern? right) =>
        left?.Head is null || right?.Head is null
            ? (left?.Head is null).CompareTo(right?.Head is null)
            : Enumerable
                .Range(0, Math.Max(left.Parts.Count, right.Parts.Count))
                .Select(i => Compare(left.Parts.ElementAtOrDefault(i), right.Parts.ElementAtOrDefault(i)))
                .FirstOrDefault(order => order != 0);
}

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
            ? [.. ordered.OrderBy(each => Positions(each.Pattern), Comparer<List<int[]>>.Create(Compare))]
            : ordered;
    }

    /// <summary>The paths to the operators and literals, in preorder.</summary>
    private static List<int[]> Positions(Pattern root)
    {
        var positions = new List<int[]>();
        Add(root, []);
        return positions;

        void Add(Pattern pattern, int[] path)
        {
            positions.AddRange(pattern.Head is null ? [] : [path]);
            foreach ((int i, Pattern part) in pattern.Parts.Index())
            {
                Add(part, [.. path, i]);
            }
        }
    }

    private static int Compare(List<int[]> left, List<int[]> right) =>
        left.Zip(right, (a, b) => a.AsSpan().SequenceCompareTo(b))
            .FirstOrDefault(order => order != 0, right.Count - left.Count);
}

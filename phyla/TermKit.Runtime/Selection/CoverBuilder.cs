using TermKit.CompilerServices;

namespace TermKit.Selecting;

/// <summary>Reads a cover off the labels, once for each distinct node and goal.</summary>
internal static class CoverBuilder
{
    public static Cover Build(Selection selection, TermNode root, int goal)
    {
        var built = new Dictionary<Want, Cover>();
        var work = new Stack<Want>([new Want(root, goal, goal)]);
        while (work.TryPeek(out Want want))
        {
            long label = selection.Grammar.Label(selection, want.Term);
            CoverRule rule = selection.Grammar.Rules[selection.Rule(label, want.Goal, want.Origin)];
            var leaves = new List<(TermNode Term, int Goal)>();
            rule.Pattern.Match(want.Term, leaves);
            List<Want> parts = leaves.ConvertAll(leaf => new Want(
                leaf.Term,
                leaf.Goal,
                rule.IsChain && selection.Grammar.HasFreeCycles ? want.Origin : leaf.Goal
            ));

            List<Want> missing = parts.FindAll(part => !built.ContainsKey(part));
            missing.ForEach(work.Push);
            if (missing.Count == 0)
            {
                string name = selection.Grammar.Goals[want.Goal];
                long cost = selection.CostIn(label, want.Goal);
                built.TryAdd(
                    work.Pop(),
                    new Cover(want.Term, name, rule, cost, [.. parts.Select(part => built[part])])
                );
            }
        }

        return built[new Want(root, goal, goal)];
    }

    private readonly record struct Want(TermNode Term, int Goal, int Origin)
    {
        public bool Equals(Want other) =>
            ReferenceEquals(Term, other.Term) && Goal == other.Goal && Origin == other.Origin;

        public override int GetHashCode() => HashCode.Combine(NodeIdentity.Comparer.GetHashCode(Term), Goal, Origin);
    }
}

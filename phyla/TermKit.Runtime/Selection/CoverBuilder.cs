using TermKit.CompilerServices;

namespace TermKit.Selecting;

/// <summary>Reads a cover off the labels, once for each distinct node and goal, in the order of the actions.</summary>
internal sealed class CoverBuilder(Selection selection)
{
    private readonly Grammar grammar = selection.Grammar;

    /// <summary>Each part, and what it costs to run it once more.</summary>
    private readonly Dictionary<Want, (Cover Cover, long Again)> built = [];

    public Cover Build(TermNode root, int goal)
    {
        var path = new Stack<Frame>([Enter(WantOf(root, goal, goal))]);
        while (true)
        {
            Frame top = path.Peek();
            if (top.Children.Count < top.Leaves.Count)
            {
                (TermNode term, int next) = top.Leaves[top.Children.Count];
                Want part = WantOf(term, next, top.Rule.IsChain && grammar.HasFreeCycles ? top.Want.Origin : next);
                if (built.TryGetValue(part, out (Cover Cover, long Again) known))
                {
                    top.Add(known.Cover, known.Again, known.Again);
                }
                else
                {
                    path.Push(Enter(part));
                }

                continue;
            }

            (Cover cover, long again) = built[top.Want] = Leave(path.Pop());
            if (!path.TryPeek(out Frame? parent))
            {
                return cover;
            }

            parent.Add(cover, cover.Cost, again);
        }
    }

    private Want WantOf(TermNode term, int goal, int origin) =>
        new(term, goal, origin, IsShared: grammar.SharedGoals?.Contains(goal) == true);

    private Frame Enter(Want want)
    {
        int rule =
            selection.SharingRule(want.Term, want.Goal)
            ?? selection.Rule(grammar.Label(selection, want.Term), want.Goal, want.Origin);
        var frame = new Frame(want, grammar.Rules[rule]);
        frame.Rule.Pattern.Match(want.Term, frame.Leaves);
        return frame;
    }

    private (Cover, long) Leave(Frame frame)
    {
        (TermNode term, int goal, _, bool isShared) = frame.Want;

        // Where the labels have the whole cost, no C# needs to be asked again.
        long? whole = grammar.SharedGoals is null ? selection.CostAt(term, goal) : null;
        long own =
            whole is not null && frame.Rule.Pricing >= Pricing.Computed ? Math.Max(0, whole.Value - frame.First)
            : whole is null && frame.First == long.MaxValue ? 0
            : PriceOf(frame);
        long cost = whole ?? Choices.Add(own, frame.First);
        return (
            new Cover(term, grammar.Goals[goal], frame.Rule, own, cost, [.. frame.Children]),
            isShared ? 0 : whole ?? Choices.Add(own, frame.Again)
        );
    }

    /// <summary>A plan takes equal unshared terms for one. Where a guard tells them apart, it must lose.</summary>
    private long PriceOf(Frame frame) =>
        selection.Price(frame.Rule, frame.Want.Term) is not Choices.NoCover and long cost ? cost : long.MaxValue;

    /// <summary>A shared goal runs once for equal terms, wherever its chain started.</summary>
    private readonly record struct Want(TermNode Term, int Goal, int Origin, bool IsShared)
    {
        public bool Equals(Want other) =>
            Goal == other.Goal
            && (IsShared ? Term == other.Term : ReferenceEquals(Term, other.Term) && Origin == other.Origin);

        public override int GetHashCode() =>
            HashCode.Combine(IsShared ? Term.GetHashCode() : NodeIdentity.Comparer.GetHashCode(Term), Goal);
    }

    private sealed class Frame(Want want, CoverRule rule)
    {
        public Want Want => want;

        public CoverRule Rule => rule;

        public List<(TermNode Term, int Goal)> Leaves { get; } = [];

        public List<Cover> Children { get; } = [];

        /// <summary>What the children cost in the first run of this rule.</summary>
        public long First { get; private set; }

        /// <summary>What they cost in any later run.</summary>
        public long Again { get; private set; }

        public void Add(Cover child, long first, long again)
        {
            Children.Add(child);
            (First, Again) = (Choices.Add(First, first), Choices.Add(Again, again));
        }
    }
}

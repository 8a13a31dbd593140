using TermKit.CompilerServices;

namespace TermKit.Stepping;

/// <summary>
/// Takes steps at the first node in preorder where a rule changes the term. It stays where it is after a step: what
/// lies to the left is normal, and of the ancestors only those whose rules look that deep can have become redexes.
/// </summary>
internal sealed class OutermostStepper(Rewriter rules) : Stepper(rules)
{
    private readonly RecentTerms<TermNode>? normal = rules.CalledView.IsVolatile ? null : new(room: 1 << 16);

    /// <summary>The ancestors of the node at hand, the root first. Their terms are rebuilt only when needed.</summary>
    private readonly List<Frame> path = [];

    public override TermNode Run(TermNode term)
    {
        while (true)
        {
            Rules.ThrowIfCancelled();
            bool isKnown = normal?.Find(term) is not null;
            (bool hasFired, term) = isKnown ? (false, term) : StepOnce(term);
            if (hasFired && Rules.Strategy == Strategy.Once)
            {
                return RebuildUpTo(0, term);
            }

            if (hasFired)
            {
                term = RetryAncestors(term);
            }
            else if (!isKnown && new Frame(term) is { Children: [var first, ..] } frame)
            {
                path.Add(frame);
                Aim();
                term = first;
            }
            else if (!TryMoveOn(ref term))
            {
                return term;
            }
        }
    }

    /// <summary>Goes from a normal term to the next one in preorder; or, if there is none, to the whole.</summary>
    private bool TryMoveOn(ref TermNode term)
    {
        for (normal?.Add(term, term); path is [.., var parent]; normal?.Add(term, term))
        {
            parent.Children[parent.Next++] = term;
            if (parent.Next < parent.Children.Length)
            {
                Aim();
                term = parent.Children[parent.Next];
                return true;
            }

            term = parent.Rebuilt;
            path.RemoveAt(path.Count - 1);
        }

        return false;
    }

    /// <summary>Notes how deep the innermost ancestor sees by way of the child that is entered.</summary>
    private void Aim()
    {
        Frame frame = path[^1];
        int depth = Rules.CalledView.PatternDepth?.Invoke(frame.Term, frame.FieldOfNext()) ?? int.MaxValue;
        frame.Reach = path.Count - 1L + depth;
        frame.FarthestReach = Math.Max(frame.Reach, path is [.., var above, _] ? above.FarthestReach : 0);
    }

    /// <summary>
    /// Takes the steps that a changed node has made possible above it, and gives the node to go on with.
    /// </summary>
    private TermNode RetryAncestors(TermNode changed)
    {
        for (int level = RebuildInReach(changed); level < path.Count; level++)
        {
            if (path[level].Reach >= path.Count && StepOnce(path[level].Term) is (true, var after))
            {
                path.RemoveRange(level, path.Count - level);
                level = RebuildInReach(changed = after) - 1;
            }
        }

        return changed;
    }

    /// <summary>
    /// Brings up to date the ancestors from the highest that can see the node at hand, and gives its level.
    /// </summary>
    private int RebuildInReach(TermNode changed)
    {
        int top = path.Count;
        while (top > 0 && path[top - 1].FarthestReach >= path.Count)
        {
            top--;
        }

        RebuildUpTo(top, changed);
        return top;
    }

    private TermNode RebuildUpTo(int top, TermNode term)
    {
        for (int level = path.Count - 1; level >= top; level--)
        {
            Frame frame = path[level];
            frame.Children[frame.Next] = term;
            term = frame.Term = frame.Rebuilt;
        }

        return term;
    }

    private sealed class Frame(TermNode term) : Visit(term)
    {
        /// <summary>The deepest level on the path that its rules look at.</summary>
        public long Reach { get; set; }

        /// <summary>The same for it and all its ancestors.</summary>
        public long FarthestReach { get; set; }

        public int FieldOfNext()
        {
            int before = Next;
            foreach (TermField field in Term.GetOperator().TermFields)
            {
                object? value = Term.FieldAt(field.Index);
                if ((before -= (value as Array)?.Length ?? (value is null ? 0 : 1)) < 0)
                {
                    return field.Index;
                }
            }

            throw new InvalidOperationException("There is no such child.");
        }
    }
}

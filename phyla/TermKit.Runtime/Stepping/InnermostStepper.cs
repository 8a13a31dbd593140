using TermKit.Calling;
using TermKit.CompilerServices;

namespace TermKit.Stepping;

/// <summary>
/// Rewrites as the definition says, one whole step at a time: subterms, the winning rule, the result again.
/// It serves volatile views, which remember nothing, and watched calls, which need each redex and its replacement.
/// </summary>
internal sealed class InnermostStepper(Rewriter rules) : Stepper(rules)
{
    private readonly RecentTerms<Outcome>? known = rules.CalledView.IsVolatile
        ? null
        : rules.Watch?.ResultsOf(rules.CalledView) ?? new();

    /// <summary>Each nested call makes its own result of an unshared term, as it does in the fast way.</summary>
    private readonly RecentTerms<Outcome> unshared = new();

    /// <summary>Under a volatile view: the terms in which the patterns alone have ruled out every step.</summary>
    private readonly RecentTerms<TermNode>? inert = rules.CalledView.IsVolatile ? new(room: 1 << 16) : null;

    public override TermNode Run(TermNode term)
    {
        if (Recall(term) is { } recalled)
        {
            return recalled;
        }

        for (Frame frame = Enter(term, null); ;)
        {
            Rules.ThrowIfCancelled();
            Rules.Watch?.RequireHope(frame.Depth);
            if (NextChild(frame) is { } child)
            {
                frame = Enter(child, frame);
            }
            else if (Step(frame) is { } result)
            {
                frame.Outcome.Result = result;

                // Long work may have crowded the term out of the table, just when a sibling is about to ask.
                Note(frame.First, frame);
                if (frame.Parent is not { } parent)
                {
                    return result;
                }

                parent.Children[parent.Next++] = result;
                frame = parent;
            }
        }
    }

    private Frame Enter(TermNode term, Frame? parent)
    {
        var frame = new Frame(term, parent);
        Note(term, frame);
        return frame;
    }

    /// <summary>Fills in the children whose results are known, and gives the first that needs a visit.</summary>
    private TermNode? NextChild(Frame frame)
    {
        for (; frame.Next < frame.Children.Length; frame.Next++)
        {
            TermNode child = frame.Children[frame.Next];
            if (Recall(child) is not { } result)
            {
                return child;
            }

            frame.Children[frame.Next] = result;
        }

        return null;
    }

    /// <summary>Gives the frame's result, or null if a rule fired and the frame starts again.</summary>
    private TermNode? Step(Frame frame)
    {
        TermNode before = frame.Rebuilt;
        if (!ReferenceEquals(before, frame.Term) && RecallOrNote(before, frame) is { } result)
        {
            return result;
        }

        (bool hasFired, TermNode after) = StepOnce(before);
        if (!hasFired)
        {
            known?.Add(after, frame.Outcome);
            if (inert is not null && Rules.IsSure && Array.TrueForAll(frame.Children, IsInert))
            {
                inert.Add(after, after);
            }

            return after;
        }

        frame.Restart(after);
        return RecallOrNote(after, frame);
    }

    private bool IsInert(TermNode term) => inert!.Find(term) is not null;

    private TermNode? RecallOrNote(TermNode term, Frame frame)
    {
        TermNode? result = Recall(term);
        if (result is null)
        {
            Note(term, frame);
        }

        return result;
    }

    private TermNode? Recall(TermNode term)
    {
        TermNode? result = known is null ? inert!.Find(term) : known.Find(term)?.Result ?? unshared.Find(term)?.Result;
        if (result is not null && !ReferenceEquals(result, term))
        {
            Rules.Watch?.NoteSaving();
        }

        return result;
    }

    private void Note(TermNode term, Frame frame) =>
        (known is null || term.PhylumInfo.IsShared ? known : unshared)?.Add(term, frame.Outcome);

    private sealed class Frame(TermNode term, Frame? parent) : Visit(term)
    {
        public Frame? Parent => parent;

        public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

        public TermNode First { get; } = term;

        public Outcome Outcome { get; } = new();

        public void Restart(TermNode next) => (Term, Children, Next) = (next, TermKit.Children.ToArray(next), 0);
    }
}

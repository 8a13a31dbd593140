using TermKit.CompilerServices;

namespace TermKit.Rewriting;

/// <summary>
/// Rewrites as the definition says, one whole step at a time: subterms, the winning rule, the result again.
/// It serves volatile views, which remember nothing, and observed calls, which need each redex and its replacement.
/// It runs the same compiled rules as the fast way does.
/// </summary>
internal sealed class StepwiseRewriter(RewriteView view, StepBudget budget)
{
    private readonly Rewriter rules = new(view, budget, isStepwise: true);

    /// <summary>Finished terms that cannot be marked normal, because the window has held back a firing.</summary>
    private HashSet<TermNode>? leftAlone;

    public TermNode Normalize(TermNode term)
    {
        var frame = new Frame(term, new Scope(), parent: null);
        while (true)
        {
            if (NextChild(frame) is { } child)
            {
                frame = new Frame(child, frame.ChildScope, frame);
            }
            else if (Step(frame) is { } result)
            {
                if (frame.Parent is not { } parent)
                {
                    return result;
                }

                Remember(frame, result);
                parent.Children[parent.Next++] = result;
                frame = parent;
            }
        }
    }

    /// <summary>Fills in the children whose results are known, and gives the first that needs a visit.</summary>
    private TermNode? NextChild(Frame frame)
    {
        for (; frame.Next < frame.Children.Length; frame.Next++)
        {
            TermNode child = frame.Children[frame.Next];
            if ((IsFinished(child) ? child : frame.ChildScope.Results?.GetValueOrDefault(child)) is not { } result)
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
        TermNode before = Children.Replace(frame.Term, frame.Children);
        if (IsFinished(before))
        {
            return before;
        }

        (int rule, TermNode after) = rules.StepOnce(before);
        if (rule < 0 || after == before)
        {
            return Finish(after);
        }

        if (!budget.TryFire(view, rule, before, after))
        {
            leftAlone ??= new(NodeIdentity.Comparer);
            return Finish(before);
        }

        frame.Restart(after);
        return IsFinished(after) ? after : null;
    }

    private bool IsFinished(TermNode term) =>
        !view.IsVolatile && (view.IsKnownNormal(term) || leftAlone?.Contains(term) == true);

    private TermNode Finish(TermNode term)
    {
        if (!view.IsVolatile && leftAlone?.Add(term) is null)
        {
            view.MarkNormal(term);
        }

        return term;
    }

    private void Remember(Frame frame, TermNode result)
    {
        if (!view.IsVolatile && !ReferenceEquals(frame.Original, result))
        {
            (frame.OwnScope.Results ??= new(NodeIdentity.Comparer))[frame.Original] = result;
        }
    }

    /// <summary>The results within the input, or within one right-hand side; they are dropped with it.</summary>
    private sealed class Scope
    {
        public Dictionary<TermNode, TermNode>? Results { get; set; }
    }

    private sealed class Frame(TermNode original, Scope scope, Frame? parent)
    {
        public Frame? Parent => parent;

        public TermNode Original { get; } = original;

        public Scope OwnScope { get; } = scope;

        public Scope ChildScope { get; private set; } = scope;

        public TermNode Term { get; private set; } = original;

        public TermNode[] Children { get; private set; } = TermKit.Children.ToArray(original);

        public int Next { get; set; }

        public void Restart(TermNode term) =>
            (Term, Children, Next, ChildScope) = (term, TermKit.Children.ToArray(term), 0, new Scope());
    }
}

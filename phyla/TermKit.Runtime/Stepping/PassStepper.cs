using TermKit.CompilerServices;

namespace TermKit.Stepping;

/// <summary>
/// One pass over a term, which tries the rules once at each distinct node: before its children, or after.
/// </summary>
internal sealed class PassStepper(Rewriter rules) : Stepper(rules)
{
    private readonly bool isTopDown = rules.Strategy == Strategy.TopDown;
    private readonly Dictionary<TermNode, TermNode>? results = rules.CalledView.IsVolatile
        ? null
        : new(NodeIdentity.Comparer);

    public override TermNode Run(TermNode root)
    {
        for (Frame frame = Enter(root, null); ;)
        {
            if (frame.Next < frame.Children.Length)
            {
                TermNode child = frame.Children[frame.Next];
                if (results?.GetValueOrDefault(child) is { } known)
                {
                    frame.Children[frame.Next++] = known;
                }
                else
                {
                    frame = Enter(child, frame);
                }

                continue;
            }

            TermNode result = isTopDown ? frame.Rebuilt : StepOnce(frame.Rebuilt).After;
            results?[frame.Original] = result;
            if (frame.Parent is null)
            {
                return result;
            }

            frame = frame.Parent;
            frame.Children[frame.Next++] = result;
        }
    }

    private Frame Enter(TermNode term, Frame? parent)
    {
        Rules.ThrowIfCancelled();
        return new Frame(term, isTopDown ? StepOnce(term).After : term, parent);
    }

    private sealed class Frame(TermNode original, TermNode term, Frame? parent) : Visit(term)
    {
        public TermNode Original => original;

        public Frame? Parent => parent;
    }
}

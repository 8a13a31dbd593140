using TermKit.CompilerServices;

namespace TermKit.Rewriting;

/// <summary>
/// One pass over a term, which tries the rules once at each distinct node: before its children, or after.
/// </summary>
internal sealed class Pass(Rewriter rules, RewriteView view, bool isTopDown)
{
    private readonly Dictionary<TermNode, TermNode>? results = view.IsVolatile ? null : new(NodeIdentity.Comparer);

    public TermNode Run(TermNode root)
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

            TermNode rebuilt = Children.Replace(frame.Term, frame.Children);
            TermNode result = isTopDown ? rebuilt : rules.StepOnce(rebuilt).After;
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
        rules.ThrowIfCancelled();
        return new Frame(term, isTopDown ? rules.StepOnce(term).After : term, parent);
    }

    private sealed class Frame(TermNode original, TermNode term, Frame? parent)
    {
        public TermNode Original => original;

        public TermNode Term { get; } = term;

        public Frame? Parent => parent;

        public TermNode[] Children { get; } = TermKit.Children.ToArray(term);

        public int Next { get; set; }
    }
}

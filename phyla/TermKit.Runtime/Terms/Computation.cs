using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: one working-out of a computed attribute. Each collection walks the whole stack, so a deep
/// recursion that allocates takes quadratic time. One that gets deep therefore first works out the same attribute for
/// the subterms, from the leaves up.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct Computation
{
    private const int DeepestRecursion = 1_024;

    [ThreadStatic]
    private static State own;

    private readonly ref State state;

    private Computation(ref State state)
    {
        this.state = ref state;
        state.Depth++;
    }

    /// <summary>Whether to call <see cref="PrepareBelow"/>.</summary>
    public bool IsDeep => state.Depth % DeepestRecursion == 0 && !state.HasFailed;

    /// <summary>Starts one, inside those that are under way on this thread.</summary>
    public static Computation Start() => new(ref own);

    /// <summary>Works the attribute out for each subterm that has it, and has no value yet.</summary>
    public void PrepareBelow<T>(T term, Func<T, bool> isKnown, Action<T> compute)
        where T : TermNode
    {
        var others = new HashSet<TermNode>(NodeIdentity.Comparer);
        bool IsNew(TermNode child) => child is T owner ? !isKnown(owner) : others.Add(child);
        bool IsBelow(T each) => !ReferenceEquals(each, term);
        try
        {
            foreach (T owner in Traversal.LeavesFirst(term, IsNew).OfType<T>().TakeWhile(IsBelow))
            {
                compute(owner);
            }
        }
        catch (Exception fault) when (fault is not (OutOfMemoryException or OperationCanceledException))
        {
            // Nobody has asked for that value yet. If the recursion does, it meets the fault itself.
            state.HasFailed = true;
        }
    }

    /// <summary>Ends it.</summary>
    public void Dispose() => state.HasFailed &= --state.Depth > 0;

    private struct State
    {
        public int Depth;
        public bool HasFailed;
    }
}

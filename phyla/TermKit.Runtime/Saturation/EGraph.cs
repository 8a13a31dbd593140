using System.Globalization;
using TermKit.CompilerServices;

namespace TermKit.Saturation;

/// <summary>
/// The terms that a view has found equal to one term. Equal subterms form a <em>class</em>, and a <em>node</em> is an
/// operator over classes. The graph no longer changes, and threads may share it.
/// </summary>
/// <typeparam name="T">The phylum of the term.</typeparam>
public sealed class EGraph<T>
    where T : TermNode
{
    private readonly Lock sync = new();
    private readonly TermGraph terms;
    private readonly Snapshot snapshot;
    private readonly TermNode original;
    private readonly int root;
    internal EGraph(Saturator run, TermNode original)
    {
        run.Finish();
        (terms, snapshot, root, this.original) = (run.Terms, run.Snapshot, run.Root, original);
        (StopReason, Rounds) = (run.StopReason, run.Rounds);
    }

    /// <summary>Why the saturation ended.</summary>
    public StopReason StopReason { get; }

    /// <summary>The number of nodes.</summary>
    public int NodeCount => terms.Graph.NodeCount;

    /// <summary>The number of classes.</summary>
    public int ClassCount => snapshot.Classes.Count;

    /// <summary>The number of rounds, with the last one, which may have found nothing.</summary>
    public int Rounds { get; }

    private SmallestTerms SmallestTerms => field ??= new SmallestTerms(terms, snapshot).Update();

    /// <summary>Whether a term was found equal to the one that the graph started from.</summary>
    public bool Contains(T term)
    {
        ArgumentNullException.ThrowIfNull(term);
        lock (sync)
        {
            return terms.Find(term) == root;
        }
    }

    /// <summary>The equal term with the fewest operators, counting each occurrence; of those, the first.</summary>
    public T Smallest()
    {
        lock (sync)
        {
            return (T)SmallestTerms.TermOf(root);
        }
    }

    /// <summary>The equal term whose cover for a goal costs least, or null if none has a cover.</summary>
    /// <example><code>Expr? best = graph.Cheapest(selector, X86Selector.Goal.Reg);</code></example>
    /// <exception cref="ArgumentException">The selector is not over this phylum, or has no such goal.</exception>
    public T? Cheapest<TGoal>(ISelector selector, TGoal goal)
        where TGoal : notnull
    {
        ArgumentNullException.ThrowIfNull(selector);
        return CheapestFor(selector, selector.NumberOf(goal));
    }

    /// <summary>The same for the selector's start nonterminal.</summary>
    public T? Cheapest(ISelector selector)
    {
        ArgumentNullException.ThrowIfNull(selector);
        return CheapestFor(selector, selector.Start);
    }

    /// <summary>A Graphviz drawing, with a dashed box around each class.</summary>
    public string ToDot()
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        lock (sync)
        {
            new GraphPicture(terms, snapshot).Write(root, text);
        }

        return text.ToString();
    }

    /// <summary>The counts, and why the saturation ended.</summary>
    public override string ToString() =>
        FormattableString.Invariant($"{StopReason}: {NodeCount} nodes, {ClassCount} classes, {Rounds} rounds");

    internal T? CheapestFor(ISelector selector, int goal)
    {
        if (selector.Grammar.Schema is null)
        {
            throw new ArgumentException("This selector has an @INodeType, and so reads no terms.", nameof(selector));
        }

        Selection? none = null;
        var selection = Selection.Start(ref none, selector, selector.Grammar);
        lock (sync)
        {
            // Where guards disagree on equal terms, the search may misjudge. So the selector has the last word.
            long? ownCost = selection.CostOf(original, goal);
            TermNode? found = new CheapestTerms(terms, snapshot, SmallestTerms, selection).Find(root, goal);
            return (T?)
                new[] { found, SmallestTerms.TermOf(root) }
                    .Select(term => (Term: term, Cost: term is null ? null : selection.CostOf(term, goal)))
                    .Append((Term: original, Cost: ownCost))
                    .Where(each => each.Cost is not null)
                    .OrderBy(each => each.Cost)
                    .FirstOrDefault()
                    .Term;
        }
    }
}

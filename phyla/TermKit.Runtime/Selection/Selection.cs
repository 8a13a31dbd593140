using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Selecting;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: the state of one call of a selector, which its compiled code passes along.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class Selection(Grammar grammar)
{
    private readonly Automaton automaton = grammar.Automaton;
    private ISelector selector = null!;
    private StackProbe stack = new();
    private List<Choices>? spilled;
    private Dictionary<(TermNode, int), object?>? results;

    /// <summary>The rules that replace those of the labels, since they make better use of shared terms.</summary>
    private SharingPlan? sharing;

    /// <summary>Whether the stack is so deep that reducing must go on through <see cref="Deeper"/>.</summary>
    public bool IsDeep => stack.IsLow;

    internal Grammar Grammar => grammar;

    /// <summary>
    /// Starts a call, with the state that this thread's last one left if there is one. A call that allocates nothing
    /// cannot start a collection, which just after a term was built costs more than labelling it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Selection Start(ref Selection? spare, ISelector selector, Grammar grammar)
    {
        Selection selection = spare ?? new Selection(grammar);
        (spare, selection.selector) = (null, selector);
        return selection;
    }

    /// <summary>Ends a call that did not throw.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void End(ref Selection? spare)
    {
        (selector, spilled, results, volatileLabels, sharing, tailCosts) = (null!, null, null, null, null, null);
        spare = this;
    }

    /// <summary>Starts to reduce a term, unless that must go on through <see cref="Deeper"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryEnter(TermNode term)
    {
        Prefetch.After(term);
        return !IsDeep;
    }

    /// <summary>The least cost of a goal, or null without a cover.</summary>
    public long? CostOf(TermNode term, int goal) =>
        TreeCostOf(term, goal) is not long cost ? null
        : grammar.SharedGoals is null ? cost
        : ChooseSharing(term, goal).Cost;

    /// <summary>Why a term has no cover for a goal, or null if it has one.</summary>
    public NoCoverException? Failure(TermNode term, int goal) =>
        TreeCostOf(term, goal) is null ? Blame.Find(this, term, goal) : null;

    /// <summary>The same for a selector with <c>@Share</c>, which this makes ready to reduce the term.</summary>
    public NoCoverException? PlanSharing(TermNode term, int goal)
    {
        NoCoverException? failure = Failure(term, goal);
        _ = failure is null ? ChooseSharing(term, goal) : null;
        return failure;
    }

    /// <summary>The position of the rule that covers a goal, or null if the node's label names it.</summary>
    public int? SharingRule(TermNode term, int goal) => sharing?.RuleFor(term, goal);

    /// <summary>Runs the actions for any goal, or the error handler, and boxes the result.</summary>
    public object? Reduce(TermNode term, int goal) =>
        selector.Covers(this, term, goal) ? selector.Reduce(this, term, goal, goal) : null;

    /// <summary>The least-cost cover.</summary>
    public Cover Explain(TermNode term, int goal) =>
        Failure(term, goal) is { } failure ? throw failure
        : grammar.SharedGoals is null ? new CoverBuilder(this).Build(term, goal)
        : ChooseSharing(term, goal);

    /// <summary>The position of the rule that covers a goal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Rule(long label, int goal) =>
        label > 0 ? automaton.RuleAt(Labels.StateOf(label), goal) : Rule(label, goal, goal);

    /// <summary>
    /// The position of the rule that covers a goal, in a chain that started at <paramref name="origin"/>.
    /// </summary>
    public int Rule(long label, int goal, int origin) => ChoicesOf(label).RuleFor(goal, origin);

    /// <summary>Reduces on a fresh stack.</summary>
    public object? Deeper(TermNode term, int goal, int origin) =>
        stack.Continue(() => selector.Reduce(this, term, goal, origin));

    /// <summary>The result of a <c>@Memoize</c>d goal, if this call has it already.</summary>
    public bool TryRecallResult(TermNode term, int goal, out object? result) =>
        (results ??= []).TryGetValue((term, goal), out result);

    /// <summary>Keeps the result of a <c>@Memoize</c>d goal for the rest of this call.</summary>
    public void KeepResult(TermNode term, int goal, object? result) => (results ??= [])[(term, goal)] = result;

    internal long CostAt(TermNode term, int goal) => CostIn(grammar.Label(this, term), goal);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal long CostIn(long label, int goal) =>
        Choices.Add(ChoicesOf(label).Costs[goal], label > 0 ? Labels.BaseOf(label) : 0);

    private long? TreeCostOf(TermNode term, int goal)
    {
        grammar.Schema?.RequireKnown(term, "the selector");
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)goal, (uint)grammar.Goals.Length, nameof(goal));
        return CostAt(term, goal) is not Choices.NoCover and long cost ? cost : null;
    }

    /// <summary>The cover that the labels give stands, unless the search finds a cheaper one.</summary>
    private Cover ChooseSharing(TermNode term, int goal)
    {
        sharing = null;
        Cover plain = new CoverBuilder(this).Build(term, goal);
        sharing = SharingPlan.Search(this, term, goal);
        Cover? planned = sharing is null ? null : new CoverBuilder(this).Build(term, goal);
        sharing = planned?.Cost < plain.Cost ? sharing : null;
        return sharing is null ? plain : planned!;
    }

    private Choices ChoicesOf(long label) =>
        label >= 0 ? automaton.StateAt(Labels.StateOf(label)) : spilled![Labels.SpillIndexOf(label)];

    private long Spill(Choices choices)
    {
        (spilled ??= []).Add(choices);
        return Labels.Spilled(spilled.Count - 1);
    }
}

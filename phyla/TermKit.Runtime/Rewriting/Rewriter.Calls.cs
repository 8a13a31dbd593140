using System.Runtime.ExceptionServices;
using TermKit.Rewriting;

namespace TermKit.CompilerServices;

// A call from start to end: its observers, and what it shares with the call whose rule made it.
public sealed partial class Rewriter
{
    private static readonly RewriteOptions Defaults = new();

    [ThreadStatic]
    private static Rewriter? running;

    private readonly TermNode root;
    private readonly Watch? watch;
    private readonly Strategy strategy;
    private readonly bool isStepwise;
    private readonly Rewriter? caller;
    private readonly Rewriter outermost;
    private readonly int depth;

    /// <summary>The nearest call whose depth is a power of two, by which Brent's method finds a cycle.</summary>
    private readonly Rewriter landmark;

    private StepBudget budget;
    private CallMarks? allMarks;
    private int firedRule;

    /// <summary>
    /// Whether a nested call has failed. If the rule's C# caught that, what follows depends on this call's options.
    /// </summary>
    private bool isTainted;

    private Rewriter(
        RewriteView view,
        TermNode root,
        Rewriter? caller,
        StepBudget budget,
        Watch? watch,
        Strategy? strategy = null
    )
    {
        (this.view, this.root, this.caller, this.budget, this.watch) = (view, root, caller, budget, watch);
        this.strategy = strategy ?? view.Strategy;
        (normalBit, isStepwise) = (
            view.NormalBit,
            view.IsVolatile || view.Strategy != Strategy.Innermost || watch is not null
        );
        outermost = caller?.outermost ?? this;
        depth = caller is null ? 1 : caller.depth + 1;
        landmark = int.IsPow2(depth) ? this : caller!.landmark;
        isTainted = caller is { isTainted: true };
        marks = view.MayMeetUnshared || isTainted ? CallMarks.Of(view, ref outermost.allMarks) : null;
        nextTry = isStepwise ? -1 : budget.Spent + Math.Min(view.WorkBeforeSharing, RedexTable.StepsBetweenTries);
        this.budget.PassUntil(nextTry);
    }

    /// <summary>The innermost call on this thread.</summary>
    internal static Rewriter? Running => running;

    /// <summary>The call whose limit this one counts against.</summary>
    private Rewriter Payer { get => field ?? this; init; }

    /// <summary>Rewrites under another view, as a part of this call: <c>x->rewrite(view)</c>.</summary>
    public T Rewrite<T>(TermNode<T> term, RewriteView other)
        where T : TermNode<T>, IPhylum
    {
        other.Admit(term);
        if (watch is null && other.Recall(term) is { } known)
        {
            return (T)known;
        }

        // Step by step, this firing is paid for before it is known to be a step.
        return budget.Spent - 1 > budget.Limit ? throw PastLimit() : (T)RunNested(term, other, other.Strategy);
    }

    /// <summary>A call of <c>Rewrite</c> from C#.</summary>
    internal static TermNode Call(RewriteView view, TermNode term, RewriteOptions? options)
    {
        Rewriter? caller = running;
        if (options is not null || caller is null)
        {
            return CallWith(options ?? Defaults, view, term, caller);
        }

        caller.budget.Spent++;
        caller.CheckBudget();
        return new Rewriter(view, term, caller, caller.budget.Rest(), null) { Payer = caller.Payer }.Run();
    }

    /// <summary>
    /// Tries the rules at the root alone. It gives the winner's right-hand side as written, or else the term.
    /// </summary>
    internal (bool HasFired, TermNode After) StepOnce(TermNode term)
    {
        (firedRule, IsSure) = (-1, false);
        TermNode after = view.Knows(term) ? StepAfresh(term) : term;
        if (firedRule < 0)
        {
            return (false, term);
        }

        (after, IsSure) = (Intern(after), false);
        bool isSame = after == term;
        if (isSame || watch?.Admits() == false)
        {
            budget.Spent--;
            return (false, isSame ? after : term);
        }

        CheckBudget();
        watch?.Show(view.RuleAt(firedRule), term, after);
        return (true, after);
    }

    private static TermNode CallWith(RewriteOptions options, RewriteView view, TermNode term, Rewriter? caller)
    {
        var budget = new StepBudget(options.MaxSteps, 0, options.CancellationToken);
        var call = new Rewriter(view, term, caller, budget, options.IsObserved ? new Watch(options) : null);
        RewriteLimitException passed;
        try
        {
            return call.Run();
        }
        catch (RewriteLimitException fault) when (fault.Overdrawn == call && !call.isStepwise)
        {
            // Not in here, where the frames of the failed call are still on the stack.
            passed = fault;
        }

        // The fast way may have counted a redex more than once, and a limit must not depend on who is watching.
        try
        {
            return new Rewriter(view, term, caller, budget, new Watch(options) { Failure = passed }).Run();
        }
        catch (InsufficientMemoryException)
        {
            ExceptionDispatchInfo.Throw(passed);
            throw;
        }
    }

    private TermNode RunNested(TermNode term, RewriteView other, Strategy how)
    {
        var nested = new Rewriter(other, term, this, budget.Rest(), watch, how) { Payer = Payer };
        TermNode result = nested.Run();
        budget.Spent = nested.budget.Spent;
        return result;
    }

    private TermNode RunStepwise() =>
        strategy switch
        {
            Strategy.Innermost => new StepwiseRewriter(this, view, watch).Normalize(root),
            Strategy.Saturate => Saturate(),
            Strategy.Once or Strategy.Outermost => new OutermostRewriter(this, view).Run(
                root,
                strategy == Strategy.Once
            ),
            _ => new Pass(this, view, strategy == Strategy.TopDown).Run(root),
        };

    private TermNode Run()
    {
        // Rules may call Rewrite, and so recurse through the user's C#.
        if (DeepRecursion.IsNeeded)
        {
            return DeepRecursion.Run(Run);
        }

        TermNode? result = null;
        using var scope = new Scope(this);
        try
        {
            RequireProgress();
            lowestAddress = isStepwise ? 0 : StackProbe.Here() - view.MostStackBytes;
            return result = isStepwise ? RunStepwise() : view.Knows(root) ? Normalize(root) : Descend(root);
        }
        catch (OutOfMemoryException fault) when (fault is not InsufficientMemoryException)
        {
            (redexes, suspended, internedPending, passingResults) = (null, null, null, null);
            throw new InsufficientMemoryException(
                RewriteLimitException.Describe($"Rewriting under view '{view}' ran out of memory.", LastRules()),
                fault
            );
        }
        finally
        {
            allMarks?.End();
            if (result is null || isTainted)
            {
                caller?.Taint();
            }
        }
    }

    private void Taint()
    {
        isTainted = true;
        marks ??= CallMarks.Of(view, ref outermost.allMarks);
    }

    /// <summary>Makes a call, or none, the innermost on this thread for a while.</summary>
    internal readonly ref struct Scope
    {
        private readonly ref Rewriter? current;
        private readonly Rewriter? outer;

        public Scope(Rewriter? call)
        {
            current = ref running;
            (outer, current) = (current, call);
        }

        public void Dispose() => current = outer;
    }
}

using System.ComponentModel;
using System.Diagnostics;
using TermKit.Calling;
using TermKit.Saturation;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: one call of a view, with its budget, its token and its watchers. The functions and views
/// that its rules call find it through the thread, and are a part of it.
/// </summary>
/// <remarks>It is a base class and not a field, so that a firing reaches the budget without a further load.</remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract partial class CallContext
{
    [ThreadStatic]
    private static CallContext? running;

    private readonly CallContext outermost;

    /// <summary>The nearest call whose depth is a power of two, by which Brent's method finds a cycle.</summary>
    private readonly CallContext landmark;

    private CallMarks? allMarks;

    private protected CallContext(in CallStart start)
    {
        (CalledView, Root, Strategy, Caller, budget, Watch) = start;
        outermost = Caller?.outermost ?? this;
        Depth = Caller is null ? 1 : Caller.Depth + 1;
        landmark = int.IsPow2(Depth) ? this : Caller!.landmark;
        HasSeenFailure = Caller is { HasSeenFailure: true };
    }

    /// <summary>The innermost call on this thread.</summary>
    internal static CallContext? Running => running;

    internal RewriteView CalledView { get; }

    internal Strategy Strategy { get; }

    internal Watch? Watch { get; }

    /// <summary>
    /// Whether a nested call has failed. If the rule's C# caught that, what follows depends on this call's options, and
    /// so must not be kept in the nodes.
    /// </summary>
    internal bool HasSeenFailure { get; private set; }

    private protected TermNode Root { get; }

    private protected CallContext? Caller { get; }

    private protected int Depth { get; }

    /// <summary>The call whose limit this one counts against.</summary>
    private CallContext Payer { get => field ?? this; set; }

    /// <summary>A call of <c>Rewrite</c> from C#.</summary>
    internal static TermNode Call(RewriteView view, TermNode term, RewriteOptions? options)
    {
        if (options is not null || running is not { } caller)
        {
            return CallWith(options ?? RewriteOptions.Default, view, term);
        }

        caller.budget.Spent++;
        caller.CheckBudget();
        return caller.Nested(view, term, view.Strategy, watch: null).Run();
    }

    internal TermNode Run()
    {
        // Rules may call Rewrite, and so recurse through the user's C#.
        if (DeepRecursion.IsNeeded)
        {
            return DeepRecursion.Run(Run);
        }

        Debug.Assert(running == Caller, "A call runs inside the one that made it.");
        TermNode? result = null;
        using var scope = new Scope(this);
        try
        {
            RequireProgress();
            return result = Work();
        }
        catch (OutOfMemoryException fault) when (fault is not InsufficientMemoryException)
        {
            FreeTables();
            string cause = $"Rewriting under view '{CalledView}' ran out of memory.";
            throw new InsufficientMemoryException(RewriteLimitException.Describe(cause, LastRules()), fault);
        }
        finally
        {
            allMarks?.End();
            if (result is null || HasSeenFailure)
            {
                Caller?.NoteFailure();
            }
        }
    }

    /// <summary>Runs a view as a part of this call: it is watched, and its steps are paid for.</summary>
    private protected TermNode RunNested(RewriteView view, TermNode term, Strategy strategy)
    {
        CallContext nested = Nested(view, term, strategy, Watch);
        TermNode result = nested.Run();
        budget.Spent = nested.budget.Spent;
        return result;
    }

    private protected abstract TermNode Work();

    private protected virtual void FreeTables() { }

    private protected virtual void NoteFailure() => HasSeenFailure = true;

    /// <summary>What is known under this call's view until the outermost call ends.</summary>
    private protected CallMarks FindMarks() => CallMarks.Of(CalledView, ref outermost.allMarks);

    private static CallContext Start(in CallStart start) =>
        start.Strategy == Strategy.Saturate ? new SaturationCall(start) : new Rewriter(start);

    private static TermNode CallWith(RewriteOptions options, RewriteView view, TermNode term)
    {
        var budget = new StepBudget(options.MaxSteps, 0, options.CancellationToken);
        var start = new CallStart(view, term, view.Strategy, running, budget, options.IsObserved ? new(options) : null);
        CallContext call = Start(start);
        RewriteLimitException passed;
        try
        {
            return call.Run();
        }
        catch (RewriteLimitException fault) when (fault.Overdrawn == call && call is Rewriter { IsStepwise: false })
        {
            // Not in here, where the frames of the failed call are still on the stack.
            passed = fault;
        }

        call.FreeTables();

        // The fast way may have counted a redex more than once, and a limit must not depend on who is watching.
        try
        {
            return Start(start with { Watch = new Watch(options) { Failure = passed } }).Run();
        }
        catch (InsufficientMemoryException)
        {
            Rethrowing.Throw(passed);
            throw;
        }
    }

    private CallContext Nested(RewriteView view, TermNode term, Strategy strategy, Watch? watch)
    {
        CallContext nested = Start(new CallStart(view, term, strategy, this, budget.Rest(), watch));
        nested.Payer = Payer;
        return nested;
    }

    /// <summary>Makes a call, or none, the innermost on this thread for a while.</summary>
    internal readonly ref struct Scope
    {
        private readonly ref CallContext? current;
        private readonly CallContext? outer;

        public Scope(CallContext? call)
        {
            current = ref running;
            (outer, current) = (current, call);
        }

        public void Dispose() => current = outer;
    }
}

/// <summary>What a call starts with.</summary>
internal readonly record struct CallStart(
    RewriteView View,
    TermNode Root,
    Strategy Strategy,
    CallContext? Caller,
    StepBudget Budget,
    Watch? Watch
);

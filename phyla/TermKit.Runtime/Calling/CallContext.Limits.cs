using System.Runtime.CompilerServices;
using TermKit.Calling;

namespace TermKit.CompilerServices;

// Stops a call that passes its limit, is cancelled, or needs its own result.
public abstract partial class CallContext
{
    /// <summary>
    /// A rule may set an attribute and then rewrite the same unshared term again, but not this many times.
    /// </summary>
    private const int DeepestUnsharedRepeat = 1_024;

    private StepBudget budget;

    internal ref StepBudget Budget => ref budget;

    /// <summary>Lets the token of the call under way end a long search.</summary>
    public static void Poll()
    {
        if (running is { budget.Token.IsCancellationRequested: true } call)
        {
            call.NoteFailure();
            call.ThrowIfCancelled();
        }
    }

    /// <summary>Counts a call of a function as a step.</summary>
    internal void Charge(string function)
    {
        Poll();
        if (++budget.Spent > budget.Limit)
        {
            NoteFailure();
            throw PastLimit($" in a call of the function '{function}'");
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ThrowIfCancelled() => budget.Token.ThrowIfCancellationRequested();

    internal void CheckBudget()
    {
        ThrowIfCancelled();
        if (budget.IsOverdrawn)
        {
            throw PastLimit();
        }
    }

    private protected RewriteLimitException NeedsItself(TermNode term) =>
        new(
            $"Rewriting {term.DebuggerText} under view '{CalledView}' needs its own result.",
            budget.Limit,
            LastRules()
        );

    private protected RewriteLimitException PastLimit(string where = "") =>
        new(
            FormattableString.Invariant(
                $"Rewriting under view '{CalledView}' passed its step limit of {budget.Limit:N0}{where}."
            ),
            budget.Limit,
            LastRules()
        )
        {
            Overdrawn = budget.IsOverdrawn ? Payer : null,
        };

    private void RequireProgress()
    {
        if (Caller is not null && (Repeats(Caller) || Repeats(Caller.landmark)))
        {
            throw NeedsItself(Root);
        }
    }

    private bool Repeats(CallContext outer) =>
        outer.CalledView == CalledView
        && outer.Strategy == Strategy
        && !CalledView.IsVolatile
        && (Root.PhylumInfo.IsShared || Depth > DeepestUnsharedRepeat)
        && outer.Root == Root;

    private RewriteRule[] LastRules()
    {
        const int MostCalls = 8;
        var calls = new Stack<CallContext>();
        for (CallContext? call = this; call is not null && calls.Count < MostCalls; call = call.Caller)
        {
            calls.Push(call);
        }

        return [.. calls.SelectMany(call => call.budget.LastRules().Select(call.CalledView.RuleAt)).Distinct()];
    }
}

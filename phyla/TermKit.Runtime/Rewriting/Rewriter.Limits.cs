using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

// Counts the steps, and stops a call that passes its limit, is cancelled, or needs its own result.
public sealed partial class Rewriter
{
    /// <summary>
    /// A rule may set an attribute and then rewrite the same unshared term again, but not this many times.
    /// </summary>
    private const int DeepestUnsharedRepeat = 1_024;

    internal long StepsLeft => budget.Limit - budget.Spent;

    /// <summary>Accounts for the firing of a rule, given by its position in the view.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Fire(int rule)
    {
        if (budget.Spend(rule))
        {
            Attend(rule);
        }
    }

    /// <summary>Lets the token of the call under way end a long search.</summary>
    public static void Poll()
    {
        if (running is { Token.IsCancellationRequested: true } call)
        {
            call.Taint();
            call.ThrowIfCancelled();
        }
    }

    /// <summary>Counts a call of a function as a step.</summary>
    internal void Charge(string function)
    {
        Poll();
        if (++budget.Spent > budget.Limit)
        {
            Taint();
            throw PastLimit($" in a call of the function '{function}'");
        }
    }

    /// <summary>The same for calls that are known to be within the limit.</summary>
    internal void Note(long calls) => budget.Spent += calls;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void ThrowIfCancelled() => budget.Token.ThrowIfCancellationRequested();

    private void RequireProgress()
    {
        if (caller is not null && (Repeats(caller) || Repeats(caller.landmark)))
        {
            throw NeedsItself(root);
        }
    }

    private RewriteLimitException NeedsItself(TermNode term) =>
        new($"Rewriting {term.DebuggerText} under view '{view}' needs its own result.", budget.Limit, LastRules());

    private bool Repeats(Rewriter outer) =>
        outer.view == view
        && outer.strategy == strategy
        && !view.IsVolatile
        && (root.PhylumInfo.IsShared || depth > DeepestUnsharedRepeat)
        && outer.root == root;

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void Attend(int rule)
    {
        budget.NoteLastRule();
        if (isStepwise)
        {
            // Unwinding at once makes the rule return its right-hand side as written.
            (firedRule, isUnwinding) = (rule, true);
            SetGate();
            return;
        }

        CheckBudget();
        if (budget.Spent > nextTry)
        {
            TryStartSharing();
        }

        budget.PassUntil(nextTry);
    }

    private void CheckBudget()
    {
        ThrowIfCancelled();
        if (budget.IsOverdrawn)
        {
            throw PastLimit();
        }
    }

    private RewriteLimitException PastLimit(string where = "") =>
        new(
            FormattableString.Invariant(
                $"Rewriting under view '{view}' passed its step limit of {budget.Limit:N0}{where}."
            ),
            budget.Limit,
            LastRules()
        )
        {
            Overdrawn = budget.IsOverdrawn ? Payer : null,
        };

    private RewriteRule[] LastRules()
    {
        const int MostCalls = 8;
        var calls = new Stack<Rewriter>();
        for (Rewriter? call = this; call is not null && calls.Count < MostCalls; call = call.caller)
        {
            calls.Push(call);
        }

        return [.. calls.SelectMany(call => call.budget.LastRules().Select(call.view.RuleAt)).Distinct()];
    }
}

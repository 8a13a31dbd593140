using System.Diagnostics;
using TermKit.CompilerServices;

namespace TermKit.Functions;

/// <summary>
/// Runs deferred calls from a stack in the heap, and remembers results until the outermost call ends.
/// </summary>
internal sealed class Driver(Calls calls)
{
    /// <summary>Calls count as steps, so a larger number could make a rewriting pass its limit.</summary>
    private const int PlainCallsForResult = 32;

    /// <summary>Within the allowance, the calls at every so many levels are looked up, to see if any repeat.</summary>
    private const int LevelsForLookUp = 16;

    /// <summary>The calls that a hit must save to show that all are worth a look-up.</summary>
    private const int LeastSaving = 32;

    private readonly RecentResults<Request, Entry> known = new(null, request => request.Hash, room: 1 << 15);
    private readonly ArgumentHashes hashes = new();
    private long earned;
    private long due = PlainCallsForResult;

    private long started;
    private bool hasRepeats;

    /// <summary>The call that the rule which has just stopped is waiting for, or has ended with.</summary>
    public Request? Wanted { get; set; }

    /// <summary>The result for the rule that is being resumed.</summary>
    public object? Result { get; private set; }

    public object? Run(Request request)
    {
        (Request? wanted, Resumable? waiting, Entry? entry) = (request, null, null);
        try
        {
            for ((int depth, bool isTail) = (0, false); ;)
            {
                Resumable rules;
                if (wanted is not null && !TryRecall(wanted, isTail || depth % LevelsForLookUp == 0, ref entry))
                {
                    rules = wanted.Rules(calls, wanted.Arguments);
                }
                else if (Finish(entry) is var result && waiting is null)
                {
                    return result;
                }
                else
                {
                    (rules, entry, waiting, depth) = (waiting, waiting.Entry, waiting.Caller, depth - 1);
                }

                rules.Resume();
                (wanted, Wanted, Result, isTail) = (Wanted, null, rules.Result, rules.IsDone);
                if (!rules.IsDone)
                {
                    Debug.Assert(wanted is not null, "Rules stop only to wait for a call.");
                    (rules.Caller, rules.Entry, waiting, entry, depth) = (waiting, entry, rules, null, depth + 1);
                }
            }
        }
        finally
        {
            // The user's C# may catch the exception, and ask again.
            for (entry?.Abandon(); waiting is not null; waiting = waiting.Caller)
            {
                waiting.Entry?.Abandon();
            }
        }
    }

    /// <summary>Finds the result of a call, or else may note that it is under way.</summary>
    private bool TryRecall(Request request, bool isDue, ref Entry? entry)
    {
        // Under a step limit, a call that runs twice could make a rewriting fail.
        CallContext? context = CallContext.Running;
        context?.Charge(request.Name);
        if (!request.IsVolatile && (isDue || hasRepeats || context is not null || !calls.HasAllowance))
        {
            request.Hash = hashes.Of(request);
            if (known.Find(request) is { IsAbandoned: false } earlier)
            {
                Result = earlier.First is null
                    ? earlier.Result
                    : throw new InvalidOperationException($"The call {request} needs its own result.");
                hasRepeats |= earlier.Work >= LeastSaving;

                // Plain calls would have wasted what this hit has saved.
                calls.Spend(earlier.Work);
                return true;
            }

            entry ??= new Entry { First = request, Generation = known.Generation, Work = started };
            known.Add(request, entry);
            Earn();
        }
        else if (request.IsVolatile)
        {
            Earn();
        }
        else
        {
            calls.Spend(1);
        }

        started++;
        return false;
    }

    /// <summary>
    /// Earnings are paid out in sums that double, and until then every call is looked up. Were they paid at once, a
    /// helper that is given new unshared terms would pay for ever for a caller that repeats itself.
    /// </summary>
    private void Earn()
    {
        if ((earned += PlainCallsForResult) >= due)
        {
            calls.Allow(earned);
            (earned, due) = (0, 2 * due);
        }
    }

    private object? Finish(Entry? entry)
    {
        if (entry is { First: { } first })
        {
            // Long work may have crowded the call out of the table, just when a sibling is about to ask.
            if (entry.Generation != known.Generation)
            {
                known.Add(first, entry);
            }

            (entry.First, entry.Result, entry.Work) = (null, Result, started - entry.Work);
        }

        return Result;
    }

    /// <summary>What the table has for a call, and for the tail calls that have taken its place.</summary>
    internal sealed class Entry
    {
        /// <summary>Null once it has finished.</summary>
        public Request? First { get; set; }

        /// <summary>That of the table, when the first request went in.</summary>
        public int Generation { get; init; }

        /// <summary>The driver's count when it started; and then the calls that it took.</summary>
        public long Work { get; set; }

        public object? Result { get; set; }

        public bool IsAbandoned { get; private set; }

        public void Abandon() => IsAbandoned = First is not null;
    }
}
